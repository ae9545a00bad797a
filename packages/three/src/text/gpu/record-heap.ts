import { DynamicTexture } from './dynamic-texture.ts'
import { RangeAllocator } from './range-allocator.ts'
import { NONE, ROW_BITS } from './record-layout.ts'

const WIDTH = 1 << ROW_BITS
const LEAST_ROWS = 2
/** Half a megabyte, which is not worth winning back. */
const SPARE_ROWS = 16
/** A range of this many texels or more leaves a share of its size free below it. */
const LARGE_RANGE = SPARE_ROWS * WIDTH
const GAP_SHARE = 1 / 16
const TILE_TEXELS = 16
/** Addresses are stored as floats, which count exactly up to 2^24. */
const MOST_ROWS = 2 ** 24 / WIDTH

/** More text than the GPU's record texture can hold. */
export class TextCapacityError extends Error {
  override name = 'TextCapacityError'
}

/** The memory that shaders read glyphs, cells and styles from: one float texture for every text. It is only written. */
export class RecordHeap {
  readonly texels = new DynamicTexture(new Float32Array(WIDTH * LEAST_ROWS * 4), WIDTH, TILE_TEXELS, 1)
  readonly #ranges = new RangeAllocator()
  /** The texels that are allocated. */
  #used = 0

  constructor() {
    this.#ranges.allocate(NONE + 1)
  }

  /** Whether a few records near its end keep it far larger than it need be. */
  get isSparse(): boolean {
    return this.#ranges.top > this.#used * 4 + SPARE_ROWS * WIDTH
  }

  /** The address of `size` texels, all zero, or undefined if there is no room. It may replace `texels.data`. */
  tryAllocate(size: number): number | undefined {
    const address = this.#takeRange(size)
    const rows = Math.ceil(this.#ranges.top / WIDTH)
    const fits = rows <= this.texels.height
    if (!fits && rows > this.#mostRows) {
      this.#ranges.free(address, size)
      return undefined
    }
    this.#used += size
    if (!fits) this.#resize(Math.min(Math.max(rows, Math.ceil(this.texels.height * 1.5)), this.#mostRows))
    return address
  }

  /** As `tryAllocate`, but it throws a `TextCapacityError` if there is no room. */
  allocate(size: number): number {
    const address = this.tryAllocate(size)
    if (address !== undefined) return address
    throw new TextCapacityError(`All texts together may have about ${this.#mostRows * WIDTH} glyphs. Dispose of some.`)
  }

  free(address: number, size: number): void {
    this.clear(address, size)
    this.#ranges.free(address, size)
    this.#used -= size
    const rows = Math.max(Math.ceil(this.#ranges.top / WIDTH) * 2, LEAST_ROWS)
    if (rows * 2 <= this.texels.height) this.#resize(rows)
  }

  clear(address: number, size: number): void {
    if (size <= 0) return
    this.texels.data.fill(0, address * 4, (address + size) * 4)
    this.texels.markRange(address, address + size)
  }

  /** Moves records to a new address, as they are. */
  copy(from: number, to: number, size: number): void {
    if (size <= 0) return
    this.texels.data.copyWithin(to * 4, from * 4, (from + size) * 4)
    this.texels.markRange(to, to + size)
  }

  /** Writes one texel. An unchanged one is not uploaded. */
  set(address: number, x: number, y: number, z: number, w: number): void {
    const { data } = this.texels
    const i = address * 4
    const { fround } = Math
    if (data[i] === fround(x) && data[i + 1] === fround(y) && data[i + 2] === fround(z) && data[i + 3] === fround(w))
      return
    // `|| 0` keeps a NaN, from a degenerate matrix say, off the GPU.
    data[i] = x || 0
    data[i + 1] = y || 0
    data[i + 2] = z || 0
    data[i + 3] = w || 0
    this.texels.markRange(address, address + 1)
  }

  /** The heap shrinks only from its end. So the labels that come after a long text get a gap before it, if there is room. */
  #takeRange(size: number): number {
    const ranges = this.#ranges
    const address = ranges.allocate(size)
    const gap = Math.floor(size * GAP_SHARE)
    const isLast = address + size === ranges.top
    if (size < LARGE_RANGE || !isLast || (ranges.top + gap) * 2 > this.#mostRows * WIDTH) return address
    ranges.free(address, size)
    const start = ranges.allocate(gap + size)
    ranges.free(start, gap)
    return start + gap
  }

  get #mostRows(): number {
    return Math.min(this.texels.maxSide, MOST_ROWS)
  }

  #resize(rows: number): void {
    const data = new Float32Array(WIDTH * rows * 4)
    data.set(this.texels.data.subarray(0, data.length))
    this.texels.replace(data, WIDTH)
  }
}
