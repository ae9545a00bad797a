import type { TextLayout } from '@letterfield/core'
import { countGlyphs, type GlyphCounts } from './count-glyphs.ts'
import { QUAD_LEFT, QUAD_STRIDE, type QuadTable } from './quad-table.ts'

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

/** Writes a pair for each corner of a quad, in the order of `writeQuads`. */
function writeCorners(out: Float32Array, quad: number, left: number, top: number, right: number, bottom: number): void {
  const at = quad * 8
  out[at] = out[at + 2] = left
  out[at + 4] = out[at + 6] = right
  out[at + 1] = out[at + 7] = top
  out[at + 3] = out[at + 5] = bottom
}

/** Fills the arrays that are given, for quads whose `positions` are written. `facing` is the z of their normal. */
export function writeGlyphAttributes(
  layout: TextLayout,
  table: QuadTable,
  positions: Float32Array,
  facing: number,
  { normal, center, layoutUv, glyphUv, glyphResolution, ...counted }: Partial<Record<GlyphAttribute, Float32Array>>,
): void {
  const { typesetting } = layout
  const counters = Object.entries(counted) as [keyof GlyphCounts, Float32Array][]
  const [across, down] = [layout.width || 1, layout.height || 1]
  let quad = 0

  countGlyphs(typesetting, (counts, glyph, run, line) => {
    const row = typesetting.glyphs.glyph[glyph] * QUAD_STRIDE + QUAD_LEFT
    const width = table[row + 2]
    const height = table[row + 3]
    if (run.blank || !(width > 0)) return
    if (center) {
      const x = (positions[quad * 12] + positions[quad * 12 + 6]) / 2
      const y = (positions[quad * 12 + 1] + positions[quad * 12 + 7]) / 2
      writeCorners(center, quad, x, y, x, y)
    }
    if (layoutUv) {
      const x = typesetting.penX(line, run, glyph)
      writeCorners(layoutUv, quad, x / across, line.top / down, (x + width) / across, (line.top + height) / down)
    }
    if (glyphUv) writeCorners(glyphUv, quad, 0, 1, 1, 0)
    if (glyphResolution) writeCorners(glyphResolution, quad, width, height, width, height)
    for (let at = quad * 12; normal && at < quad * 12 + 12; at++) normal[at] = at % 3 === 2 ? facing : 0
    for (const [name, out] of counters) out.fill(counts[name], quad * 4, quad * 4 + 4)
    quad++
  })
}
