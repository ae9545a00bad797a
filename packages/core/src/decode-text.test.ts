import { expect, test } from 'vitest'
import { decodeText, detectText } from './decode-text.ts'

const hex = (digits) => Buffer.from(digits.replaceAll(' ', ''), 'hex')
const declared = (encoding, digits) => Buffer.concat([Buffer.from(`<?xml encoding="${encoding}"?>`), hex(digits)])

test.each([
  ['utf-8', '41 c3a9 f09f9880'],
  ['utf-8', 'efbbbf 41 c3a9 f09f9880'],
  ['utf-16le', 'fffe 4100 e900 3dd800de'],
  ['utf-16le', '4100 e900 3dd800de'],
  ['utf-16be', 'feff 0041 00e9 d83dde00'],
  ['utf-16be', '0041 00e9 d83dde00'],
  ['utf-32le', 'fffe0000 41000000 e9000000 00f60100'],
  ['utf-32be', '0000feff 00000041 000000e9 0001f600'],
])('%s from %s', (encoding, digits) => {
  expect(detectText(hex(digits))).toEqual({ text: 'Aé😀', encoding, guessed: false })
})

test('other bytes are Windows-1252, marked as a guess', () => {
  expect(detectText(hex('80 93 e9'))).toEqual({ text: '€“é', encoding: 'windows-1252', guessed: true })
})

test('one stray byte leaves the rest of a UTF-8 file alone', () => {
  expect(detectText(hex('c3a9 c3a9 a0 c3a9 c3a9'))).toEqual({ text: 'éé\ufffdéé', encoding: 'utf-8', guessed: true })
})

test('an XML declaration names the code page, unless the bytes are UTF-8 after all', () => {
  expect(decodeText(declared('windows-1251', 'c6'))).toMatch(/>Ж$/)
  expect(decodeText(declared('windows-1251', 'd096'))).toMatch(/>Ж$/)
  expect(decodeText(declared('UTF-8', 'e9'))).toMatch(/>é$/)
  expect(decodeText(declared('unheard-of', 'e9'))).toMatch(/>é$/)
})

test("the caller's encoding yields only to a byte-order mark", () => {
  expect(decodeText(hex('82a0'), 'shift_jis')).toBe('あ')
  expect(decodeText(hex('efbbbf e38182'), 'shift_jis')).toBe('あ')
})
