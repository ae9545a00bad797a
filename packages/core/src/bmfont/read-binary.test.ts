import { expect, test } from 'vitest'
import { parseBMFont } from './index.ts'

const u16 = (...values) => values.flatMap((value) => [value & 255, (value >> 8) & 255])
const u32 = (...values) => values.flatMap((value) => u16(value, value >> 16))
const name = (text) => [...Buffer.from(text, 'latin1'), 0]

/** A file laid out by AngelCode's specification and its list of changes. Version 2 sets its `encoded` bit. */
function file(version, id = 0x416) {
  const block = (type, bytes) => [type, ...u32(bytes.length + (version < 3 ? 4 : 0)), ...bytes]
  const ids = version < 3 ? u16 : u32
  const outline = version > 1 ? [9] : []
  const channels = version > 2 ? [1, 2, 3, 4] : []
  return Uint8Array.from([
    ...[...Buffer.from('BMF'), version],
    ...block(1, [...u16(-24), 0b1001_0000, 204, ...u16(90), 2, 1, 2, 3, 4, 5, 254, ...outline, ...name('Café')]),
    ...block(2, [...u16(30, 22, 256, 512, 2), version === 2 ? 0b11 : 1, ...channels]),
    ...block(3, [...name('a_9.png'), ...name('a_10.png')]),
    ...block(4, [...ids(id), ...u16(300, 2, 3, 4, -5, -6, 7), 1, 8]),
    ...block(5, [...ids(0x416, 65), ...u16(-3)]),
  ])
}

test.each([1, 2, 3])('version %i', (version) => {
  expect(parseBMFont(file(version))).toStrictEqual({
    pages: ['a_9.png', 'a_10.png'],
    chars: [{ id: 0x416, x: 300, y: 2, width: 3, height: 4, xoffset: -5, yoffset: -6, xadvance: 7, page: 1, chnl: 8 }],
    kernings: [{ first: 0x416, second: 65, amount: -3 }],
    info: {
      ...{ face: 'Café', size: -24, smooth: 1, unicode: 0, italic: 0, bold: 1, charset: 'RUSSIAN', stretchH: 90 },
      ...{ aa: 2, padding: [1, 2, 3, 4], spacing: [5, -2], ...(version > 1 && { outline: 9 }) },
    },
    common: {
      ...{ lineHeight: 30, base: 22, scaleW: 256, scaleH: 512, pages: 2, packed: 1 },
      ...(version > 2 && { alphaChnl: 1, redChnl: 2, greenChnl: 3, blueChnl: 4 }),
    },
  })
})

test('the placeholder and characters beyond the BMP', () => {
  expect(parseBMFont(file(3, 0xffffffff)).chars[0].id).toBe(-1)
  expect(parseBMFont(file(3, 0x1f600)).chars[0].id).toBe(0x1f600)
})

test('unknown blocks and padding are passed over', () => {
  expect(parseBMFont(Uint8Array.of(...file(3), 9, ...u32(2), 1, 2, 0, 0, 0))).toEqual(parseBMFont(file(3)))
})

test('a later version is refused', () => expect(() => parseBMFont(file(4))).toThrow(/byte 3: binary version 4/))

test('a file cut anywhere but before its optional last block is refused', () => {
  const bytes = file(3)
  for (let length = 3; length < bytes.length; length++) {
    if (length !== bytes.length - 15) expect(() => parseBMFont(bytes.subarray(0, length))).toThrow(/cut off/)
  }
})

test('a block that claims gigabytes is refused', () => {
  expect(() => parseBMFont(Uint8Array.of(...file(3), 4, ...u32(-1)))).toThrow(/block 4 lacks 4294967295/)
})
