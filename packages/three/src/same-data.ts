import { Color } from 'three'

/** A span, its axes and their values. */
const DEEPEST = 3

type Data = Record<string, unknown>

/** An array or a plain object, but not a font, which is known by its identity. */
function isData(value: unknown): value is Data {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Array.prototype || (prototype === Object.prototype && !('common' in value || 'texture' in value))
}

function compare(a: unknown, b: unknown, editable: boolean, depth: number): boolean {
  if (Object.is(a, b)) return !(editable && (isData(a) || a instanceof Color))
  if (depth === DEEPEST || !isData(a) || !isData(b) || Array.isArray(a) !== Array.isArray(b)) return false
  const keys = Object.keys(a)
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && compare(a[key], b[key], editable, depth + 1))
  )
}

/** Whether two values are the same, or small plain objects and arrays with the same content, as JSX makes anew. */
export function isSameData(a: unknown, b: unknown): boolean {
  return compare(a, b, false, 0)
}

/** As `isSameData`, but data or a colour that is in both may have been edited in between, and so counts as a change. */
export function isUnchanged(before: unknown, after: unknown): boolean {
  return compare(before, after, true, 0)
}
