import type { FontSource } from '../loaded-font.ts'

/** One face of a family. The names and values are those of CSS's `@font-face`. */
export interface FontFaceOptions {
  /** A font's URL, its bytes, or a font that is loaded. Of a list, the first that loads is used. */
  src: FontSource | readonly FontSource[]
  /** A weight such as `700` or `'bold'`, or a variable font's range such as `'100 900'`. Default: normal, or the font's own range. */
  weight?: number | string
  /** `'normal'`, `'italic'`, or `'oblique'` with an angle or a range such as `'oblique 0deg 10deg'`. Default `'normal'`. */
  style?: string
  /** A width such as `'condensed'`, or a range such as `'75% 100%'`. Default `'normal'`. */
  stretch?: string
  /** The characters that it is loaded for, such as `'U+0000-00FF, U+20AC'`. Default: all. */
  unicodeRange?: string
}

/** What `createFontFamily` makes. It is plain data, so it can be posted to a worker. */
export interface FontFamily {
  readonly faces: readonly FontFaceOptions[]
}

/** Families of the page, by a CSS list such as `'"Inter Variable", serif'`. */
export interface PageFamilySource {
  readonly fontFamily: string
}

export function isFontFamily(source: unknown): source is FontFamily {
  return Array.isArray((source as Partial<FontFamily> | undefined)?.faces)
}

export function isPageFamilySource(source: unknown): source is PageFamilySource {
  return typeof (source as Partial<PageFamilySource> | undefined)?.fontFamily === 'string'
}

const pageSources = /* @__PURE__ */ new Map<string, PageFamilySource>()

/** The same object for the same list. */
export function pageFamilySource(fontFamily: string): PageFamilySource {
  const source = pageSources.get(fontFamily) ?? { fontFamily }
  pageSources.set(fontFamily, source)
  return source
}

/**
 * Makes a family of some font files, with no DOM. It works wherever a font does: a text picks faces by its weight, style
 * and characters as CSS does, and loads only those. Where ranges overlap, the later face wins.
 */
export function createFontFamily(faces: readonly FontFaceOptions[]): FontFamily {
  if (!Array.isArray(faces))
    throw new TypeError('createFontFamily takes a list of faces, such as [{ src: "/a.woff2" }].')
  // A `URL` cannot be posted to a worker.
  const asData = (src: FontSource): FontSource => (src instanceof URL ? src.href : src)
  return { faces: faces.map((face) => ({ ...face, src: [face?.src ?? []].flat().map(asData) })) }
}
