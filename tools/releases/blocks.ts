/** A glyph of one contour, clockwise, with y up. */
interface Shape {
  readonly advance: number
  readonly corners: readonly (readonly [x: number, y: number])[]
}

// prettier-ignore
/** Blocks: a font of rectangles and triangles, made for these tests. Its lengths are thousandths of an em. */
export const SHAPES: Readonly<Record<string, Shape>> = {
  ' ': { advance: 250, corners: [] },
  A: { advance: 700, corners: [[50, 0], [350, 700], [650, 0]] },
  I: { advance: 400, corners: [[100, 0], [100, 700], [300, 700], [300, 0]] },
  L: { advance: 600, corners: [[100, 0], [100, 700], [300, 700], [300, 200], [550, 200], [550, 0]] },
  V: { advance: 700, corners: [[50, 700], [650, 700], [350, 0]] },
  _: { advance: 900, corners: [[50, -200], [50, 0], [850, 0], [850, -200]] },
}
export const [UNITS_PER_EM, ASCENT, DESCENT] = [1000, 800, 200]
/** Its one kerning pair is AV. */
export const KERNING = -100

/** Fills the glyphs of a text whose baseline starts at a point of a canvas. */
export function fillBlocks(
  context: OffscreenCanvasRenderingContext2D,
  text: string,
  size: number,
  x: number,
  y: number,
): void {
  const scale = size / UNITS_PER_EM
  let pen = 0
  for (const [i, character] of [...text].entries()) {
    const { advance, corners } = SHAPES[character]
    context.beginPath()
    for (const [right, up] of corners) context.lineTo(x + (pen + right) * scale, y - up * scale)
    context.fill()
    pen += advance + (text.startsWith('AV', i) ? KERNING : 0)
  }
}
