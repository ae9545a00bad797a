import { GlyphRun } from '@letterfield/core'
import { FONTS } from '@letterfield/testing/fonts'
import { errorInWorstTile, errorOverInk, paint } from '@letterfield/testing/picture'
import cffUrl from '../../../../tools/node_modules/source-sans/OTF/SourceSans3-Regular.otf?url'
import { describe, expect, test } from 'vitest'
import { closedContours } from './contours.ts'
import { openOutlineFont } from './index.ts'

/** So large that Chromium neither hints it nor moves it to whole pixels. */
const SIZE = 400
const [WIDTH, HEIGHT, LEFT, BASELINE] = [2400, 800, 150, 550]

const VARIANTS = [
  ['bold', { syntheticBold: true }],
  ['italic', { syntheticItalic: true }],
  ['italic bold', { syntheticBold: true, syntheticItalic: true }],
]

/** Opens a file for both sides. The browser is told that it has the normal weight and style alone. */
async function open(url) {
  const bytes = new Uint8Array(await (await fetch(url)).arrayBuffer())
  const family = `only${url.replace(/\W/g, '')}`
  document.fonts.add(await new FontFace(family, bytes, { weight: '400' }).load())
  return { family, font: await openOutlineFont(bytes) }
}

function shape(font, text) {
  const run = new GlyphRun()
  font.shape(text, 0, text.length, { scale: 1, letterSpacing: 0, rtl: false }, run)
  return run
}

function fillContours(context, font, run) {
  const scale = SIZE / font.size
  const byPointCount = { 2: 'lineTo', 3: 'quadraticCurveTo', 4: 'bezierCurveTo' }
  for (let i = 0; i < run.count; i++) {
    const [x, y] = [run.origin[i] + run.offsetX[i], run.offsetY[i]]
    context.setTransform(scale, 0, 0, scale, LEFT + x * scale, BASELINE + y * scale)
    context.beginPath()
    for (const contour of closedContours(font.outline(run.glyph[i]))) {
      context.moveTo(...contour[0][0])
      for (const segment of contour) context[byPointCount[segment.length]](...segment.slice(1).flat())
    }
    context.fill()
  }
}

describe.each([
  ['a serif', FONTS.garamond, 'AWg&ß%e'],
  ['a script with hairlines and small counters', FONTS.greatVibes, 'Beseech'],
  ['cubic curves', cffUrl, 'Mvg@8“x'],
  ['overlapping contours', FONTS.interVariable, 'A4&#tkç'],
  ['stacked marks', FONTS.garamond, 'x\u0302\u0301q\u0323\u0308b\u0303'],
  ['Thai marks', FONTS.thai, 'ที่ปู่นี้'],
  ['ideographs', FONTS.japanese, '鬱あ曜ぱ'],
])('%s', (_, url, text) => {
  test.each(VARIANTS)("in synthetic %s has the shapes, the advance and the box of Chromium's", async (css, variant) => {
    const { family, font: plain } = await open(url)
    const font = plain.withVariant(variant)
    const run = shape(font, text)
    const scale = SIZE / font.size
    let measured
    const expected = paint(WIDTH, HEIGHT, (context) => {
      Object.assign(context, { font: `${css} ${SIZE}px ${family}`, textRendering: 'geometricPrecision' })
      context.fillText(text, LEFT, BASELINE)
      measured = context.measureText(text)
    })

    const actual = paint(WIDTH, HEIGHT, (context) => fillContours(context, font, run))
    expect(errorOverInk(actual, expected)).toBeLessThan(0.015)
    // Chromium thickens large text at a small size, which leaves cubic curves half a pixel out. Its stroke is exact.
    const stroked = paint(WIDTH, HEIGHT, (context) => {
      const style = variant.syntheticItalic ? 'italic' : ''
      Object.assign(context, { font: `${style} ${SIZE}px ${family}`, textRendering: 'geometricPrecision' })
      Object.assign(context, { lineWidth: SIZE / 32, miterLimit: 4 })
      context.fillText(text, LEFT, BASELINE)
      if (variant.syntheticBold) context.strokeText(text, LEFT, BASELINE)
    })
    expect(errorInWorstTile(actual, stroked)).toBeLessThan(0.25)
    expect((run.pen * scale) / measured.width).toBeCloseTo(1, 3)

    const boxes = paint(WIDTH, HEIGHT, (context) => {
      context.setTransform(scale, 0, 0, scale, LEFT, BASELINE)
      for (let i = 0; i < run.count; i++) {
        const [left, top, width, height] = font.boxes.subarray(4 * run.glyph[i])
        context.fillRect(run.origin[i] + run.offsetX[i] + left, run.offsetY[i] + top, width, height)
      }
    })
    const [ours, theirs] = [extentOf(boxes), extentOf(expected)]
    for (let side = 0; side < 4; side++) expect(Math.abs(ours[side] - theirs[side])).toBeLessThanOrEqual(1)
  })
})

function extentOf({ data, width }) {
  let [left, top, right, bottom] = [Infinity, Infinity, 0, 0]
  for (let pixel = 0; pixel < data.length / 4; pixel++) {
    if (data[4 * pixel + 3] === 0) continue
    const [x, y] = [pixel % width, Math.floor(pixel / width)]
    ;[left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)]
  }
  return [left, top, right, bottom]
}

test('a variant is one object, survives a change of axes, and leaves the plain font as it was', async () => {
  const { font } = await open(FONTS.interVariable)
  const bold = font.withVariant({ syntheticBold: true })
  expect(font.withVariant({ syntheticBold: true, syntheticItalic: false })).toBe(bold)
  expect(bold.withVariant({})).toBe(font)
  expect(font.withVariant({ palette: 'dark' })).toBe(font)
  expect(bold.withAxes({ wght: 300 })).toBe(font.withAxes({ wght: 300 }).withVariant({ syntheticBold: true }))
  const widthOfStem = (each) => {
    const [glyph] = shape(each, 'l').glyph
    return each.boxes[4 * glyph + 2]
  }
  expect(widthOfStem(bold) - widthOfStem(font)).toBeCloseTo(font.size / 32, 1)
})
