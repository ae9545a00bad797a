import { FORMATS, loadWithPeer } from '@letterfield/testing/load-bmfont'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { BMFontError, parseBMFont, serializeBMFont, serializeStandardBinary } from './index.ts'

// PROPERTY_RUNS=100000 PROPERTY_SEED=7 turns these into a long fuzzing run.
const runs = (numRuns) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Number(process.env.PROPERTY_RUNS ?? numRuns),
})

const whole = (min, max) => fc.integer({ min, max })
const fraction = (min, max) =>
  fc.oneof(
    whole(min, max),
    fc.double({ min, max, noNaN: true }).map((n) => n || 0),
  )
const awkward = fc.string({ unit: fc.constantFrom(...'"\'=<>&#;, \t\n\r\\aé字😀', '&#34;', '&amp;', ' x=1', ']]>') })
const flag = whole(0, 1)
const codePoint = fc.oneof(whole(-1, 130), whole(0, 0x10ffff))
const record = (required, optional = {}) =>
  fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required), noNullPrototype: true })
const each = (names, value) => Object.fromEntries(names.split(' ').map((name) => [name, value]))

function fonts(number, text, pageCount = whole(1, 3)) {
  const char = (pages) =>
    record(
      {
        ...{ id: codePoint, page: whole(0, pages - 1), chnl: whole(0, 15) },
        ...each('x y width height', number(0, 16384)),
        ...each('xoffset yoffset xadvance', number(-999, 999)),
      },
      { index: whole(0, 65535), rotated: fc.constant(true), char: flag },
    ).map((char) => ('char' in char ? { ...char, char: String.fromCodePoint(char.id < 0 ? 63 : char.id) } : char))
  const info = record({
    ...{ face: text, size: number(1, 1024), stretchH: whole(1, 200), aa: whole(1, 4), outline: whole(0, 9) },
    ...each('bold italic unicode smooth', flag),
    charset: fc.oneof(
      fc.constantFrom('', 'ANSI', 'GREEK'),
      text.map((characters) => [...characters]),
    ),
    padding: fc.array(number(0, 99), { minLength: 4, maxLength: 4 }),
    spacing: fc.array(number(-9, 9), { minLength: 2, maxLength: 2 }),
  })
  const distanceField = record(
    { fieldType: fc.constantFrom('msdf', 'mtsdf', 'sdf', 'psdf'), distanceRange: number(1, 32) },
    { distanceRangeMiddle: number(-4, -1) },
  )
  return pageCount.chain((pages) =>
    record(
      {
        pages: fc.array(text, { minLength: pages, maxLength: pages }),
        chars: fc.array(char(pages), { minLength: 1, maxLength: 4 }),
        kernings: fc.array(record({ ...each('first second', codePoint), amount: number(-99, 99) }), { maxLength: 3 }),
        info,
        common: record({
          ...{ pages: fc.constant(pages), packed: flag },
          ...each('lineHeight base scaleW scaleH', number(1, 16384)),
          ...each('alphaChnl redChnl greenChnl blueChnl', whole(0, 4)),
        }),
      },
      { distanceField },
    ),
  )
}

describe.each(FORMATS)('%s', (format) => {
  const toBytes = (font) => Buffer.from(serializeBMFont(font, format))

  test('what is written reads back the same', () => {
    const property = (font) => void expect(parseBMFont(toBytes(font))).toStrictEqual(font)
    fc.assert(fc.property(fonts(fraction, awkward), property), runs(200))
  })

  test('damaged bytes give a BMFontError on one line, or a font that is valid', () => {
    const edit = fc.tuple(fc.nat(), fc.constantFrom(0, 1, 1, 9, 1e9), fc.uint8Array({ maxLength: 2 }))
    const property = (font, edits) => {
      const bytes = [...toBytes(font)]
      for (const [at, removed, added] of edits) bytes.splice(at % (bytes.length + 1), removed, ...added)
      let read
      try {
        read = parseBMFont(Uint8Array.from(bytes))
      } catch (error) {
        expect(error).toBeInstanceOf(BMFontError)
        return void expect(error.message).not.toContain('\n')
      }
      expect(parseBMFont(JSON.stringify(read))).toStrictEqual(read)
    }
    fc.assert(
      fc.property(fonts(fraction, awkward), fc.array(edit, { minLength: 1, maxLength: 3 }), property),
      runs(500),
    )
  })

  // load-bmfont parses only integers, and only the first page of XML.
  test('load-bmfont reads the same numbers', async () => {
    const numbers = (item) =>
      Object.fromEntries(Object.entries(item).filter(([name]) => !/^(char|index|rotated|charset|packed)$/.test(name)))
    const signed = (id) => (format === 'binary' ? id >>> 0 : id)
    const property = async (font) => {
      expect(await loadWithPeer(toBytes(font))).toMatchObject({
        pages: font.pages,
        chars: font.chars.map((char) => ({ ...numbers(char), id: signed(char.id) })),
        kernings: font.kernings.map((pair) => ({ ...pair, first: signed(pair.first), second: signed(pair.second) })),
        info: numbers(font.info),
        common: numbers(font.common),
      })
    }
    const name = fc.constantFrom('Open Sans.png', "l'été <1> & 2.png")
    await fc.assert(fc.asyncProperty(fonts(whole, name, fc.constant(1)), property), runs(50))
  })
})

const FONT = parseBMFont({
  common: { lineHeight: 9, base: 7, scaleW: 8, scaleH: 8 },
  chars: [{ id: 65, x: 0, y: 0, width: 1, height: 1, xoffset: 5e-7, yoffset: 0, xadvance: 2.75 }],
})

test('a tiny number has no exponent for an integer parser to misread', async () => {
  expect((await loadWithPeer(serializeBMFont(FONT, 'text'))).chars[0].xoffset).toBe(0)
})

test('the binary format is the standard blocks, rounded, and then what they lose', async () => {
  const standard = serializeStandardBinary(FONT)
  expect(serializeBMFont(FONT, 'binary').subarray(0, standard.length)).toEqual(standard)
  expect(parseBMFont(standard).chars[0].xadvance).toBe(3)
  expect((await loadWithPeer(serializeBMFont(FONT, 'binary'))).chars[0].xadvance).toBe(3)
})

test('what cannot be written is refused', () => {
  const withAdvance = (xadvance) => ({ ...FONT, chars: [{ ...FONT.chars[0], xadvance }] })
  expect(() => serializeBMFont(withAdvance(40000), 'binary')).toThrow(/chars\[0\]: xadvance is 40000.*32767/)
  expect(() => serializeBMFont(withAdvance(NaN), 'json')).toThrow(/chars\[0\]: xadvance is NaN/)
  expect(() => serializeBMFont(FONT, 'yaml')).toThrow(BMFontError)
})
