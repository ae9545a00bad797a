import { browserFont, FONTS } from '@letterfield/testing/fonts'
import { browserText } from '@letterfield/testing/glyph-pictures'
import { errorOverInk, inkOf } from '@letterfield/testing/picture'
import { Stage } from '@letterfield/testing/stage'
import { textAt } from '@letterfield/testing/text'
import { BatchedTextMesh } from 'letterfield/three'
import { Color, CubicBezierCurve3, CurvePath, LineCurve3, Vector3 } from 'three'
import { beforeAll, describe, expect, test, vi } from 'vitest'

const [WIDTH, HEIGHT, X, Y, SIZE] = [240, 140, 20, 70, 64]
let stage, family

beforeAll(async () => {
  stage = await Stage.open('WebGLRenderer', WIDTH, HEIGHT)
  family = await browserFont(FONTS.ralewayBlack)
})

const word = (properties) =>
  textAt(X, Y, { text: 'Hoes', font: FONTS.ralewayBlack, fontSize: SIZE, pathOffset: 0, ...properties })

/** A path along the baseline, so that Chromium's straight text shows where the letters belong. */
const line = () => new LineCurve3(new Vector3(0, 0, 0), new Vector3(200, 0, 0))

function expectWord(picture, text, [right, down] = [0, 0]) {
  const expected = browserText([WIDTH, HEIGHT], text, `${SIZE}px ${family}`, X + right, Y + down)
  expect(errorOverInk(picture, expected)).toBeLessThan(0.04)
}

/** How often the curve is asked for a point or a tangent over a few frames. */
function samplesOverFrames(curve) {
  const spies = ['getPoint', 'getPointAt', 'getTangent', 'getTangentAt'].map((name) => vi.spyOn(curve, name))
  for (let frame = 0; frame < 3; frame++) expect(inkOf(stage.draw())).toBeGreaterThan(500)
  const calls = spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0)
  for (const spy of spies) spy.mockRestore()
  return calls
}

describe.each([false, true])('a still text does not sample its path (batched: %s)', (batched) => {
  test.each([
    ['as it is', {}],
    ['with an outline, translucent', { outlineWidth: 2, fillOpacity: 0.5 }],
    ['with an underline', { spans: [{ start: 0, end: 3, underline: true }] }],
    ['with a colour that could be edited in place', { color: new Color('red') }],
    ['with a letter that was moved', {}, (text) => (text.letters[1].offset.y = 5)],
  ])('%s', async (_, properties, prepare = () => {}) => {
    const points = [0, 1, 2, 3].map((i) => new Vector3(i * 70, (i % 2) * -30, 0))
    const path = new CubicBezierCurve3(...points)
    const text = await word({ path, ...properties })
    prepare(text)
    stage.show(batched ? new BatchedTextMesh().add(text) : text)
    expect(samplesOverFrames(path)).toBe(0)

    text.pathOffset = 0.05
    expect(samplesOverFrames(path)).toBeGreaterThan(0)
    expect(samplesOverFrames(path)).toBe(0)
  })
})

describe('the next frame shows', () => {
  test.each([false, true])(
    'a curve that was edited in place, with its length kept (in a CurvePath: %s)',
    async (nested) => {
      const segment = line()
      const path = nested ? new CurvePath() : segment
      if (nested) path.add(segment)
      // One call of `updateArcLengths` must reach every text on the curve.
      const [text, rest] = [await word({ path, text: 'Ho' }), await word({ path, text: 'Hoes' })]
      rest.letters[0].opacity = rest.letters[1].opacity = 0
      expectWord(stage.show(text, rest), 'Hoes')

      for (const down of [20, 40]) {
        segment.v1.y = segment.v2.y = -down
        path.updateArcLengths()
        expectWord(stage.draw(), 'Hoes', [0, down])
      }
    },
  )

  test.each([false, true])('edits to letters that were kept (on a path: %s)', async (onPath) => {
    const text = await word({ path: onPath ? line() : null })
    const { letters } = text
    stage.show(text)
    expectWord(stage.draw(), 'Hoes')

    for (const letter of letters) letter.offset.set(10, -30, 0)
    expectWord(stage.draw(), 'Hoes', [10, 30])
    letters[3].opacity = 0
    expectWord(stage.draw(), 'Hoe', [10, 30])
    letters[2].scale.set(0, 0)
    expectWord(stage.draw(), 'Ho', [10, 30])

    // Turned edge on, a letter covers nothing.
    letters[1].rotation.y = Math.PI / 2
    expectWord(stage.draw(), 'H', [10, 30])
    letters[0].color = new Color('red')
    stage.draw()
    letters[0].color.set('white')
    expectWord(stage.draw(), 'H', [10, 30])
  })
})
