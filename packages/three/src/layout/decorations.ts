import type { PlacedGlyphs, PlacedLine, PlacedRun } from '@letterfield/core'
import { type FlatSpan, spanIndexOf } from './flatten-spans.ts'

const KINDS = ['underline', 'strikeThrough'] as const
type DecorationKind = (typeof KINDS)[number]

/** An underline or a strike-through, in the text's plane. */
export interface Decoration {
  readonly left: number
  right: number
  readonly top: number
  readonly height: number
  /** The index of the flat span that paints it. */
  readonly span: number
}

/** In its own heights: the widest gap that a decoration bridges. Kerning leaves small ones between glyphs. */
const WIDEST_GAP = 4
/** A text with more glyphs than this bends its decorations only at every few, which bounds their memory. */
const MOST_BENDS = 250_000

function extentOf({ style, baseline }: PlacedRun, kind: DecorationKind): Pick<Decoration, 'top' | 'height'> {
  const { metrics, size } = style.fonts[0]
  const scale = style.fontSize / size
  const height = (metrics.underlineThickness || size / 16) * scale
  const middle = (kind === 'underline' ? -metrics.underlineOffset : metrics.xHeight / 2) * scale
  return { top: baseline + middle + height / 2, height }
}

/** What each glyph of a line would have if its span asked for it, from left to right. */
function* piecesOf(
  glyphs: PlacedGlyphs,
  line: PlacedLine,
  spans: readonly FlatSpan[],
  kind: DecorationKind,
): Generator<Decoration> {
  const indices: number[] = []
  glyphs.forEach((i, run) => {
    if (run.kind !== 'hanging' && glyphs.advance[i] > 0) indices.push(i)
  }, line)
  // One at a time, since most are merged at once, and a line may have millions.
  for (const i of indices.sort((a, b) => glyphs.leftOf(a) - glyphs.leftOf(b))) {
    const left = glyphs.leftOf(i)
    const { top, height } = extentOf(glyphs.runOf(i), kind)
    yield { left, right: left + glyphs.advance[i], top, height, span: spanIndexOf(spans, glyphs, i) }
  }
}

/** The decorations of a text's spans. `perGlyph` gives each glyph its own, so that they can follow a bend. */
export function decorationsOf(glyphs: PlacedGlyphs, spans: readonly FlatSpan[], perGlyph: boolean): Decoration[] {
  const decorations: Decoration[] = []
  const glyphsEach = perGlyph ? Math.ceil(glyphs.text.length / MOST_BENDS) : Infinity
  for (const kind of KINDS.filter((each) => spans.some((span) => span[each]))) {
    for (const line of glyphs.lines) {
      /** The decoration of the glyph to the left, if that has one. */
      let open: Decoration | undefined
      let openGlyphs = 0
      for (const piece of piecesOf(glyphs, line, spans, kind)) {
        if (!spans[piece.span][kind] || !(piece.height > 0)) {
          open = undefined
          continue
        }
        if (open?.top === piece.top && piece.left - open.right < piece.height * WIDEST_GAP) {
          if (openGlyphs < glyphsEach && open.span === piece.span) {
            open.right = piece.right
            openGlyphs++
            continue
          }
          // Two that only touched would show a seam.
          open.right = piece.left + piece.height / 2
        }
        open = piece
        openGlyphs = 1
        decorations.push(piece)
      }
    }
  }
  return decorations
}
