/** The types of AngelCode's blocks, and of ours, which holds as JSON whatever the others cannot. */
export const BLOCK = { info: 1, common: 2, pages: 3, chars: 4, kernings: 5, exact: 0x4c } as const
/** A block starts with its type in one byte and its size in four. */
export const BLOCK_HEADER_SIZE = 5
export const MAGIC = [0x42, 0x4d, 0x46]

/** A little-endian integer: its size in bytes, and whether it has a sign. */
type Integer = readonly [bytes: 1 | 2 | 4, signed: boolean]
/** The integers of a record, in order. */
export type Layout = readonly (readonly [name: string, type: Integer])[]

const U8: Integer = [1, false]
const I8: Integer = [1, true]
const U16: Integer = [2, false]
const I16: Integer = [2, true]
const I32: Integer = [4, true]

/** The masks of the info block's flags. The specification numbers bits from the most significant. */
export const INFO_FLAGS = { smooth: 0x80, unicode: 0x40, italic: 0x20, bold: 0x10, fixedHeight: 0x08 } as const
export const PACKED_FLAG = 0x01

/** Windows' character set numbers, by the names that the text format has for them. */
export const CHARSETS: Readonly<Record<string, number>> = {
  ANSI: 0,
  DEFAULT: 1,
  SYMBOL: 2,
  MAC: 77,
  SHIFTJIS: 128,
  HANGUL: 129,
  JOHAB: 130,
  GB2312: 134,
  CHINESEBIG5: 136,
  GREEK: 161,
  TURKISH: 162,
  VIETNAMESE: 163,
  HEBREW: 177,
  ARABIC: 178,
  BALTIC: 186,
  RUSSIAN: 204,
  THAI: 222,
  EASTEUROPE: 238,
  OEM: 255,
}

/**
 * The records of one version. Version 2 added `outline`, and a flag beside `packed` that the model has no place for.
 * Version 3 put the channels in that flag's stead, and widened the ids.
 */
export function layoutsOf(version: number): Record<'info' | 'common' | 'chars' | 'kernings', Layout> {
  const id = version < 3 ? U16 : I32
  const each = (type: Integer, names: string): Layout => names.split(' ').map((name) => [name, type])
  return {
    info: [
      ...each(I16, 'size'),
      ...each(U8, 'flags charset'),
      ...each(U16, 'stretchH'),
      ...each(U8, 'aa top right bottom left'),
      ...each(I8, 'across down'),
      ...(version < 2 ? [] : each(U8, 'outline')),
    ],
    common: [
      ...each(U16, 'lineHeight'),
      ...each(I16, 'base'),
      ...each(U16, 'scaleW scaleH pages'),
      ...each(U8, version < 3 ? 'flags' : 'flags alphaChnl redChnl greenChnl blueChnl'),
    ],
    chars: [
      ...each(id, 'id'),
      ...each(U16, 'x y width height'),
      ...each(I16, 'xoffset yoffset xadvance'),
      ...each(U8, 'page chnl'),
    ],
    kernings: [...each(id, 'first second'), ...each(I16, 'amount')],
  }
}

/** The bytes in one record. */
export function sizeOf(layout: Layout): number {
  return layout.reduce((sum, [, [bytes]]) => sum + bytes, 0)
}
