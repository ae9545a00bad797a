import { type Camera, Vector3, Vector4 } from 'three'
import { type AnyRenderer, currentViewport } from '../../three-internals.ts'
import { GlyphAtlas } from './glyph-atlas.ts'
import { GlyphQueue } from './glyph-queue.ts'
import { RecordHeap } from './record-heap.ts'

const viewport = /* @__PURE__ */ new Vector4()

/** What all texts share: two textures, and the size of the viewport that is being drawn. */
class TextResources {
  readonly heap = new RecordHeap()
  readonly atlas = new GlyphAtlas(this.heap)
  readonly queue = new GlyphQueue(this.atlas)
  /** The uniforms of every text material. The viewport is its width and height in device pixels, and their ratio. */
  readonly uniforms = {
    letterfieldRecords: { value: this.heap.live.texture },
    letterfieldAtlas: { value: this.atlas.live.texture },
    letterfieldViewport: { value: new Vector3(1, 1, 1) },
  }
  readonly #screenHeights = new WeakMap<Camera, number>()
  #texts = 0

  /** Runs before each draw. */
  prepare(renderer: AnyRenderer, camera: Camera): void {
    const { heap, atlas, uniforms } = this
    if (atlas.live.meet(renderer).maxSide < atlas.live.width) atlas.obeyLimit()
    heap.live.upload(renderer)
    atlas.live.upload(renderer)
    uniforms.letterfieldRecords.value = heap.live.texture
    uniforms.letterfieldAtlas.value = atlas.live.texture
    const { z: width, w: height } = currentViewport(renderer, viewport)
    uniforms.letterfieldViewport.value.set(width, height, renderer.getPixelRatio())
    this.#screenHeights.set(camera, height / renderer.getPixelRatio())
    this.queue.nextFrame()
  }

  /** The height in CSS pixels of the viewport in which a camera last saw text. Infinity if it has seen none. */
  screenHeightOf(camera: Camera): number {
    return this.#screenHeights.get(camera) ?? Infinity
  }

  retain(): void {
    this.#texts++
  }

  /** The last text to go takes the GPU's copies with it. The glyphs stay on the CPU for the next. */
  release(): void {
    if (--this.#texts > 0) return
    this.heap.live.releaseFromGPU()
    this.atlas.live.releaseFromGPU()
  }
}

let shared: TextResources | undefined

export function textResources(): TextResources {
  return (shared ??= new TextResources())
}
