import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { brotliDecompressSync } from 'node:zlib'
import { openChromiumText } from '@letterfield/testing/chromium-text'
import { corpusFiles } from '@letterfield/testing/corpus'
import { locateStream } from '@letterfield/testing/woff2-stream'
import { clearFont, loadFont, measureText } from '@letterfield/three'
import { expect, test } from 'vitest'
import { loadBrotli } from './font-file/brotli.ts'
import { describeFont } from './index.ts'

const files = corpusFiles()
const chromiumWidths = await openChromiumText()

/** These hold bitmaps alone: Wine's screen fonts, and Unifont's sampler. */
const BITMAPS = /\/(courier|fixedsys|ms_sans_serif|small_fonts|system|unifont_sample)(_jp)?\.ttf$/
const KERNED = 'AVATAR To Wa, Yo. LT P.A. "Ty" r,'

/** Pairs that most fonts kern, as far as the font has them, or else some of its own letters or icons. */
function sampleFor(codePoints) {
  const own = codePoints.map((codePoint) => String.fromCodePoint(codePoint))
  const kerned = [...KERNED].filter((character) => own.includes(character)).join('')
  return /[a-z]/i.test(kerned)
    ? kerned.trim()
    : own
        .filter((character) => /[\p{L}\p{Co}]/u.test(character))
        .slice(0, 24)
        .join('')
}

test('every file loads, in one process, but those of bitmaps', async () => {
  expect(files.length).toBeGreaterThan(2500)
  const refusals = []
  for (const path of files) {
    const result = await loadFont(new File([readFileSync(path)], path)).catch((error) => error)
    if (result instanceof Error) refusals.push(result.message)
    else expect(measureText('a\na', { font: result }).height / 2, path).toBeGreaterThan(0.6)
    clearFont()
  }
  const bitmaps = files.filter((path) => BITMAPS.test(path))
  expect(refusals).toEqual(bitmaps.map((path) => expect.stringContaining(`${path}: it has no outlines`)))
})

test("each WOFF2's stream is zlib's", async () => {
  const decode = await loadBrotli()
  const woff2 = files.filter((path) => path.endsWith('.woff2'))
  expect(woff2.length).toBeGreaterThan(1000)
  const wrong = []
  for (const path of woff2) {
    const file = readFileSync(path)
    const { start, end, size } = locateStream(file)
    const stream = file.subarray(start, end)
    if (!brotliDecompressSync(stream).equals(await decode(stream, size))) wrong.push(path)
  }
  expect(wrong).toEqual([])
})

test("in a sample, a kerned string is as wide as Chromium's, within 0.5%", async () => {
  const isSampled = (path, i) => i % (/pretendard|noto-sans-..@/.test(path) ? 40 : /aenigma/.test(path) ? 3 : 1) === 0
  const wrong = []
  let [compared, kerned] = [0, 0]
  for (const path of files.filter((path, i) => isSampled(path, i) && !BITMAPS.test(path))) {
    const bytes = readFileSync(path)
    const text = sampleFor((await describeFont(bytes)).codePoints)
    // Chromium refuses some old files that we read.
    const [expected] = (await chromiumWidths(bytes, [text])) ?? []
    if (!expected) continue
    const font = await loadFont(bytes)
    const { width } = measureText(text, { font })
    if (Math.abs(width / expected - 1) > 0.005) wrong.push(`${basename(path)}: ${text} is ${width}, not ${expected}`)
    compared++
    if (Math.abs(measureText(text, { font, fontFeatures: { kern: false } }).width / expected - 1) > 0.005) kerned++
    clearFont()
  }
  console.log(`${files.length} files; ${compared} compared with Chromium, of which kerning matters in ${kerned}.`)
  expect(wrong).toEqual([])
  expect(compared).toBeGreaterThan(300)
  expect(kerned).toBeGreaterThan(100)
})
