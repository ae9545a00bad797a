import { LiveTexture } from './dynamic-texture.ts'
import { RangeAllocator } from './range-allocator.ts'
import { ROW_BITS } from './record-layout.ts'

const WIDTH = 1 << ROW_BITS
const LEAST_ROWS = 2
const TILE_TEXELS = 16
/** Addresses are stored as floats, which count exactly up to 2^24. */
const MOST_ROWS = 2 ** 24 / WIDTH

/** More text than the GPU's record texture can hold. */
class TextCapacityError extends Error {
  override name = 'TextCapacityError'
}

/** The memory that shaders read glyphs, cells and styles from: one float texture for every text. */
export class RecordHeap {
  readonly live = new LiveTexture(new Float32Array(WIDTH * LEAST_ROWS * 4), WIDTH, TILE_TEXELS, 1)
  readonly #ranges = new RangeAllocator()

  constructor() {
    this.#ranges.allocate(1)
  }

  /** The address of `size` texels, all zero. It may replace `live.data`. */
  allocate(size: number): number {
    const address = this.#ranges.allocate(size)
    const rows = Math.ceil(this.#ranges.top / WIDTH)
    if (rows <= this.live.height) return address

    const most = Math.min(this.live.maxSide, MOST_ROWS)
    if (rows > most) {
      this.#ranges.free(address, size)
      throw new TextCapacityError(`All texts together may have about ${most * WIDTH} glyphs. Dispose of some.`)
    }
    this.#resize(Math.min(Math.max(rows, Math.ceil(this.live.height * 1.5)), most))
    return address
  }

  free(address: number, size: number): void {
    this.clear(address, size)
    this.#ranges.free(address, size)
    const rows = Math.max(Math.ceil(this.#ranges.top / WIDTH) * 2, LEAST_ROWS)
    if (rows * 2 <= this.live.height) this.#resize(rows)
  }

  clear(address: number, size: number): void {
    if (size <= 0) return
    this.live.data.fill(0, address * 4, (address + size) * 4)
    this.live.touchRange(address, address + size)
  }

  copy(from: number, to: number, size: number): void {
    if (size <= 0) return
    this.live.data.copyWithin(to * 4, from * 4, (from + size) * 4)
    this.live.touchRange(to, to + size)
  }

  /** One float of a texel. */
  get(address: number, component: number): number {
    return this.live.data[address * 4 + component]
  }

  /** Writes one texel. An unchanged one is not uploaded. */
  set(address: number, x: number, y: number, z: number, w: number): void {
    const { data } = this.live
    const i = address * 4
    const { fround } = Math
    if (data[i] === fround(x) && data[i + 1] === fround(y) && data[i + 2] === fround(z) && data[i + 3] === fround(w))
      return
    // `|| 0` keeps a NaN, from a degenerate matrix say, off the GPU.
    data[i] = x || 0
    data[i + 1] = y || 0
    data[i + 2] = z || 0
    data[i + 3] = w || 0
    this.live.touchRange(address, address + 1)
  }

  #resize(rows: number): void {
    const data = new Float32Array(WIDTH * rows * 4)
    data.set(this.live.data.subarray(0, data.length))
    this.live.replace(data, WIDTH)
  }
}
