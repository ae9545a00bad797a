import type { FieldType } from '@letterfield/core'
import type { Bitmap } from '../field/bitmap.ts'
import type { FontFileOptions } from '../font-file/font-file.ts'
import type { Cell, CellSettings } from './cells.ts'
import type { PackerBin } from './bin.ts'

/** One page of an atlas: RGBA pixels, top row first. */
export type AtlasPage = Bitmap

/** How to bake an atlas. Lengths are atlas pixels. */
export interface AtlasOptions extends FontFileOptions {
  /** The characters to bake, as text, or as a list of strings and code points. Default ASCII 32 to 126. */
  charset?: string | Iterable<string | number>
  /** The pixels in one em, up to 1,024. Default 42. */
  fontSize?: number
  /** Default `'msdf'`. */
  fieldType?: FieldType
  /** The pixels between a channel's values 0 and 1. The field reaches half as far on each side. Default 4. */
  distanceRange?: number
  /** The width and height of a page. By default the page is sized to fit, up to 4,096 a side. */
  textureSize?: readonly [number, number]
  /** The pixels between glyphs. Default 1. */
  texturePadding?: number
  /** The pixels kept free along the edges of a page. Default 0. */
  border?: number
  /** The decimal places that metrics and kerning are rounded to. Default null, which leaves them unrounded. */
  roundDecimal?: number | null
  /** Shrinks the pages from `textureSize` to their content. Default false. */
  smartSize?: boolean
  /** A page that is sized to its content gets sides that are powers of two. Default false. */
  pot?: boolean
  /** A page that is sized to its content is square. Default false. */
  square?: boolean
  /** Lets glyphs turn 90° clockwise to pack closer. They are marked `rotated`. Default false. */
  rot?: boolean
  /** Swaps the charset's Arabic letters for the presentation forms that they take in it. Default false. */
  rtl?: boolean
  /** Also gives each page's outlines as SVG, in `vectors`. Default false. */
  vector?: boolean
  /** Merges outline points nearer than this, and drops contours whose box is under ten times it in area. Default 0. */
  tolerance?: number
  /** A variable font's axes by tag, such as `{ wght: 700 }`. Values are clamped. Default the font's own. */
  axes?: Readonly<Record<string, number>>
  /** An earlier atlas, whose free space is filled first. It is copied, not changed. */
  reuse?: { readonly bins: readonly PackerBin[]; readonly pages: readonly AtlasPage[] }
  /** Called after each glyph is drawn. */
  onProgress?: (done: number, total: number) => void
  /** Stops the work, which then rejects with the signal's reason. */
  signal?: AbortSignal
}

/** Draws each cell once, in any order, and hands its pixels to `deliver`, which throws after an abort. */
export type CellsRenderer = (
  settings: CellSettings,
  cells: readonly Cell[],
  deliver: (index: number, pixels: Uint8Array) => void,
) => Promise<void>

/** The further options that the commands and the adapters need. */
export interface BakeOptions extends AtlasOptions {
  /** Gives characters that the font lacks its placeholder glyph. Default false: they are left out. */
  placeholders?: boolean
  /** Makes each cell the rounded box of the ink plus this much on each side. By default it holds the whole field. */
  cellPadding?: number
  /** Which of the font's ascenders is the `base`. Default `'typo'`. */
  ascender?: 'typo' | 'hhea'
  /** Replaces the loop that draws cells on this thread. */
  renderCells?: CellsRenderer
}
