import { writeFileSync } from 'node:fs'
import { useEmptyFolder } from '@letterfield/testing/command'
import { decode, encode } from 'fast-png'
import { expect, test } from 'vitest'
import { encodePage, readPage } from './png.ts'

useEmptyFolder()

test('another decoder reads a page back exactly', () => {
  const page = { width: 3, height: 5, data: Uint8Array.from({ length: 60 }, (_, i) => i * i) }
  expect(decode(encodePage(page), { checkCrc: true })).toMatchObject(page)
})

test.each([
  ['grey', { channels: 1, data: Uint8Array.of(7) }, [7, 7, 7, 255]],
  ['grey with alpha', { channels: 2, data: Uint8Array.of(7, 9) }, [7, 7, 7, 9]],
  ['RGB', { channels: 3, data: Uint8Array.of(1, 2, 3) }, [1, 2, 3, 255]],
  ['16 bits', { channels: 4, depth: 16, data: Uint16Array.of(257, 514, 771, 1028) }, [1, 2, 3, 4]],
  ['a palette', { channels: 1, data: Uint8Array.of(0), palette: [[4, 5, 6]] }, [4, 5, 6, 255]],
])('a page saved as %s', (_, image, pixel) => {
  writeFileSync('a.png', encode({ width: 1, height: 1, ...image }))
  expect([...readPage('a.png').data]).toEqual(pixel)
})

test('a page past the limit is refused from its header', () => {
  writeFileSync('a.png', encode({ width: 16385, height: 1, channels: 1, data: new Uint8Array(16385) }).subarray(0, 33))
  expect(() => readPage('a.png')).toThrow('past the limit of 16384 px')
})
