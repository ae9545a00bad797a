import { browserFont, FONTS } from '@letterfield/testing/fonts'
import { pixelAt } from '@letterfield/testing/picture'
import { Stage } from '@letterfield/testing/stage'
import { textAt } from '@letterfield/testing/text'
import { BatchedTextMesh } from 'letterfield/three'
import { LineCurve3, Vector3 } from 'three'
import { beforeAll, describe, expect, test } from 'vitest'

const [WIDTH, HEIGHT, X, Y, SIZE] = [420, 160, 20, 120, 120]
// Its full stop is narrow beside the thickness of its underline.
const font = FONTS.raleway
const COLUMNS = Array.from({ length: WIDTH }, (_, x) => x)
const ROWS = Array.from({ length: HEIGHT }, (_, y) => y)
let stage, context

beforeAll(async () => {
  stage = await Stage.open('WebGLRenderer', WIDTH, HEIGHT)
  context = new OffscreenCanvas(1, 1).getContext('2d')
  Object.assign(context, { font: `${SIZE}px ${await browserFont(font)}`, textRendering: 'geometricPrecision' })
})

/** Where Chromium puts the character at an offset, kerning included. */
const penAt = (text, offset) => X + context.measureText(text).width - context.measureText(text.slice(offset)).width

/** The alphas along the middle of the lines, whose rows are those that the spans add most to. */
async function alphasAlongLines(properties, batched = false) {
  const draw = async (spans) => {
    const text = await textAt(X, Y, { font, fontSize: SIZE, ...properties, spans })
    const picture = stage.show(batched ? new BatchedTextMesh().add(text) : text)
    return ROWS.map((y) => COLUMNS.map((x) => pixelAt(picture, x, y)[3]))
  }
  const [plain, lined] = [await draw(null), await draw(properties.spans)]
  const added = ROWS.map((y) => COLUMNS.reduce((sum, x) => sum + lined[y][x] - plain[y][x], 0))
  const most = Math.max(...added)
  const rows = ROWS.filter((y) => added[y] > most * 0.8)
  return lined[rows[rows.length >> 1]]
}

/** The columns at which the ink starts and stops. */
const edgesOf = (alphas) => COLUMNS.filter((x) => x > 0 && alphas[x] > 60 !== alphas[x - 1] > 60)

function expectEdges(alphas, text, offsets) {
  const edges = edgesOf(alphas)
  expect(edges).toHaveLength(offsets.length)
  offsets.forEach((offset, i) => expect(Math.abs(edges[i] - penAt(text, offset))).toBeLessThan(1.5))
}

describe.each(['underline', 'strikeThrough'])('%s', (kind) => {
  const span = (start, end, style) => ({ start, end, [kind]: true, ...style })
  // On a path each glyph has a line of its own, and a straight one leaves them where they were.
  const path = new LineCurve3(new Vector3(-500, 0, 0), new Vector3(500, 0, 0))

  test.each([
    ['two spans', { spans: [span(0, 1), span(2, 3)] }],
    ['two spans in a batch', { spans: [span(0, 1), span(2, 3)] }, true],
    ['two spans on a path', { spans: [span(0, 1), span(2, 3)], path }],
    ['spans of two colours', { spans: [span(0, 1, { color: 'red' }), span(2, 3, { color: 'blue' })] }],
    ['a span that an inner one interrupts', { spans: [span(0, 3), span(1, 2, { [kind]: false })] }],
  ])('stops at a full stop between %s', async (_, properties, batched = false) => {
    expectEdges(await alphasAlongLines({ text: 'n.n', ...properties }, batched), 'n.n', [0, 1, 2, 3])
  })

  test.each([
    ['opaque', {}, 255],
    ['translucent', { fillOpacity: 0.5 }, 128],
    ['on a path', { path }, 255],
  ])('is one line with no seam across adjacent spans, %s', async (_, properties, alpha) => {
    // The pairs are kerned.
    const text = 'AVAn'
    const spans = [span(0, 1, { color: 'red' }), span(1, 3), span(3, 4, { color: 'blue' })]
    const alphas = await alphasAlongLines({ text, spans, ...properties })
    expectEdges(alphas, text, [0, 4])
    const inside = alphas.slice(X + 2, Math.floor(penAt(text, 4)) - 2)
    expect(inside.filter((value) => Math.abs(value - alpha) > 4)).toEqual([])
  })
})
