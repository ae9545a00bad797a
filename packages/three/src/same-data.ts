import { Color } from 'three'

/** A list of spans, a span, and its axes or its list of fonts. */
const DEEPEST = 3

type Data = Record<string, unknown>

/** An array or a plain object, but not a font, which is compared by reference. */
function isData(value: unknown): value is Data {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Array.prototype || (prototype === Object.prototype && !('common' in value || 'texture' in value))
}

function compare(a: unknown, b: unknown, mayBeEdited: boolean, depth: number): boolean {
  if (Object.is(a, b)) return !(mayBeEdited && (isData(a) || a instanceof Color))
  if (a instanceof URL || b instanceof URL) return String(a) === String(b)
  // An edited colour may since have come to equal its successor.
  if (a instanceof Color && b instanceof Color) return !mayBeEdited && a.equals(b)
  if (depth === DEEPEST || !isData(a) || !isData(b) || Array.isArray(a) !== Array.isArray(b)) return false
  const keys = Object.keys(a)
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && compare(a[key], b[key], mayBeEdited, depth + 1))
  )
}

/** Whether two values are equal, as are the URLs, colours, small objects and arrays that JSX makes anew. */
export function isSameData(a: unknown, b: unknown): boolean {
  return compare(a, b, false, 0)
}

/** As `isSameData`, but a colour, or data that is in both, may have been edited in between, and so counts as a change. */
export function isUnchanged(before: unknown, after: unknown): boolean {
  return compare(before, after, true, 0)
}
