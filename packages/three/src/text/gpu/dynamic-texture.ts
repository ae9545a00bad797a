import { weakReference, type WeakReference } from '@letterfield/core'
import { DataTexture, FloatType, LinearFilter } from 'three'
import { type AnyRenderer, maxTextureSize, survivesTextureDisposal, uploadRectangle } from '../../three-internals.ts'

/** Which tiles one renderer has yet to receive. */
interface Backlog {
  readonly renderer: WeakReference<AnyRenderer>
  readonly maxSide: number
  readonly mayDispose: boolean
  /** Undefined while the renderer lacks the whole texture. */
  tiles: Uint8Array | undefined
  /** The first and the last tile that has changed. With none, `first` is past `last`. */
  first: number
  last: number
}

/** Uploading a few clean tiles costs less than another call. */
const LONGEST_GAP = 2
/** A call costs about as much as sending this many bytes. */
const BYTES_PER_CALL = 2048

/** An RGBA texture that is edited on the CPU. Each renderer is sent only the tiles that changed since it last drew. */
export class DynamicTexture<Data extends Uint8Array | Float32Array> {
  data!: Data
  width!: number
  height!: number
  texture!: DataTexture
  /** What is being filled to take its place. It is uploaded as it fills, so that no frame has to send all of it. */
  successor: DynamicTexture<Data> | undefined
  #source!: DataTexture
  /** The rows from here on have never been written, and are not uploaded. */
  #firstBlankRow = 0
  #backlogs: Backlog[] = []
  readonly #byRenderer = new WeakMap<AnyRenderer, Backlog>()
  readonly #tileWidth: number
  readonly #tileHeight: number

  constructor(data: Data, width: number, tileWidth: number, tileHeight: number, content?: 'blank') {
    this.#tileWidth = tileWidth
    this.#tileHeight = tileHeight
    this.replace(data, width)
    if (content === 'blank') this.#firstBlankRow = 0
  }

  /** The longest side that every renderer seen so far allows. */
  get maxSide(): number {
    return this.#backlogs.reduce((least, { maxSide }) => Math.min(least, maxSide), Infinity)
  }

