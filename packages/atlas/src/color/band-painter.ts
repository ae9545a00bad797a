import type { Box } from '../field/outline.ts'
import { type Matrix, multiply } from '../outline/matrix.ts'
import { createShader, resolveColor, type Shader } from './brushes.ts'
import { compositorOf } from './composite.ts'
import { drawMask, type Mask, type Polygon } from './coverage.ts'
import { intersect } from './measure-paints.ts'
import type { Clip, Fill, Group, Paint } from './paint-graph.ts'

/** What paints are confined to. With no mask, it is the whole of the area. */
interface Region {
  readonly area: Box
  readonly mask: Mask | undefined
}

/** A graph that is ready to be painted at one size. */
export interface Scene {
  readonly graph: readonly Paint[]
  readonly polygons: ReadonlyMap<Clip, Polygon | undefined>
  /** From font units to the picture's pixels. */
  readonly toPixels: Matrix
  readonly width: number
}

/** Less of a pixel than this changes no byte of it. Summing a row's coverage leaves such crumbs. */
const FAINT = 1 / 1024

const color = /* @__PURE__ */ new Float32Array(4)

/** Paints a scene a few rows at a time, so that the work can pause and its layers take little memory. */
export class BandPainter {
  readonly #scene: Scene
  readonly #foreground: number
  /** Layers and masks have the same rows, so one index serves both. */
  readonly #stride: number
  readonly #pixelCount: number
  /** By depth in the graph. A layer is premultiplied RGBA. */
  readonly #layers: Float32Array[] = []
  readonly #masks: Float32Array[] = []
  readonly #shaders = new Map<Fill, Shader | undefined>()
  #top = 0

  /** `foreground` is the grey level that stands for the text's colour. */
  constructor(scene: Scene, mostRows: number, foreground: number) {
    this.#scene = scene
    this.#foreground = foreground
    this.#stride = scene.width + 2
    this.#pixelCount = this.#stride * mostRows
  }

  /** Paints the rows from `top` up to `bottom` of a picture, as premultiplied RGBA. */
  paint(top: number, bottom: number, picture: Uint8Array): void {
    const { graph, width } = this.#scene
    this.#top = top
    const layer = this.#paintLayer(graph, { left: 0, top, right: width, bottom }, 0)
    for (let y = top; y < bottom; y++) {
      const from = 4 * this.#rowStart(y)
      const to = 4 * y * width
      for (let i = 0; i < 4 * width; i++) picture[to + i] = layer[from + i] * 255 + 0.5
    }
  }

  #rowStart(y: number): number {
    return (y - this.#top) * this.#stride
  }

  #paintLayer(paints: readonly Paint[], area: Box, depth: number): Float32Array {
    this.#layers[depth] ??= new Float32Array(4 * this.#pixelCount)
    const layer = this.#layers[depth]
    for (let y = area.top; y < area.bottom; y++) {
      layer.fill(0, 4 * (this.#rowStart(y) + area.left), 4 * (this.#rowStart(y) + area.right))
    }
    this.#paintAll(paints, layer, { area, mask: undefined }, depth + 1)
    return layer
  }

  #paintAll(paints: readonly Paint[], layer: Float32Array, region: Region, depth: number): void {
    for (const paint of paints) {
      if (paint.kind === 'clip') this.#clip(paint, layer, region, depth)
      else if (paint.kind === 'group') this.#composite(paint, layer, region, depth)
      else this.#fill(paint, layer, region)
    }
  }

  #clip(clip: Clip, layer: Float32Array, outer: Region, depth: number): void {
    const polygon = this.#scene.polygons.get(clip)
    const area = polygon && intersect(polygon.box, outer.area)
    if (!area) return
    this.#masks[depth] ??= new Float32Array(this.#pixelCount)
    const mask: Mask = { data: this.#masks[depth], stride: this.#stride, top: this.#top }
    drawMask(mask, polygon, area, outer.mask)
    this.#paintAll(clip.children, layer, { area, mask }, depth + 1)
  }

  #composite({ mode, children }: Group, layer: Float32Array, { area, mask }: Region, depth: number): void {
    const source = this.#paintLayer(children, area, depth)
    const composite = compositorOf(mode)
    for (let y = area.top; y < area.bottom; y++) {
      const row = this.#rowStart(y)
      for (let pixel = row + area.left; pixel < row + area.right; pixel++) {
        const coverage = mask ? mask.data[pixel] : 1
        const at = 4 * pixel
        if (coverage < FAINT || source[at + 3] + layer[at + 3] === 0) continue
        composite(source, layer, at, color)
        for (let c = 0; c < 4; c++) layer[at + c] += (color[c] - layer[at + c]) * coverage
      }
    }
  }

  #fill(fill: Fill, layer: Float32Array, { area, mask }: Region): void {
    const { brush } = fill
    let shader: Shader | undefined
    if (brush.kind === 'solid') {
      const [red, green, blue, alpha] = resolveColor(brush.color, this.#foreground)
      color.set([red * alpha, green * alpha, blue * alpha, alpha])
    } else {
      if (!this.#shaders.has(fill)) {
        this.#shaders.set(fill, createShader(brush, multiply(this.#scene.toPixels, fill.matrix), this.#foreground))
      }
      shader = this.#shaders.get(fill)
      if (!shader) return
    }
    for (let y = area.top; y < area.bottom; y++) {
      const row = this.#rowStart(y)
      for (let x = area.left; x < area.right; x++) {
        const coverage = mask ? mask.data[row + x] : 1
        if (coverage < FAINT) continue
        shader?.(x + 0.5, y + 0.5, color)
        const at = 4 * (row + x)
        const kept = 1 - color[3] * coverage
        layer[at] = layer[at] * kept + color[0] * coverage
        layer[at + 1] = layer[at + 1] * kept + color[1] * coverage
        layer[at + 2] = layer[at + 2] * kept + color[2] * coverage
        layer[at + 3] = layer[at + 3] * kept + color[3] * coverage
      }
    }
  }
}
