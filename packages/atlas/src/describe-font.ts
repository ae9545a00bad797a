import type { FontMetrics } from '@letterfield/core'
import type { FontFileOptions, FontFormat } from './font-file/font-file.ts'
import { openFace } from './harfbuzz/face.ts'
import type { FontInfo } from './harfbuzz/font-info.ts'
import { LayoutTable, type TaggedRecord } from './kerning/layout-table.ts'

/** What one face of an outline font holds. */
export interface FontDescription extends Omit<FontInfo, 'storedMetrics'> {
  /** At the default axes. */
  readonly metrics: FontMetrics
  readonly format: FontFormat
  /** A font of colour bitmaps may have none. */
  readonly outlines: 'TrueType' | 'CFF' | 'CFF2' | 'none'
  /** The faces in the file: more than one in a collection. */
  readonly faceCount: number
  /** OpenType feature tags, sorted. */
  readonly features: string[]
  /** OpenType script tags, sorted. */
  readonly scripts: string[]
  /** Every code point that has a glyph, ascending. */
  readonly codePoints: number[]
}

const OUTLINE_TABLES = [
  ['glyf', 'TrueType'],
  ['CFF2', 'CFF2'],
  ['CFF ', 'CFF'],
] as const

const sortedTags = (records: TaggedRecord[]): string[] => [...new Set(records.map(({ tag }) => tag.trim()))].sort()

/** Describes a TTF, OTF, TTC, WOFF or WOFF2 file. Rejects with a `FontFileError` or a `ShaperError`. */
export async function describeFont(bytes: Uint8Array, options: FontFileOptions = {}): Promise<FontDescription> {
  const { face, file } = await openFace(bytes, options)
  const codePoints = [...face.codePoints()]
  const metrics = face.metrics(face.defaultVariation)
  face.dispose()
  const { storedMetrics, axes, ...info } = face.info
  const { format, faceCount, tables } = file
  const layout = ['GSUB', 'GPOS'].map((tag) => new LayoutTable(tables.get(tag)))
  return {
    format,
    outlines: OUTLINE_TABLES.find(([tag]) => tables.has(tag))?.[1] ?? 'none',
    faceCount,
    ...info,
    metrics,
    axes,
    features: sortedTags(layout.flatMap((table) => table.features())),
    scripts: sortedTags(layout.flatMap((table) => table.scripts())),
    codePoints,
  }
}
