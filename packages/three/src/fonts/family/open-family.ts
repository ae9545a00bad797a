import { FontLoadError } from '../font-load-error.ts'
import { isStylesheetURL, isURL, sourceName } from '../font-source.ts'
import type { FontSource } from '../loaded-font.ts'
import { type Descriptors, type FaceRule, parseDescriptors } from './face-rule.ts'
import type { FamilyList } from './family-list.ts'
import { type FontFaceOptions, type FontFamily, isFontFamily, isPageFamilySource } from './family-source.ts'
import { Family } from './family.ts'
import { parseUnicodeRange } from './unicode-range.ts'

/** The options of a face, each with its name in CSS, where it is kept, and what it may be. */
const OPTIONS = [
  ['weight', 'font-weight', 'weight', 'a number from 1 to 1000, "bold", or a range such as "100 900"'],
  ['style', 'font-style', 'style', '"normal", "italic", or "oblique" with angles such as "oblique 0deg 10deg"'],
  ['stretch', 'font-stretch', 'width', 'a name such as "condensed", or percentages such as "75% 100%"'],
  ['unicodeRange', 'unicode-range', 'range', 'a list such as "U+0000-00FF, U+20AC"'],
] as const satisfies readonly (readonly [keyof FontFaceOptions, string, keyof Descriptors, string])[]

const isFile = (src: FontSource): boolean => Boolean(src) && !isFontFamily(src) && !isPageFamilySource(src)

/** The error for a face whose file is itself a list of families. */
export function stylesheetAsFace(file: FontSource | null): FontLoadError {
  const advice = "A face's `src` is a font file. Pass a stylesheet as `font`, by itself."
  return new FontLoadError(sourceName(file, 'a face of the font family'), `it is a stylesheet or a family. ${advice}`)
}

function ruleOf(face: FontFaceOptions, index: number, name: string): FaceRule {
  const files = [face?.src ?? []].flat()
  if (files.length === 0 || !files.every(isFile)) {
    throw new FontLoadError(name, `faces[${index}] names no font file. Give it a \`src\`: a URL, or the file's bytes.`)
  }
  const sheet = files.find((file) => isURL(file) && isStylesheetURL(String(file)))
  if (sheet) throw stylesheetAsFace(sheet)
  const values = new Map<string, string | undefined>(OPTIONS.map(([option, css]) => [css, face[option]?.toString()]))
  const descriptors = parseDescriptors((css) => values.get(css))
  // A stylesheet's mistakes are passed over, as a browser does. These are the app's own, and are better named.
  for (const [option, css, key, expected] of OPTIONS) {
    const value = values.get(css)
    if (value === undefined || value === 'auto') continue
    if (key === 'range' ? parseUnicodeRange(value) : descriptors[key]) continue
    throw new FontLoadError(name, `faces[${index}].${option} is "${value}", but must be ${expected}.`)
  }
  return { ...descriptors, files }
}

/** Opens what `createFontFamily` has made. It fetches nothing. */
export function openFamily(source: FontFamily, name: string): FamilyList {
  if (source.faces.length === 0)
    throw new FontLoadError(name, 'it has no faces. Give it one, such as { src: "/a.woff2" }.')
  const rules = source.faces.map((face, index) => ruleOf(face, index, name))
  const families = [new Family('', rules)]
  return { source, families: () => families }
}
