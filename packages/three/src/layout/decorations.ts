import { type Block, lastAtOrBefore } from '@letterfield/core'
import { paintedAs, type Segment } from './flatten-spans.ts'

/** An underline or a strike-through, in the text's plane. */
export interface Bar {
  readonly left: number
  right: number
  readonly top: number
  readonly height: number
  readonly segment: number
}

/** The bars of a text's spans. `short` gives each glyph its own, so that they can follow a bend. */
export function barsOf(block: Block, segments: readonly Segment[], short: boolean): Bar[] {
  const bars: Bar[] = []
  for (const kind of ['underline', 'strikeThrough'] as const) {
    if (!segments.some((segment) => segment[kind])) continue
    for (const line of block.lines) {
      const pieces: Bar[] = []
      for (const run of line.runs) {
        const { metrics, size } = run.style.fonts[0]
        const scale = run.style.fontSize / size
        const height = (metrics.underlineThickness || size / 16) * scale
        const middle = (kind === 'underline' ? -metrics.underlineOffset : metrics.xHeight / 2) * scale
        const top = block.originY - line.baseline + run.style.baselineShift + middle + height / 2
        for (let i = run.from; i < run.to && !run.hanging; i++) {
          const segment = lastAtOrBefore(segments, paintedAs(run, block.glyphs.cluster[i]))
          const left = block.originX + block.left(line, run, i)
          const width = block.glyphs.advance[i]
          if (segments[segment][kind] && width > 0 && height > 0)
            pieces.push({ left, right: left + width, top, height, segment })
        }
      }

      let last: Bar | undefined
      for (const piece of pieces.sort((a, b) => a.left - b.left)) {
        // Kerning leaves small gaps between glyphs, and bars that only touch would show a seam.
        const continues = last?.top === piece.top && piece.left - last.right < piece.height * 4
        if (last && continues && !short && last.segment === piece.segment) last.right = piece.right
        else {
          if (last && continues) last.right = piece.left + piece.height / 2
          bars.push((last = piece))
        }
      }
    }
  }
  return bars
}
