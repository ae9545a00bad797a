import { beforeAll, expect, test } from 'vitest'
import { ROUGH_TILE_BOUND, SUMMED_BOUND, TILE_BOUND } from './expect-picture.ts'
import { browserFont, FONTS } from './fonts.ts'
import { errorInWorstTile, errorOverInk, paint } from './picture.ts'

const [X, Y] = [10, 70]
let family
beforeAll(async () => (family = await browserFont(FONTS.ralewayBlack)))

/** A word that starts with an i, with whatever `damage` does to it. */
function word(damage = () => {}, opacity = 1) {
  return paint(400, 100, (context) => {
    Object.assign(context, { font: `64px ${family}`, fillStyle: 'white', globalAlpha: opacity })
    context.fillText('immense', X, Y)
    damage(context)
  })
}

function loseDot(context) {
  const aboveStem = Y - context.measureText('x').actualBoundingBoxAscent - 2
  context.clearRect(X, 0, context.measureText('i').width, aboveStem)
}

function cutSeam(context) {
  context.clearRect(Math.round(X + context.measureText('i').width / 2), 0, 1, Y)
}

test.each([
  ['a lost dot', loseDot, 1, 1, ROUGH_TILE_BOUND],
  ['a seam of one pixel', cutSeam, 1, 1 / 4, ROUGH_TILE_BOUND],
  ['a seam of one pixel at half opacity', cutSeam, 0.5, 1 / 8, TILE_BOUND],
])('%s passes the summed bound, and fails that of the worst tile', (_, damage, opacity, error, bound) => {
  const [damaged, whole] = [word(damage, opacity), word(undefined, opacity)]
  expect(errorOverInk(damaged, whole)).toBeLessThan(SUMMED_BOUND)
  expect(errorInWorstTile(damaged, whole)).toBeCloseTo(error, 2)
  expect(errorInWorstTile(damaged, whole)).toBeGreaterThan(bound)
})

test('a fault counts in full wherever it lies, up to the last corner', () => {
  const square = (at) => paint(11, 11, (context) => context.fillRect(at, at, 4, 4))
  for (const at of [0, 1, 2, 7]) expect(errorInWorstTile(square(at), new ImageData(11, 11))).toBe(1)
})
