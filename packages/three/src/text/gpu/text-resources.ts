import { type Camera, type Material, Vector3, Vector4 } from 'three'
import { type AnyRenderer, currentViewport, viewHeight } from '../../three-internals.ts'
import { GlyphAtlas } from './glyph-atlas.ts'
import { GlyphQueue } from './glyph-queue.ts'
import { RecordHeap } from './record-heap.ts'

const viewport = /* @__PURE__ */ new Vector4()

/** What all texts share: two textures, and the size of the viewport that is being drawn. */
export class TextResources {
  readonly heap = new RecordHeap()
  readonly atlas = new GlyphAtlas(this.heap)
  readonly queue = new GlyphQueue(this.atlas)
  /** The uniforms of every text material. The viewport is its width and height in device pixels, and how many of those stand for a CSS pixel. */
  readonly uniforms = {
    letterfieldRecords: { value: this.heap.texels.texture },
    letterfieldAtlas: { value: this.atlas.texels.texture },
    letterfieldViewport: { value: new Vector3(1, 1, 1) },
  }
  /** The materials that draw with these textures, by the material that each is derived from and by its pass. */
  readonly derivedMaterials = new WeakMap<Material, Partial<Record<string, Material>>>()
  readonly #screenHeights = new WeakMap<Camera, number>()
  #texts = 0

  /** Runs before each draw. */
  prepare(renderer: AnyRenderer, camera: Camera): void {
    const { heap, atlas, uniforms } = this
    if (atlas.texels.track(renderer).maxSide < atlas.texels.width) atlas.obeyLimit()
    heap.texels.upload(renderer)
    atlas.texels.upload(renderer)
    uniforms.letterfieldRecords.value = heap.texels.texture
    uniforms.letterfieldAtlas.value = atlas.texels.texture
    const { z: width, w: height } = currentViewport(renderer, camera, viewport)
    const cssHeight = viewHeight(renderer, camera, viewport)
    uniforms.letterfieldViewport.value.set(width, height, height / cssHeight)
    this.#screenHeights.set(camera, cssHeight)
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
    this.#texts--
    if (this.#texts > 0) return
    this.heap.texels.releaseFromGPU()
    this.atlas.texels.releaseFromGPU()
  }
}

let shared: TextResources | undefined

/** The resources of this page. Only a mesh's constructor and `loadFont` look them up, and pass them on. */
export function sharedResources(): TextResources {
  shared ??= new TextResources()
  return shared
}
