import { splitValue, unquote } from './css-syntax.ts'

/** One item of a `fontFamily`. */
export interface FamilyName {
  readonly name: string
  /** A `generic` one stands for a kind of font, and an `unset` one is a `var()` with no value. */
  readonly kind: 'named' | 'generic' | 'unset'
}

/** The keywords of CSS, and the two by which stacks ask for Apple's font. */
const GENERIC =
  /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|emoji|math|fangsong|ui-[a-z-]+|-apple-system|blinkmacsystemfont)$/i
const VARIABLE = /^var\(\s*(--[^\s,)]+)\s*(?:,(.*))?\)$/is

/** A custom property of the body. If it has none, that of the first canvas that has, since a font's class is often on a wrapper. */
function variableValue(name: string): string | undefined {
  const { document } = globalThis
  if (!document?.documentElement) return undefined
  for (const element of [
    document.body ?? document.documentElement,
    ...Array.from(document.querySelectorAll('canvas')),
  ]) {
    const value = getComputedStyle(element).getPropertyValue(name).trim()
    if (value) return value
  }
  return undefined
}

/** Reads a CSS list of families, with the present values of its variables. */
export function parseFamilyNames(list: string, outerVariables: readonly string[] = []): FamilyName[] {
  return splitValue(list).flatMap<FamilyName>((item) => {
    const [, variable, fallback] = VARIABLE.exec(item) ?? []
    if (!variable) return [{ name: unquote(item), kind: GENERIC.test(item) ? 'generic' : 'named' }]
    const value = (outerVariables.includes(variable) ? undefined : variableValue(variable)) ?? fallback
    return value === undefined
      ? [{ name: item, kind: 'unset' }]
      : parseFamilyNames(value, [...outerVariables, variable])
  })
}
