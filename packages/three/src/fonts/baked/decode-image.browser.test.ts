import fc from 'fast-check'
import { expect, test } from 'vitest'
import { openImage } from './decode-image.ts'

const CHANNELS = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 }
const DEPTHS = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] }
/** The pass of each pixel in a tile of 8 by 8, as the specification draws it. */
const PASS_GRID = ['16462646', '77777777', '56565656', '77777777', '36463646', '77777777', '56565656', '77777777']

const range = (length) => Array.from({ length }, (_, i) => i)
const uint32 = (value) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255)
const crc = (bytes) =>
  ~bytes.reduce((sum, byte) => range(8).reduce((c) => (c >>> 1) ^ (c & 1 ? 0xedb88320 : 0), sum ^ byte), -1)
const chunk = (type, content = []) => {
  const body = [...new TextEncoder().encode(type), ...content]
  return [...uint32(content.length), ...body, ...uint32(crc(body))]
}

/** Any bytes are a valid row under any filter, so noise makes a PNG with no encoder. Its first pixel is all zeros. */
async function noisePNG({ type, depth, interlace, width, height, transparent, spareRows = 0, edit = (z) => z }, seed) {
  const noise = (length) => [
    ...fc.sample(fc.uint8Array({ minLength: length, maxLength: length }), {
      seed: seed++,
      numRuns: 1,
      unbiased: true,
    })[0],
  ]
  const rows = range(interlace ? 7 : 1).flatMap((pass) =>
    range(height + spareRows).flatMap((y) => {
      const columns = range(width).filter((x) => !interlace || PASS_GRID[y % 8][x % 8] == pass + 1).length
      return columns ? [(y + pass) % 5, ...noise(Math.ceil((columns * CHANNELS[type] * depth) / 8))] : []
    }),
  )
  rows.fill(0, 1, 1 + Math.ceil((CHANNELS[type] * depth) / 8))
  const stream = new Blob([Uint8Array.from(rows)]).stream().pipeThrough(new CompressionStream('deflate'))
  const compressed = edit([...new Uint8Array(await new Response(stream).arrayBuffer())])
  const alphas = type === 3 ? noise(2 ** depth - 1) : Array(CHANNELS[type] * 2).fill(0)
  return Uint8Array.from([
    ...[0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10],
    ...chunk('IHDR', [...uint32(width), ...uint32(height), depth, type, 0, 0, interlace]),
    ...chunk('gAMA', uint32(100_000)),
    // A true-colour image may suggest a palette, which is no part of its pixels.
    ...(type & 2 ? chunk('PLTE', noise(3 * 2 ** Math.min(depth, 8))) : []),
    ...(transparent ? chunk('tRNS', alphas) : []),
    ...chunk('IDAT', compressed.slice(0, 5)),
    ...chunk('IDAT', compressed.slice(5)),
    ...chunk('IEND'),
  ])
}

const gl = new OffscreenCanvas(1, 1).getContext('webgl2')
gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer())
gl.bindTexture(gl.TEXTURE_2D, gl.createTexture())

/** Chromium's own decoding, read through a texture, which does not premultiply. */
async function chromiumPixels(bytes) {
  const bitmap = await createImageBitmap(new Blob([bytes]), { premultiplyAlpha: 'none', colorSpaceConversion: 'none' })
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, bitmap)
  gl.framebufferTexture2D(
    gl.FRAMEBUFFER,
    gl.COLOR_ATTACHMENT0,
    gl.TEXTURE_2D,
    gl.getParameter(gl.TEXTURE_BINDING_2D),
    0,
  )
  const data = new Uint8Array(bitmap.width * bitmap.height * 4)
  gl.readPixels(0, 0, bitmap.width, bitmap.height, gl.RGBA, gl.UNSIGNED_BYTE, data)
  return data
}

const KINDS = Object.entries(DEPTHS).flatMap(([type, depths]) =>
  depths.flatMap((depth) => [0, 1].map((interlace) => ({ type: Number(type), depth, interlace }))),
)

test.each(KINDS)("colour type $type, $depth bits, interlace $interlace, gives Chromium's pixels", async (kind) => {
  for (const [width, height, transparent] of [
    [19, 13, false],
    [19, 13, kind.type < 4],
    [3, 2, false],
    [1, 1, false],
  ]) {
    const bytes = await noisePNG({ ...kind, width, height, transparent }, width)
    const [ours, theirs] = [await (await openImage(bytes)).pixels(), await chromiumPixels(bytes)]
    expect(ours).toMatchObject({ width, height, data: { length: theirs.length } })
    // Chromium drops the low byte of 16 bits, where we round.
    const error = Math.max(...ours.data.map((value, i) => Math.abs(value - theirs[i])))
    expect(error).toBeLessThanOrEqual(kind.depth === 16 ? 1 : 0)
  }
})

test.each([
  ['bytes after its zlib stream', { edit: (stream) => [...stream, 1, 2, 3, 4, 5] }],
  ['a zero after its zlib stream', { edit: (stream) => [...stream, 0] }],
  ['no checksum in its zlib stream', { edit: (stream) => stream.slice(0, -4) }],
  ['a wrong checksum there', { edit: (stream) => [...stream.slice(0, -4), 0, 0, 0, 1] }],
  ['more rows than its height', { spareRows: 3 }],
])("a PNG with %s gives Chromium's pixels", async (_, quirk) => {
  const bytes = await noisePNG({ type: 6, depth: 8, interlace: 0, width: 19, height: 13, ...quirk }, 1)
  expect((await (await openImage(bytes)).pixels()).data).toEqual(await chromiumPixels(bytes))
})

test('a damaged PNG gives its pixels or says that it cannot be read', async () => {
  const edits = fc.array(fc.tuple(fc.nat(200), fc.nat(255)), { minLength: 1, maxLength: 4 })
  const property = fc.asyncProperty(fc.constantFrom(...KINDS), edits, async (kind, changes) => {
    const bytes = await noisePNG({ ...kind, width: 5, height: 4, transparent: true }, 1)
    for (const [at, value] of changes) bytes[8 + (at % (bytes.length - 8))] = value
    const result = await openImage(bytes)
      .then((image) => image.pixels())
      .catch((error) => error)
    if (result instanceof Error) expect(result.message).toMatch(/^the PNG cannot be read \((it|its|the file|a row) /)
    else expect(result.data).toHaveLength(result.width * result.height * 4)
  })
  await fc.assert(property, { seed: 1, numRuns: 300 })
})

test.each(['image/webp', 'image/jpeg'])('the browser reads %s', async (type) => {
  const canvas = new OffscreenCanvas(16, 8)
  Object.assign(canvas.getContext('2d'), { fillStyle: '#fff' }).fillRect(0, 0, 16, 8)
  const bytes = new Uint8Array(await (await canvas.convertToBlob({ type, quality: 1 })).arrayBuffer())
  expect(await (await openImage(bytes)).pixels()).toEqual({ width: 16, height: 8, data: new Uint8Array(512).fill(255) })
  await expect(openImage(bytes.subarray(0, 20))).rejects.toThrow('no image that this browser reads')
})
