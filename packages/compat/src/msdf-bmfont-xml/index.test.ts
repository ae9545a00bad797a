import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { runMsdfBmfont } from '@letterfield/cli'
import { cellOf, readCells } from '@letterfield/testing/atlas-files'
import { runCommand, useEmptyFolder } from '@letterfield/testing/command'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { decode } from 'fast-png'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { generateBMFont } from './index.ts'

useEmptyFolder()
beforeEach(() => {
  writeFileSync('first.ttf', readTestFont('serif'))
  writeFileSync('second.ttf', readTestFont('sans'))
})

const logger = { log() {}, warn: vi.fn(), error() {} }
const bake = (font, options, generator = generateBMFont) =>
  new Promise((resolve, reject) => {
    generator(font, options, (error, textures, font) => (error ? reject(error) : resolve({ textures, font })), logger)
  })
const bakeJSON = async (options) => JSON.parse((await bake('first.ttf', { outputType: 'json', ...options })).font.data)

test('the defaults, with no options', async () => {
  const [error, textures, font] = await new Promise((done) =>
    generateBMFont('first.ttf', (...all) => done(all), logger),
  )
  expect(error).toBeNull()
  expect(textures).toEqual([{ filename: 'first', texture: expect.any(Buffer) }])
  expect(decode(textures[0].texture)).toMatchObject({ width: 512, height: 512 })
  expect(font.filename).toBe('first.fnt')
  expect(font.data).toContain('<distanceField fieldType="msdf" distanceRange="4"/>')
  expect(font.data).toContain('<chars count="95">')
})

test('a Buffer is named by filename, and vector gives paths with no document', async () => {
  const { textures, font } = await bake(readFileSync('first.ttf'), { filename: 'out/b', charset: 'A', vector: true })
  expect([textures[0].filename, font.filename]).toEqual(['out/b', 'out/b.fnt'])
  expect(textures[0].svg).toMatch(/<path /)
  expect(textures[0].svg).not.toMatch(/svg|\?xml/)
})

test("the README's spellings work", async () => {
  expect((await bakeJSON({ charset: 'A', textureWidth: 64, textureHeight: 128 })).common).toMatchObject({
    scaleW: 64,
    scaleH: 128,
  })
  expect((await bakeJSON({ charset: 'A', 'smart-size': true })).common.scaleW).toBeLessThan(64)
})

test('an emoji is one glyph, and a missing one is reported', async () => {
  expect((await bakeJSON({ charset: 'A😀'.split('') })).chars.map((char) => char.id)).toEqual([65, 0x1f600])
  expect(logger.warn).toHaveBeenLastCalledWith(expect.stringContaining('U+1F600'))
})

test('default rounding keeps the kerning that it would erase', async () => {
  const [exact, byDefault, whole] = await Promise.all(
    [null, undefined, 0].map((roundDecimal) => bakeJSON({ roundDecimal })),
  )
  const small = exact.kernings.filter((pair) => Math.round(pair.amount) === 0)
  expect(small.length).toBeGreaterThan(0)
  expect(byDefault.kernings).toEqual(
    exact.kernings.map((pair) => ({ ...pair, amount: Math.round(pair.amount) || expect.closeTo(pair.amount, 1.9) })),
  )
  expect(whole.kernings).toHaveLength(exact.kernings.length - small.length)
})

test('bad arguments throw at once, and a bad font reaches the callback', async () => {
  const callback = vi.fn()
  expect(() => generateBMFont('', callback)).toThrow(TypeError)
  expect(() => generateBMFont('first.ttf', {})).toThrow('missing callback')
  expect(() => generateBMFont('first.ttf', { fieldType: 'svg' }, callback)).toThrow(TypeError)
  expect(() => generateBMFont('first.ttf', { textureSize: [1] }, callback)).toThrow('textureSize')
  expect(() => generateBMFont(Buffer.alloc(9), {}, callback)).toThrow('filename')
  expect(() => generateBMFont('none.ttf', callback)).toThrow('no such file')
  await expect(bake(Buffer.from('none'), { filename: 'a' })).rejects.toMatchObject({ name: 'FontFileError' })
  expect(callback).not.toHaveBeenCalled()
})