  /** Swaps in new content of any size, as a new `texture`. */
  replace(data: Data, width: number): void {
    if (this.texture) this.#retire(this.texture)
    this.data = data
    this.width = width
    this.height = data.length / 4 / width
    this.#firstBlankRow = this.height
    const create = (): DataTexture => {
      const texture = new DataTexture(data, width, this.height)
      if (data instanceof Float32Array) texture.type = FloatType
      else Object.assign(texture, { minFilter: LinearFilter, magFilter: LinearFilter })
      texture.needsUpdate = true
      return texture
    }
    this.texture = create()
    this.#source = create()
    for (const backlog of this.#backlogs) backlog.tiles = undefined
  }

  /** Swaps in the successor, with all that renderers have received of it. */
  adoptSuccessor(): void {
    const next = this.successor as DynamicTexture<Data>
    this.#retire(this.texture)
    this.data = next.data
    this.width = next.width
    this.height = next.height
    this.texture = next.texture
    this.successor = undefined
    this.#source = next.#source
    this.#firstBlankRow = next.#firstBlankRow
    for (const backlog of this.#backlogs) {
      const renderer = backlog.renderer.deref()
      const received = renderer && next.#byRenderer.get(renderer)
      Object.assign(backlog, received ?? { tiles: undefined })
    }
  }

  /** Frees the GPU's copies. The next draw uploads it whole. */
  releaseFromGPU(): void {
    this.successor?.releaseFromGPU()
    this.#dispose(this.texture)
    // Without a new version, an older WebGPURenderer goes on binding the copy that it destroyed.
    this.texture.needsUpdate = true
    for (const backlog of this.#backlogs) backlog.tiles = undefined
  }

  #retire(texture: DataTexture): void {
    // Draws that are recorded but not yet submitted may still read it.
    queueMicrotask(() => {
      this.#dispose(texture)
      // Materials point to it until their next draw, which may never come.
      texture.image = { data: this.data.slice(0, 4), width: 1, height: 1 }
    })
  }

  #dispose(texture: DataTexture): void {
    if (this.#backlogs.every(({ mayDispose }) => mayDispose)) texture.dispose()
  }

  /** Marks texels `[start, end)`, counted along the rows, as changed. For tiles that are one row high. */
  markRange(start: number, end: number): void {
    if (end <= start) return
    const first = Math.floor(start / this.#tileWidth)
    const last = Math.floor((end - 1) / this.#tileWidth)
    for (const backlog of this.#backlogs) this.#markTiles(backlog, first, last)
  }

  markRectangle(x: number, y: number, width: number, height: number): void {
    this.#firstBlankRow = Math.max(this.#firstBlankRow, y + height)
    const columns = this.width / this.#tileWidth
    const left = Math.floor(x / this.#tileWidth)
    const right = Math.floor((x + width - 1) / this.#tileWidth)
    for (let row = Math.floor(y / this.#tileHeight); row * this.#tileHeight < y + height; row++) {
      for (const backlog of this.#backlogs) this.#markTiles(backlog, row * columns + left, row * columns + right)
    }
  }

  #markTiles(backlog: Backlog, first: number, last: number): void {
    const { tiles } = backlog
    if (!tiles) return
    for (let tile = first; tile <= last; tile++) tiles[tile] = 1
    if (first < backlog.first) backlog.first = first
    if (last > backlog.last) backlog.last = last
  }

  /** Starts tracking a renderer, and learns its limit. */
  track(renderer: AnyRenderer): Backlog {
    let backlog = this.#byRenderer.get(renderer)
    if (!backlog) {
      backlog = {
        renderer: weakReference(renderer),
        maxSide: maxTextureSize(renderer),
        mayDispose: survivesTextureDisposal(renderer),
        tiles: undefined,
        first: 0,
        last: -1,
      }
      this.#byRenderer.set(renderer, backlog)
      this.#backlogs = [...this.#backlogs.filter((each) => each.renderer.deref()), backlog]
    }
    return backlog
  }

  /** Brings a renderer's copy up to date. */
  upload(renderer: AnyRenderer): void {
    const backlog = this.track(renderer)
    if (!backlog.tiles) {
      backlog.tiles = new Uint8Array((this.width / this.#tileWidth) * (this.height / this.#tileHeight))
      this.#uploadWhole(renderer)
    } else if (backlog.first <= backlog.last) {
      this.#uploadTiles(renderer, backlog.tiles, backlog.first, backlog.last)
      backlog.tiles.fill(0, backlog.first, backlog.last + 1)
    }
    backlog.first = 2 ** 30
    backlog.last = -1
    this.successor?.upload(renderer)
  }

  #uploadWhole(renderer: AnyRenderer): void {
    const { texture, width, height } = this
    const rows = this.#firstBlankRow
    // Without it, three only allocates. It is set again, since three uploads by itself after a lost context.
    texture.source.dataReady = rows === height
    renderer.initTexture(texture)
    texture.source.dataReady = true
    if (rows > 0 && rows < height) uploadRectangle(renderer, texture, this.#source, 0, 0, width, rows)
  }

  #uploadTiles(renderer: AnyRenderer, tiles: Uint8Array, first: number, last: number): void {
    const [across, down] = [this.#tileWidth, this.#tileHeight]
    const columns = this.width / across
    const send = (column: number, row: number, width: number, height: number): void =>
      uploadRectangle(renderer, this.texture, this.#source, column * across, row * down, width * across, height * down)

    const tileBytes = across * down * 4 * this.data.BYTES_PER_ELEMENT
    let cost = 0
    for (let tile = first; tile <= last; tile++) {
      if (!tiles[tile]) continue
      const joinsPrevious = tile > first && tiles[tile - 1] && tile % columns > 0
      cost += joinsPrevious ? tileBytes : tileBytes + BYTES_PER_CALL
    }
    const top = Math.floor(first / columns)
    const rows = Math.floor(last / columns) - top + 1
    if (cost > rows * columns * tileBytes) return send(0, top, columns, rows)

    let start = first
    while (start <= last) {
      const row = Math.floor(start / columns)
      let end = start + 1
      for (let tile = end; tile < (row + 1) * columns && tile <= end + LONGEST_GAP; tile++) {
        if (tiles[tile]) end = tile + 1
      }
      // Whole rows go together.
      if (end - start === columns) {
        const clean = tiles.indexOf(0, end)
        end = clean < 0 ? tiles.length : clean - (clean % columns)
      }
      send(start - row * columns, row, Math.min(end - start, columns), Math.ceil((end - start) / columns))
      // `last` has changed, so the search ends there at the latest.
      start = end > last ? end : tiles.indexOf(1, end)
    }
  }
}
