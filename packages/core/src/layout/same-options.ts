import { lastAtOrBefore } from './search.ts'
import type { TextStyle, TypesetOptions } from './typeset-options.ts'

/** Options that stay as they are if the app edits its font features in place. */
export function snapshotOf(options: TypesetOptions): TypesetOptions {
  const styles = options.styles.map((style) => (style.features ? { ...style, features: { ...style.features } } : style))
  return { ...options, styles }
}

/** Whether two sets of options are equal, but for their styles and the length of their texts. */
export function haveSameSettings(a: TypesetOptions, b: TypesetOptions): boolean {
  const names = Object.keys(a) as (keyof TypesetOptions)[]
  return names.every((name) => name === 'styles' || name === 'end' || a[name] === b[name])
}

function isSameStyle(a: TextStyle, b: TextStyle): boolean {
  return (
    a.fonts.length === b.fonts.length &&
    a.fonts.every((font, i) => font === b.fonts[i]) &&
    a.lastResort === b.lastResort &&
    a.fontSize === b.fontSize &&
    a.letterSpacing === b.letterSpacing &&
    a.lineHeight === b.lineHeight &&
    a.baselineShift === b.baselineShift &&
    a.lang === b.lang &&
    (a.features === b.features || JSON.stringify(a.features) === JSON.stringify(b.features))
  )
}

/** Whether `length` units of one text, from `aStart` on, are styled as those of another are from `bStart` on. */
export function haveSameStyles(
  a: readonly TextStyle[],
  aStart: number,
  b: readonly TextStyle[],
  bStart: number,
  length: number,
): boolean {
  let i = lastAtOrBefore(a, aStart)
  let j = lastAtOrBefore(b, bStart)
  while (isSameStyle(a[i], b[j])) {
    i++
    j++
    const aEnd = Math.min((a[i]?.start ?? Infinity) - aStart, length)
    const bEnd = Math.min((b[j]?.start ?? Infinity) - bStart, length)
    if (aEnd !== bEnd) return false
    if (aEnd === length) return true
  }
  return false
}
