import { joined } from '@letterfield/core'
import { CUBIC, LINE, MOVE, type Outline, QUADRATIC } from '../field/outline.ts'
import { contoursOf } from '../field/simplify.ts'
import { viewOf } from '../font-file/byte-reader.ts'

/** Operators of a Type 2 charstring. The first three are by an outline's verb. */
const OPERATORS: Record<number, number> = { [MOVE]: 21, [LINE]: 5, [CUBIC]: 8 }
const END_CHAR = 14
const FIXED_NUMBER = 255
const FIXED_ONE = 0x10000
/** In a DICT. */
const LONG_NUMBER = 29
const CHAR_STRINGS = 17
/** Version 1.0, the header's size, and that of an offset. */
const HEADER = [1, 0, 4, 4]

const bytesOf = (word: number): number[] => [word >> 24, word >> 16, word >> 8, word]

/** An INDEX: a count, the size of an offset, the offsets from 1, and the items. */
function writeIndex(items: readonly Uint8Array[]): Uint8Array {
  if (items.length === 0) return new Uint8Array(2)
  const head = new Uint8Array(3 + 4 * (items.length + 1))
  const view = viewOf(head)
  view.setUint16(0, items.length)
  view.setUint8(2, 4)
  let offset = 1
  for (let i = 0; i <= items.length; i++) {
    view.setUint32(3 + 4 * i, offset)
    offset += items[i]?.length ?? 0
  }
  return joined([head, ...items])
}

function writeCharString(outline: Outline): Uint8Array {
  const bytes: number[] = []
  const pen = [0, 0]
  const write = (verb: number, points: readonly number[]): void => {
    points.forEach((value, i) => {
      // Each step is from the rounded point before, so that errors do not add up.
      const fixed = Math.round(value * FIXED_ONE)
      bytes.push(FIXED_NUMBER, ...bytesOf(fixed - pen[i % 2]))
      pen[i % 2] = fixed
    })
    bytes.push(OPERATORS[verb])
  }
  for (const [start, ...steps] of contoursOf(outline)) {
    write(MOVE, start)
    for (const points of steps) {
      if (points.length !== 2 * QUADRATIC) write(points.length / 2, points)
      else write(CUBIC, asCubic(pen[0] / FIXED_ONE, pen[1] / FIXED_ONE, points))
    }
  }
  return Uint8Array.from([...bytes, END_CHAR])
}

function asCubic(fromX: number, fromY: number, [controlX, controlY, x, y]: readonly number[]): number[] {
  return [(fromX + 2 * controlX) / 3, (fromY + 2 * controlY) / 3, (x + 2 * controlX) / 3, (y + 2 * controlY) / 3, x, y]
}

/** A `CFF ` table with nothing but outlines, y up. That format holds both kinds of curve exactly. */
export function writeCFF(outlines: readonly Outline[]): Uint8Array {
  const beforeGlyphs = (glyphsAt: number): Uint8Array => {
    const name = new TextEncoder().encode('Typeface')
    const topDict = Uint8Array.from([LONG_NUMBER, ...bytesOf(glyphsAt), CHAR_STRINGS])
    // The last two are the strings and the subroutines.
    return joined([Uint8Array.from(HEADER), writeIndex([name]), writeIndex([topDict]), writeIndex([]), writeIndex([])])
  }
  return joined([beforeGlyphs(beforeGlyphs(0).length), writeIndex(outlines.map(writeCharString))])
}
