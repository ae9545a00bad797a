import { copyFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runMsdfBmfont } from '@letterfield/cli'
import { readCells } from '@letterfield/testing/atlas-files'
import { runCommand, useEmptyFolder } from '@letterfield/testing/command'
import { parseBMFont } from 'letterfield/core'
import { beforeEach, expect, test } from 'vitest'
import { BARE_DESCRIPTOR, DESCRIPTORS } from './descriptors.ts'

useEmptyFolder()
beforeEach(() => cpSync(join(import.meta.dirname, 'baked'), '.', { recursive: true }))

const read = (path) => parseBMFont(readFileSync(path))

/** Blocks at 20 px, where 50 of its units are a pixel. A cell is the ink and half the range on each side. */
function expectBlocks({ info, common, chars, kernings }, range) {
  const pad = range / 2
  const cell = (character, xadvance, [left, top, width, height]) => ({
    id: character.codePointAt(0),
    xadvance,
    xoffset: left - pad,
    yoffset: top - pad,
    width: width + range,
    height: height + range,
  })
  expect([info.size, common.lineHeight, common.base]).toEqual([20, 20, 16])
  expect(chars).toMatchObject([
    { id: 32, xadvance: 5 },
    cell('A', 14, [1, 2, 12, 14]),
    cell('L', 12, [2, 2, 9, 14]),
    cell('V', 14, [1, 2, 12, 14]),
    cell('_', 18, [1, 16, 16, 4]),
  ])
  expect(kernings).toEqual([{ first: 65, second: 86, amount: -2 }])
}

test.each(DESCRIPTORS)('%s is read', (path, fieldType, distanceRange, pages) => {
  const font = read(path)
  expectBlocks(font, distanceRange)
  expect(font).toMatchObject({ pages, distanceField: { fieldType, distanceRange } })
})

test('a descriptor with no distance field is read', () => {
  const font = read(BARE_DESCRIPTOR)
  expectBlocks(font, 4)
  expect(font.pages).toEqual(['atlas.0.png', 'atlas.1.png'])
})

test.each([
  ['xml/atlas.cfg', 'xml/NAME.fnt', '-r 6', /^<\?xml/],
  ['json/atlas.cfg', 'json/NAME.json', '-r 4', /^\{/],
  ['txt/atlas.0.cfg', 'txt/NAME.fnt', '-t sdf', /^info /],
])('%s takes another font, with its settings and in its free space', async (cfg, pattern, flags, format) => {
  const run = async (args) => expect(await runCommand(runMsdfBmfont, args)).toMatchObject({ code: 0 })
  const [first, second] = ['blocks', 'second'].map((name) => pattern.replace('NAME', name))
  const before = { cells: readCells(first), pages: read(first).pages }
  copyFileSync('blocks.ttf', 'second.ttf')
  writeFileSync('charset.txt', 'I')

  await run(`-u ${cfg} -i charset.txt second.ttf`)
  expect(readCells(first)).toEqual(before.cells)
  expect(readFileSync(second, 'utf8')).toMatch(format)
  expect(read(second)).toMatchObject({ pages: before.pages, chars: [{ id: 73, xadvance: 8 }] })

  await run(`-s 20 ${flags} -i charset.txt -o alone/atlas second.ttf`)
  expect(readCells(second)).toEqual(readCells('alone/second.fnt'))
})
