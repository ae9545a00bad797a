/** The value for a key, made if there is none. The map keeps only the `most` that were asked for last. */
export function recent<Key, Value>(values: Map<Key, Value>, key: Key, most: number, create: () => Value): Value {
  const value = values.get(key) ?? create()
  values.delete(key)
  values.set(key, value)
  if (values.size > most) values.delete(values.keys().next().value as Key)
  return value
}
