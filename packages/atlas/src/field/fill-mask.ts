import { grown } from '@letterfield/core'
import type { Loops } from './loops.ts'

/** Samples along each side of a square. A row of them is one byte. */
export const SAMPLES = 8
/** Blank rows above and below, so that a look at a sample's neighbours needs no bounds check. */
const MARGIN = 4

/**
 * The exact fill of a boundary, sampled finely in each square between four texel centres. Squares are numbered like the
 * texel at their top left. Bit `n` of a byte is the `n`th sample from the left.
 */
export class FillMask {
  bits = new Uint8Array(0)
  /** Bytes from one row of samples to the next. */
  stride = 0
  private rows = 0

  /** The byte of a square's first row. */
  offset(column: number, row: number): number {
    return (row * SAMPLES + MARGIN) * this.stride + column + 1
  }

  /** Whether the four samples around a point are all ink, or all blank. Texel centres are at whole numbers. */
  isAround(x: number, y: number, isInk: boolean): boolean {
    const sample = Math.floor(x * SAMPLES - 0.5)
    const at = (Math.floor(y * SAMPLES - 0.5) + MARGIN) * this.stride + (sample >> 3) + 1
    const pair = (byte: number): number => ((this.bits[byte] | (this.bits[byte + 1] << 8)) >> (sample & 7)) & 3
    return pair(at) + pair(at + this.stride) === (isInk ? 6 : 0)
  }

  draw(loops: Loops, width: number, height: number): void {
    const { count, x, y, bulge, next } = loops
    // A blank byte on each side, and whole 32-bit words.
    this.stride = (width + 5) & ~3
    this.rows = height * SAMPLES
    const size = (this.rows + 2 * MARGIN) * this.stride
    const bits = (this.bits = grown(this.bits, size)).fill(0, 0, size)
    for (let i = 0; i < count; i++) {
      const j = next[i]
      if (bulge[i] === 0) this.cross(x[i], y[i], x[j], y[j])
      else {
        const rise = bulge[i] / loops.length(i)
        const middleX = (x[i] + x[j]) / 2 - (y[j] - y[i]) * rise
        const middleY = (y[i] + y[j]) / 2 + (x[j] - x[i]) * rise
        this.cross(x[i], y[i], middleX, middleY)
        this.cross(middleX, middleY, x[j], y[j])
      }
    }

    // Each sample is the parity of the crossings up to it. Loops are closed, so every row ends outside.
    const words = new Int32Array(bits.buffer, 0, size >> 2)
    for (let at = 0, carry = 0; at < words.length; at++) {
      let word = words[at]
      word ^= word << 1
      word ^= word << 2
      word ^= word << 4
      word ^= word << 8
      word ^= word << 16
      words[at] = word ^= carry
      carry = word >> 31
    }
  }

  /** Flips the first sample to the right of a line, in each row that it crosses. */
  private cross(x0: number, y0: number, x1: number, y1: number): void {
    const { bits, stride } = this
    const toSamples = SAMPLES / 2 + 0.5
    const first = Math.max(Math.ceil(Math.min(y0, y1) * SAMPLES - toSamples), 0) | 0
    const end = Math.min(Math.ceil(Math.max(y0, y1) * SAMPLES - toSamples), this.rows) | 0
    const slope = (x1 - x0) / (y1 - y0)
    let position = x0 * SAMPLES - toSamples + (first - (y0 * SAMPLES - toSamples)) * slope + SAMPLES + 1
    for (let row = first; row < end; row++, position += slope) {
      const sample = Math.min(Math.max(position | 0, 0), stride * SAMPLES - 1)
      bits[(row + MARGIN) * stride + (sample >> 3)] ^= 1 << (sample & 7)
    }
  }
}
