import type { TextLayout } from '@letterfield/core'
import { QUAD, type QuadTable } from '../fonts/quad-table.ts'
import { countGlyphs, type GlyphCounts, type WordRule } from './count-glyphs.ts'
import { writeCorners } from './write-quads.ts'

/** The components of each optional attribute. */
export const GLYPH_ATTRIBUTES = {
  normal: 3,
  center: 2,
  layoutUv: 2,
  glyphUv: 2,
  glyphResolution: 2,
  lineIndex: 1,
  letterIndex: 1,
  lineLetterIndex: 1,
  wordIndex: 1,
  lineWordIndex: 1,
  lineLettersTotal: 1,
  lineWordsTotal: 1,
} as const

/** An attribute that a `TextGeometry` has only if it is asked for. */
export type GlyphAttribute = keyof typeof GLYPH_ATTRIBUTES

/** Fills the arrays that are given, for quads whose `positions` are written. `facing` is the z of their normal. */
export function writeGlyphAttributes(
  layout: TextLayout,
  table: QuadTable,
  positions: Float32Array,
  facing: number,
  partsWords: WordRule,
  { normal, center, layoutUv, glyphUv, glyphResolution, ...counted }: Partial<Record<GlyphAttribute, Float32Array>>,
): void {
  const { placed } = layout
  const counters = Object.entries(counted) as [keyof GlyphCounts, Float32Array][]
  const [across, down] = [layout.width || 1, layout.height || 1]
  let quad = 0

  countGlyphs(placed, partsWords, (counts, index) => {
    if (quad === placed.inkedCount || index !== placed.inked[quad]) return
    const row = placed.glyph[index] * QUAD.size
    const width = table[row + QUAD.width]
    const height = table[row + QUAD.height]
    if (center) {
      const x = (positions[quad * 12] + positions[quad * 12 + 6]) / 2
      const y = (positions[quad * 12 + 1] + positions[quad * 12 + 7]) / 2
      writeCorners(center, quad, 2, x, y, x, y)
    }
    if (layoutUv) {
      const x = placed.x[index]
      const y = 0 - placed.lines[counts.lineIndex].top
      writeCorners(layoutUv, quad, 2, x / across, y / down, (x + width) / across, (y + height) / down)
    }
    if (glyphUv) writeCorners(glyphUv, quad, 2, 0, 1, 1, 0)
    if (glyphResolution) writeCorners(glyphResolution, quad, 2, width, height, width, height)
    if (normal) {
      for (let at = quad * 12; at < quad * 12 + 12; at++) normal[at] = at % 3 === 2 ? facing : 0
    }
    for (const [name, out] of counters) out.fill(counts[name], quad * 4, quad * 4 + 4)
    quad++
  })
}
