import type { BMFont, BMFontDistanceField, FontAxes, ScalableFont } from '@letterfield/core'
import type { Texture } from 'three'

/** What `loadFont` resolves to and `useFont` returns. It is shared: do not dispose of its textures. */
export interface LoadedFont {
  /** A baked font's BMFont data, or an outline font's stand-in for it. */
  readonly font: BMFont | ScalableFont
  /** The first page. For an outline font, an MSDF page that fills as `TextGeometry` asks for glyphs. */
  readonly texture: Texture
  /** All pages. */
  readonly textures: Texture[]
  readonly isLoading: false
}

/**
 * A font's URL, the bytes of its file, BMFont or msdf-atlas-gen data, or a font that is loaded already. Or a family: a
 * stylesheet's URL, what `createFontFamily` makes, or `{ fontFamily }` for some of the page's.
 */
export type FontSource =
  string | URL | ArrayBuffer | ArrayBufferView | Blob | BMFont | ScalableFont | LoadedFont | object

/** A page image's URL, or the bytes of its file. */
export type PageSource = string | URL | ArrayBuffer | ArrayBufferView | Blob

/** Hears of a load's progress over all its files. `percent` runs from 0 to 100 and never falls. */
export type FontProgressCallback = (loadedBytes: number, totalBytes: number, percent: number) => void

/** Options of `loadFont` and `useFont`. */
export interface LoadFontOptions {
  /** A baked font's page images, in order. Default: those that the descriptor names, beside it. */
  pages?: PageSource | readonly PageSource[]
  /** What a baked font's pages hold, where neither the descriptor nor the pixels tell it rightly. Default: detected. */
  distanceField?: BMFontDistanceField | false
  /** Whether a baked font's glyphs are dark inside. Default: detected. */
  negate?: boolean
  /** A variable font's axes. Default: the font's own, but a weight of 400. */
  axes?: FontAxes
  /** Which font of a collection to use. Default 0. */
  faceIndex?: number
  /** The weight of a family's face to load. Default `'normal'`. */
  fontWeight?: number | 'normal' | 'bold' | (string & {})
  /** The style of a family's face to load. Default `'normal'`. */
  fontStyle?: 'normal' | 'italic'
  /** Characters whose glyphs are made before the load resolves, and kept. A family loads their files. Default: none. */
  characters?: string
  /** With a family, it hears of each file by itself. Default: none. */
  onProgress?: FontProgressCallback
}
