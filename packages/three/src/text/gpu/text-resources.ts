import { type Camera, type Material, Vector2, Vector4 } from 'three'
import { fontSupport } from '../../fonts/lazy.ts'
import { type AnyRenderer, currentViewport, isMultisampled, viewHeight } from '../../three-internals.ts'
import { GlyphAtlas } from './glyph-atlas.ts'
import type { GlyphQueue } from './glyph-queue.ts'
import { RecordHeap } from './record-heap.ts'

const viewport = /* @__PURE__ */ new Vector4()

/** What all texts share: two textures, and the size of the viewport that is being drawn. */
export class TextResources {
  readonly heap = new RecordHeap()
  readonly atlas = new GlyphAtlas(this.heap)
  /** Undefined until glyphs are first asked for. */
  queue: GlyphQueue | undefined
  /** The uniforms of every text material. */
  readonly uniforms = {
    letterfieldRecords: { value: this.heap.texels.texture },
    letterfieldAtlas: { value: this.atlas.texels.texture },
    /** As a share of the atlas. */
    letterfieldTexelSize: { value: new Vector2() },
    /** Its width and height in device pixels, how many of those stand for a CSS pixel, and 1 if it is multisampled. */
    letterfieldViewport: { value: new Vector4(1, 1, 1, 0) },
  }
  /** The materials that draw with these textures, by the material that each is derived from and by its role and features. */
  readonly derivedMaterials = new WeakMap<Material, Partial<Record<string, Material>>>()
  readonly #screens = new WeakMap<Camera, { width: number; height: number }>()
  /** The viewport of each draw that is under way. WebGPURenderer draws a shadow map in the middle of its first receiver. */
  readonly #viewports: Vector4[] = []
  #drawDepth = 0
  #texts = 0

  /** Shrinks the atlas, if it is larger than a renderer allows. */
  obeyLimitOf(renderer: AnyRenderer): void {
    const { texels } = this.atlas
    if (texels.track(renderer).maxSide < texels.width) this.queue?.obeyLimit()
  }

  /** Runs before each draw. */
  prepare(renderer: AnyRenderer, camera: Camera): void {
    const { heap, atlas, uniforms } = this
    this.obeyLimitOf(renderer)
    heap.texels.upload(renderer)
    atlas.texels.upload(renderer)
    uniforms.letterfieldRecords.value = heap.texels.texture
    uniforms.letterfieldAtlas.value = atlas.texels.texture
    uniforms.letterfieldTexelSize.value.set(1 / atlas.texels.width, 1 / atlas.texels.height)
    const { z: width, w: height } = currentViewport(renderer, camera, viewport)
    const cssHeight = viewHeight(renderer, camera, viewport)
    uniforms.letterfieldViewport.value.set(width, height, height / cssHeight, Number(isMultisampled(renderer)))
    const screen = this.#screens.get(camera) ?? { width: 0, height: 0 }
    screen.width = (cssHeight * width) / height
    screen.height = cssHeight
    this.#screens.set(camera, screen)
    this.queue?.nextFrame()
  }

  /** The queue, for code that has a loaded font in hand. Its own code arrives with the first font. */
  openQueue(): GlyphQueue {
    const { GlyphQueue } = fontSupport()
    this.queue ??= new GlyphQueue(this.atlas)
    return this.queue
  }

  /** Prepares a draw that `endDraw` ends. */
  beginDraw(renderer: AnyRenderer, camera: Camera): void {
    this.prepare(renderer, camera)
    this.#viewports[this.#drawDepth] ??= new Vector4()
    this.#viewports[this.#drawDepth].copy(this.uniforms.letterfieldViewport.value)
    this.#drawDepth++
  }

  /** Goes back to the draw that this one interrupted, if there is one. */
  endDraw(): void {
    this.#drawDepth = Math.max(this.#drawDepth - 1, 0)
    if (this.#drawDepth > 0) this.uniforms.letterfieldViewport.value.copy(this.#viewports[this.#drawDepth - 1])
  }

  /** Whether the target that is being drawn to has several samples for each pixel. */
  get isMultisampled(): boolean {
    return this.uniforms.letterfieldViewport.value.w === 1
  }

  /** The size in CSS pixels of the viewport in which a camera last saw text. */
  screenOf(camera: Camera): Readonly<{ width: number; height: number }> | undefined {
    return this.#screens.get(camera)
  }

  /** Its height. Infinity if the camera has seen no text. */
  screenHeightOf(camera: Camera): number {
    return this.#screens.get(camera)?.height ?? Infinity
  }

  retain(): void {
    this.#texts++
  }

  /** The last text to go takes the GPU's copies with it. The glyphs stay on the CPU for the next. */
  release(): void {
    this.queue?.scheduleTrim()
    this.queue?.unblock()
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
