/* eslint-disable no-control-regex -- The signatures are bytes. */
import { OUTLINE_SIGNATURES } from './sniff-outline.ts'

const SIGNATURES = {
  ...OUTLINE_SIGNATURES,
  type1: /^(\x80\x01.{4})?%!(PS-AdobeFont|FontType1)/s,
  eot: /^.{8}(\0\0\x01|[\x01\x02]\0\x02)\0.{22}LP/s,
  pdf: /^%PDF-/,
  png: /^\x89PNG/,
  jpeg: /^\xff\xd8\xff/,
  gif: /^GIF8[79]a/,
  webp: /^RIFF.{4}WEBP/s,
  gzip: /^\x1f\x8b/,
  zip: /^PK\x03\x04/,
  lfs: /^version https:\/\/git-lfs/,
  html: /^(\xef\xbb\xbf)?\s*(<(!--[^>]*--|\?xml[^>]*)>\s*)*<(!doctype\s+html|html|head|body|script)\b/i,
  svg: /^(\xef\xbb\xbf)?\s*(<(!--[^>]*--|\?xml[^>]*)>\s*)*<(!doctype\s+svg|svg)\b/i,
}

/** The kinds of file that their first bytes give away. */
export type FileKind = keyof typeof SIGNATURES

/** Each kind of file in words, to follow "is" in an error message. */
export const FILE_KIND_NAMES: Readonly<Record<FileKind, string>> = {
  ttf: 'a TrueType font',
  otf: 'an OpenType font',
  ttc: 'a font collection',
  woff: 'a WOFF font',
  woff2: 'a WOFF2 font',
  type1: 'a PostScript Type 1 font',
  eot: 'an Embedded OpenType font',
  pdf: 'a PDF document',
  png: 'a PNG image',
  jpeg: 'a JPEG image',
  gif: 'a GIF image',
  webp: 'a WebP image',
  gzip: 'a gzip archive',
  zip: 'a zip archive',
  lfs: 'a Git LFS pointer',
  html: 'an HTML page',
  svg: 'an SVG document',
}

const HEAD_LENGTH = 1024

/** What a file is, by its first bytes or, once decoded, characters. BMFont descriptors and plain text give undefined. */
export function sniffFile(content: Uint8Array | string): FileKind | undefined {
  const head =
    typeof content === 'string'
      ? content.slice(0, HEAD_LENGTH)
      : String.fromCharCode(...content.subarray(0, HEAD_LENGTH))
  return (Object.keys(SIGNATURES) as FileKind[]).find((kind) => SIGNATURES[kind].test(head))
}

/** Whether a kind of file is a font that HarfBuzz reads, once it is decompressed. */
export function isOutlineFont(kind: FileKind | undefined): boolean {
  return kind === 'ttf' || kind === 'otf' || kind === 'ttc' || kind === 'woff' || kind === 'woff2'
}
