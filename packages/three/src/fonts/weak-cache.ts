/** Gives the value that is cached for an object and a key, after making it if there is none. */
type WeakCache<Value> = (owner: object, key: unknown, create: () => Value) => Value

/** A cache whose values live as long as the objects that they were made from. */
export function weakCache<Value>(): WeakCache<Value> {
  const byOwner = new WeakMap<object, Map<unknown, Value>>()
  return (owner, key, create) => {
    const values = byOwner.get(owner) ?? new Map<unknown, Value>()
    byOwner.set(owner, values)
    if (!values.has(key)) values.set(key, create())
    return values.get(key) as Value
  }
}
