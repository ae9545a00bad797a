import type { Block, Bounds, Line, Run } from '@letterfield/core'

/** Calls `visit` for each glyph that draws something, in the order of the glyph records. */
export function forEachDrawn(block: Block, visit: (line: Line, run: Run, glyph: number) => void): void {
  for (const line of block.lines) {
    for (const run of line.runs) {
      if (run.blank || run.hanging) continue
      for (let i = run.from; i < run.to; i++) if (run.font.boxes[block.glyphs.glyph[i] * 4 + 2] > 0) visit(line, run, i)
    }
  }
}

/** The box around a glyph's ink, in the text's plane. */
export function inkOf(block: Block, line: Line, run: Run, glyph: number): Bounds {
  const { font, scale } = run
  const box = block.glyphs.glyph[glyph] * 4
  const left = block.originX + block.penX(line, run, glyph) + font.boxes[box] * scale
  const top = block.originY - block.penY(line, run, glyph) - font.boxes[box + 1] * scale
  return [left, top - font.boxes[box + 3] * scale, left + font.boxes[box + 2] * scale, top]
}
