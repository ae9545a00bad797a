import { expect, test } from 'vitest'
import { sniffFile } from './sniff.ts'

test.each([
  ['\0\x01\0\0\0\x0e', 'ttf'],
  ['true\0\x0e', 'ttf'],
  ['OTTO', 'otf'],
  ['ttcf', 'ttc'],
  ['wOFF', 'woff'],
  ['wOF2', 'woff2'],
  ['\x89PNG\r\n', 'png'],
  ['RIFF\n\0\0\0WEBP', 'webp'],
  ['\xef\xbb\xbf\n<!DOCTYPE HTML>', 'html'],
  ['<?xml version="1.0"?>\n<!-- drawn by hand -->\n<svg>', 'svg'],
  ['<?xml version="1.0"?><font>', undefined],
  ['true story', undefined],
  ['', undefined],
])('%j is %s', (head, kind) => expect(sniffFile(Buffer.from(head, 'latin1'))).toBe(kind))
