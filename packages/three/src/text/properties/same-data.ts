/** A span, its axes and their values. */
const DEEPEST = 3

/** Whether two values are the same, or small plain objects and arrays with the same content, as JSX makes anew. */
export function isSameData(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || depth === DEEPEST) return false
  const prototype: unknown = Object.getPrototypeOf(a)
  if (prototype !== Object.getPrototypeOf(b)) return false
  if ((prototype !== Object.prototype && prototype !== Array.prototype) || 'common' in a || 'texture' in a) return false
  const keys = Object.keys(a) as (keyof typeof a)[]
  return keys.length === Object.keys(b).length && keys.every((key) => isSameData(a[key], b[key], depth + 1))
}
