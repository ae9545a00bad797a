/** Makes a store of what is derived from an object, by a name for the way it was made. It lives as long as the object. */
export function derivedStore<Value>(): (from: object, way: unknown, make: () => Value) => Value {
  const store = new WeakMap<object, Map<unknown, Value>>()
  return (from, way, make) => {
    const values = store.get(from) ?? new Map<unknown, Value>()
    if (!values.has(way)) store.set(from, values.set(way, make()))
    return values.get(way) as Value
  }
}
