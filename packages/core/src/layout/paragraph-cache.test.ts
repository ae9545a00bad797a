import { openOutlineFont } from '@letterfield/atlas/outline'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { seeded } from '@letterfield/testing/seeded'
import { edited, paragraphs } from '@letterfield/testing/text-edits'
import { afterEach, expect, test, vi } from 'vitest'
import { unicodeRules } from '../unicode/index.ts'
import { Block, blockStyle } from './block.ts'
import { ParagraphCache } from './paragraph-cache.ts'

const font = await openOutlineFont(readTestFont('serif'))
afterEach(() => vi.restoreAllMocks())

/** All that a consumer can read, but for where in the arrays each glyph is. */
function describeGlyphs(glyphs) {
  const { bounds, missing, inked, inkedCount, lines, openLine } = glyphs
  const glyphAt = (i) => [glyphs.glyph[i], glyphs.cluster[i], glyphs.x[i], glyphs.y[i], glyphs.advance[i]].join()
  const describeRun = ({ from, to, font, style, ...run }) => {
    const all = Array.from({ length: to - from }, (_, i) => `${glyphAt(from + i)} ${glyphs.run[from + i]}`)
    return { ...run, size: style.fontSize, all }
  }
  const describeLine = ({ runs, style, ...line }) => ({ ...line, size: style.fontSize, runs: runs.map(describeRun) })
  return JSON.stringify({
    bounds,
    missing,
    inked: Array.from(inked.subarray(0, inkedCount), glyphAt),
    lines: [...lines, ...(openLine ? [openLine] : [])].map(describeLine),
  })
}

const layOutAnew = (text, options, styles) => new Block().set(text, options, styles, unicodeRules).place()
const cachingBlock = () => Object.assign(new Block(), { cache: new ParagraphCache() })

const fromCorner = ({ glyph, x, y, inked, inkedCount, bounds }) =>
  Array.from(inked.subarray(0, inkedCount), (i) => [glyph[i], x[i] - bounds[0], y[i] - bounds[3]])

const OPTIONS = [
  {},
  { maxWidth: 14, anchorX: 'left', anchorY: 'top' },
  { maxWidth: 14, textAlign: 'justify', textIndent: 1 },
  { maxWidth: 14, textAlign: 'center', whiteSpace: 'pre-wrap', anchorY: 'bottom-baseline' },
  { textAlign: 'end', letterSpacing: 0.1 },
  { maxWidth: 9, whiteSpace: 'pre-line', overflowWrap: 'break-word', direction: 'rtl' },
]

test.each(OPTIONS)('any series of changes gives what a fresh layout does, with %j', (first) => {
  const random = seeded(OPTIONS.indexOf(first))
  const block = cachingBlock()
  const fontFeatures = { liga: true }
  let options = { ...first, fontFeatures }
  let text = paragraphs(random, 1500)
  let starts = []
  let before = []
  let reuses = 0
  for (let step = 0; step < 100; step++) {
    text = edited(random, text)
    if (random(30) === 0) options = { ...options, tabSize: 1 + random(8) }
    if (random(30) === 0) fontFeatures.liga = !fontFeatures.liga
    if (random(15) === 0) starts = Array.from({ length: random(4) }, (_, i) => 1 + 400 * i + random(400))
    const styles = [0, ...starts].map((start, i) =>
      blockStyle({ ...options, fontSize: 1 + (i % 2) }, [font], undefined, start),
    )
    block.set(text, options, styles, unicodeRules)
    if (random(10) === 0) continue

    const glyphs = block.place()
    expect(describeGlyphs(glyphs), `step ${step}`).toBe(describeGlyphs(layOutAnew(text, options, styles)))
    const now = fromCorner(glyphs)
    const isSame = (pen, i) => pen.every((value, k) => Math.abs(value - before[i][k]) < 1e-9)
    expect(now.slice(0, glyphs.unchangedCount).every(isSame), `step ${step}`).toBe(true)
    if (glyphs.unchangedCount > 0) reuses++
    before = now
  }
  expect(reuses).toBeGreaterThan(35)
})

const LINES = Array.from({ length: 40 }, (_, i) => `This is paragraph ${i} of a long text`)

test.each([
  ['at the end', [...LINES.slice(0, -1), 'new']],
  ['in the middle', LINES.toSpliced(20, 1, 'new')],
  ['at the start', ['new', ...LINES]],
  ['at both ends', [...LINES.slice(1), 'new']],
])('a change %s shapes only its paragraph', (_, after) => {
  const block = cachingBlock()
  const set = (lines) => block.set(lines.join('\n'), {}, [blockStyle({}, [font])], unicodeRules)
  set(LINES)
  const shape = vi.spyOn(font, 'shape')
  set(after)
  expect(shape.mock.calls.map(([text, start, end]) => text.slice(start, end))).toEqual(['new'])
})

test('a log that scrolls for ever keeps a bounded number of glyphs', () => {
  const block = cachingBlock()
  for (let first = 0; first < 300; first++) {
    const text = LINES.map((_, i) => `This is line ${first + i} of a long log of lines`).join('\n')
    block.set(text, {}, [blockStyle({}, [font])], unicodeRules)
    expect(block.glyphs.count).toBeLessThan(text.length * 2.1)
  }
})