// The original runs a native binary, which it has for only some machines.
const require = createRequire(import.meta.url)
const binary = { linux: 'linux/msdfgen.linux', darwin: 'darwin/msdfgen.osx' }[process.platform]
const help = binary && spawnSync(require.resolve(`msdf-bmfont-xml/bin/${binary}`), ['-help']).stdout
const originalRuns = String(help).includes('distance field generator')

describe.skipIf(!originalRuns)('beside msdf-bmfont-xml 2.7.0', () => {
  const bakeOriginal = async (font, options) => {
    const quiet = vi.spyOn(console, 'log').mockImplementation(() => {})
    return bake(font, { ...options }, require('msdf-bmfont-xml')).finally(() => quiet.mockRestore())
  }
  const charset = 'AVog.&'

  test.each(['msdf', 'sdf'])('%s has the same names, numbers and nearly the same pixels', async (fieldType) => {
    const options = { charset, fieldType, outputType: 'json', filename: 'out/atlas.png' }
    const [ours, theirs] = [await bake('first.ttf', options), await bakeOriginal('first.ttf', options)]
    expect([ours.font.filename, ours.textures[0].filename]).toEqual([theirs.font.filename, theirs.textures[0].filename])
    expect(ours.font.settings).toMatchObject({
      opt: JSON.parse(JSON.stringify(theirs.font.settings.opt)),
      pages: ['atlas.png'],
    })

    // 2.7.0 adds the padding to base, and three times to yoffset. Later releases do not.
    const [font, { chars, common, kernings, ...rest }] = [ours, theirs].map((result) => JSON.parse(result.font.data))
    expect(font).toMatchObject({ ...rest, common: { ...common, base: common.base - 2 } })
    const [page, theirPage] = [ours, theirs].map((result) => decode(result.textures[0].texture))
    expect([...page.data.subarray(-4)]).toEqual([...theirPage.data.subarray(-4)])
    for (const theirChar of chars) {
      const char = font.chars.find(({ id }) => id === theirChar.id)
      expect(char).toEqual({ ...theirChar, x: char.x, y: char.y, yoffset: theirChar.yoffset - 4 })
      const [a, b] = [cellOf(page, char), cellOf(theirPage, theirChar)].map(medians)
      expect(a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / a.length).toBeLessThan(4)
    }
  })

  test.each(['xml', 'txt'])('%s has the same records with the same keys', async (outputType) => {
    const keys = ({ font }) =>
      new Set(
        font.data.split('\n').map((line) =>
          line
            .replace(/<\?.*|=("[^"]*"|\S+)|[<>/]/g, '')
            .match(/\w+/g)
            ?.sort()
            .join(),
        ),
      )
    const options = { charset: 'HI', outputType }
    expect([...keys(await bake('first.ttf', options)), undefined]).toEqual(
      expect.arrayContaining([...keys(await bakeOriginal('first.ttf', options))]),
    )
  })

  const save = ({ textures, font }) => {
    for (const { filename, texture } of textures) writeFileSync(`${filename}.png`, texture)
    writeFileSync(font.filename, font.data)
    writeFileSync('atlas.cfg', JSON.stringify(font.settings))
  }

  test.each([false, true])('the command adds to its atlas (smartSize %s)', async (smartSize) => {
    save(await bakeOriginal('first.ttf', { charset, filename: 'atlas', fontSize: 30, border: 2, smartSize }))
    const cells = readCells('first.fnt')
    expect(await runCommand(runMsdfBmfont, '-u atlas.cfg second.ttf')).toMatchObject({ code: 0, stderr: '' })
    expect(readCells('first.fnt')).toEqual(cells)
    const added = readCells('second.fnt')
    save(await bake('second.ttf', { charset, fontSize: 30 }))
    expect(added).toEqual(readCells('second.fnt'))
  })

  test('it adds to our atlas', async () => {
    save(await bake('first.ttf', { charset, filename: 'atlas' }))
    const cells = readCells('first.fnt')
    save(await bakeOriginal('second.ttf', { reuse: 'atlas.cfg' }))
    expect(readCells('first.fnt')).toEqual(cells)
    expect(readCells('second.fnt')).toHaveLength(charset.length)
  })
})

function medians(pixels) {
  return Array.from({ length: pixels.length / 4 }, (_, i) => pixels.slice(i * 4, i * 4 + 3).sort((a, b) => a - b)[1])
}
