import { compareFills, exactFill, fieldFill, glyphPolygons, referenceFont } from '@letterfield/testing/field-quality'
import { openMsdfgen } from '@letterfield/testing/msdfgen'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { cellOf } from '@letterfield/testing/atlas-cells'
import { expect, test } from 'vitest'
import { generateAtlas } from '../index.ts'

const ZOOM = 8
const run = (first, count, step = 1) => Array.from({ length: count }, (_, i) => first + i * step)

// msdfgen's build has no axes, so it is compared at a variable font's defaults only.
const CASES = [
  { font: 'sans' },
  { font: 'serif' },
  { font: 'thin' },
  { font: 'script' },
  { font: 'cff' },
  { font: 'variable' },
  { font: 'arabic', charset: [...run(0x621, 26), ...run(0xfe8f, 34, 3)] },
  { font: 'cjk', charset: '鬱龍鑑驚襲齋籠纖鷹麟魔轟饌饉東京本語のあ' },
  { font: 'variable', axes: { wght: 900 } },
  { font: 'cff2', axes: { wght: 650 } },
]

test.each(CASES)('$font $axes fills like its outlines', async ({ font, charset, axes }) => {
  const bytes = readTestFont(font)
  const atlas = await generateAtlas(bytes, { charset, axes, fontSize: 42, distanceRange: 4 })
  const reference = referenceFont(bytes, axes)
  const msdfgen = axes ? undefined : await openMsdfgen(bytes, 42, 4)
  const total = { ink: 0, ours: 0, theirs: 0 }
  for (const char of atlas.font.chars.filter(({ width }) => width > 0)) {
    const cell = cellOf(atlas, char)
    const exact = exactFill(glyphPolygons(reference, char.index, 42 / reference.face.upem), cell, ZOOM)
    const compare = (pixels) => compareFills(fieldFill(pixels, cell, ZOOM), exact, cell.width * ZOOM, ZOOM)
    const ours = compare(cell.data)
    expect(ours.worst, char.char).toBeLessThanOrEqual(0.5)
    total.ink += ours.ink
    total.ours += ours.wrong
    if (msdfgen) total.theirs += compare(msdfgen(char.id, cell, true)).wrong
  }
  const share = (wrong) => `${((100 * wrong) / total.ink).toFixed(2)}%`
  if (process.env.QUALITY_REPORT) console.log(font, axes ?? '', share(total.ours), msdfgen ? share(total.theirs) : '')
  expect(total.ours).toBeLessThanOrEqual(msdfgen ? total.theirs : total.ink / 100)
  // A peer that was given the wrong frame would be wrong nearly everywhere, and easy to beat.
  expect(total.theirs).toBeLessThan(total.ink / 5)
})
