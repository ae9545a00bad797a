import { readTestFont } from '@letterfield/testing/outline-fonts'
import fc from 'fast-check'
import { brotliCompressSync, constants } from 'node:zlib'
import { expect, test } from 'vitest'
import { AtlasOptionError, describeFont, FontFileError, generateAtlas } from '../index.ts'

const cff = readTestFont('cff')

function edited(bytes, edit) {
  const copy = Buffer.from(bytes)
  edit(copy)
  return copy
}

/** A TTC of whole fonts, laid end to end. */
function collect(fonts) {
  const header = Buffer.alloc(12 + 4 * fonts.length)
  header.write('ttcf\0\x01')
  header.writeUInt32BE(fonts.length, 8)
  let start = header.length
  const moved = fonts.map((font, i) =>
    edited(font, (copy) => {
      header.writeUInt32BE(start, 12 + 4 * i)
      for (let at = 20; at < 12 + 16 * copy.readUInt16BE(4); at += 16)
        copy.writeUInt32BE(copy.readUInt32BE(at) + start, at)
      start += copy.length
    }),
  )
  return Buffer.concat([header, ...moved])
}

test.each([
  ['cffWoff', 'cff'],
  ['cffWoff2', 'cff'],
  ['variableWoff2', 'variable', { wght: 700 }],
])('%s bakes like %s', async (wrapped, plain, axes) => {
  const [a, b] = await Promise.all(
    [wrapped, plain].map((name) => generateAtlas(readTestFont(name), { charset: 'AVg&@%éÅ½ǻ—|', axes })),
  )
  expect(a.font).toEqual(b.font)
  expect(Buffer.compare(a.pages[0].data, b.pages[0].data)).toBe(0)
})

test('a collection gives the face that is asked for', async () => {
  const ttc = collect([cff, readTestFont('serif')])
  expect(await describeFont(ttc)).toMatchObject({
    format: 'ttc',
    faceCount: 2,
    outlines: 'CFF',
    family: 'Source Sans 3',
  })
  expect(await describeFont(ttc, { faceIndex: 1 })).toMatchObject({ outlines: 'TrueType', family: 'EB Garamond' })
  await expect(describeFont(ttc, { faceIndex: 2 })).rejects.toThrow(/no face at index 2/)
})

/** A WOFF2 of one `cmap` table, whose size is given in base 128. */
function woff2Of(size, content) {
  const stream = brotliCompressSync(content, { params: { [constants.BROTLI_PARAM_QUALITY]: 2 } })
  return edited(Buffer.concat([Buffer.alloc(49), Buffer.from(size), stream]), (file) => {
    file.write('wOF2')
    file.writeUInt16BE(1, 12)
    file.writeUInt32BE(stream.length, 20)
  })
}

test.each([
  [new Uint8Array(0), /is empty/],
  [Buffer.from('<!doctype html>'), /not a font file.*an HTML page/],
  [Buffer.from('Not Found'), /not a font file.*starts with "Not Found"/],
  [cff.subarray(0, 9), /cut off/],
  [cff.subarray(0, 100_000), /cut off: the table/],
  [readTestFont('cffWoff').subarray(0, 50_000), /cut off/],
  [readTestFont('cffWoff2').subarray(0, 50_000), /cut off/],
  [edited(cff, (copy) => copy.write('XXXX', copy.indexOf('CFF '))), /no outlines/],
  [edited(cff, (copy) => copy.writeUInt32BE(40, copy.indexOf('CFF ') + 12)), /no outlines/],
  [edited(readTestFont('cffWoff'), (copy) => copy.writeUInt32BE(2 ** 30, 56)), /limit of 256 MB/],
  [woff2Of([0x84, 0x80, 0x80, 0x80, 0], Buffer.alloc(1)), /limit of 256 MB/],
  [woff2Of([10], Buffer.alloc(2 ** 24)), /do not decompress|no outlines/],
])('bad file %# is refused by name', async (bytes, message) => {
  const error = await describeFont(bytes, { name: 'bad.font' }).catch((error) => error)
  expect(error).toBeInstanceOf(FontFileError)
  expect(error.message).toMatch(/^bad\.font /)
  expect(error.message).toMatch(message)
})

test('a font with random damage bakes or gets a named error', async () => {
  const fonts = [cff, ...['thin', 'variable', 'cffWoff'].map(readTestFont)]
  const property = fc.asyncProperty(fc.nat(3), fc.nat(), async (which, seed) => {
    const bytes = edited(fonts[which], (copy) => {
      for (let i = 0; i < 300; i++) copy[(seed = (seed * 48_271 + 1) % 0x7fffffff) % copy.length] = seed >> 9
    })
    await generateAtlas(bytes, { charset: 'AVTgo&8é' }).catch((error) => {
      if (!(error instanceof FontFileError || error instanceof AtlasOptionError)) throw error
    })
  })
  await fc.assert(property, { seed: 1, numRuns: 40 })
})
