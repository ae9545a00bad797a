import type { OutlineKind } from '@letterfield/atlas/preload'
import { sniffOutlineFont } from '@letterfield/core'
import { bytesOf, isFileSource, isURL } from '../font-source.ts'
import type { FontSource } from '../loaded-font.ts'

/** Fonts, by the lazy code that opens them. */
export type FontKind = OutlineKind | 'baked'

const WOFF2_NAME = /^data:font\/woff2|^[^?#]*\.woff2([?#]|$)/i
const OUTLINE_NAME = /^data:font\/|^[^?#]*\.(woff|[to]tf|ttc|typeface\.json)([?#]|$)/i
const BAKED_NAME = /^[^?#]*\.(fnt|json|xml|bin|txt)([?#]|$)/i

/** What a file is. Anything but an outline font goes to the BMFont parsers, which say what is wrong with it. */
export function kindOfFile(bytes: Uint8Array): FontKind {
  const format = sniffOutlineFont(bytes)
  if (format === 'woff2') return 'woff2'
  return format ? 'plain' : 'baked'
}

/** What a source seems to be before anything is read. Undefined if its name does not tell. */
export function guessKind(source: FontSource | undefined, name: string): FontKind | undefined {
  if (source === undefined) return 'default'
  if (!isFileSource(source)) return 'baked'
  if (!isURL(source) && 'byteLength' in source) return kindOfFile(bytesOf(source))
  if (WOFF2_NAME.test(name)) return 'woff2'
  if (OUTLINE_NAME.test(name)) return 'plain'
  return BAKED_NAME.test(name) ? 'baked' : undefined
}
