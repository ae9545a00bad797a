import { brotliCompressSync, constants } from 'node:zlib'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { loadBrotli } from './brotli.ts'

const decode = await loadBrotli()
const font = Buffer.from(readTestFont('cff'))
const compress = (data, quality = 5, window = 22) =>
  brotliCompressSync(data, {
    params: { [constants.BROTLI_PARAM_QUALITY]: quality, [constants.BROTLI_PARAM_LGWIN]: window },
  })

test('whatever zlib writes is read, at each quality and window', async () => {
  const part = fc.oneof(
    fc.nat(font.length).map((start) => font.subarray(start)),
    fc.uint8Array({ maxLength: 5000, size: 'max' }),
    fc.nat(600_000).map((length) => Buffer.alloc(length)),
  )
  const settings = [fc.array(part, { minLength: 1, maxLength: 3 }), fc.nat(9), fc.integer({ min: 10, max: 24 })]
  const property = fc.asyncProperty(...settings, async (parts, quality, window) => {
    const data = Buffer.concat(parts)
    return data.equals(await decode(compress(data, quality, window), data.length))
  })
  await fc.assert(property, { seed: 1, numRuns: 60 })
})

test('padding may follow a stream, and nothing else', async () => {
  const stream = compress(font)
  expect(font.equals(await decode(Buffer.concat([stream, Buffer.alloc(3)]), font.length))).toBe(true)
  await expect(decode(Buffer.concat([stream, Buffer.from('x')]), font.length)).rejects.toThrow('More than padding')
  await expect(decode(stream.subarray(0, -1), font.length)).rejects.toThrow('ends early')
  await expect(decode(stream, font.length + 1)).rejects.toThrow('shorter')
  await expect(decode(stream, font.length - 1)).rejects.toThrow('longer')
})

test('a stream that asks for more than the largest window is refused', async () => {
  const params = { [constants.BROTLI_PARAM_LARGE_WINDOW]: 1, [constants.BROTLI_PARAM_LGWIN]: 30 }
  const stream = brotliCompressSync(Buffer.from('abc'), { params })
  await expect(decode(stream, 3)).rejects.toThrow('window')
})
