import { Vector2 } from 'three'
import { int, ivec2, max, select, texture, uniform, varyingProperty, vec2, vec4 } from 'three/tsl'
import type { Node, TextureNode } from 'three/webgpu'
import { CELL, GLYPH, ROW_BITS } from '../gpu/record-layout.ts'
import { textResources } from '../gpu/text-resources.ts'

export type Float = Node<'float'>
export type Vec2 = Node<'vec2'>
export type Vec3 = Node<'vec3'>
export type Vec4 = Node<'vec4'>

interface Inputs {
  readonly records: TextureNode
  readonly atlas: TextureNode
  readonly atlasSize: Vec2 & { value: Vector2 }
  readonly viewport: Vec3
}

let shared: Inputs | undefined

/** The uniforms of every text, brought up to date. The twin of shaders/records.glsl.ts starts here. */
export function inputs(): Inputs {
  const { heap, atlas, uniforms } = textResources()
  shared ??= {
    records: texture(heap.live.texture, vec2(0)),
    atlas: texture(atlas.live.texture, vec2(0)),
    atlasSize: uniform(new Vector2()),
    viewport: uniform(uniforms.letterfieldViewport.value),
  }
  shared.records.value = heap.live.texture
  shared.atlas.value = atlas.live.texture
  shared.atlasSize.value.set(atlas.live.width, atlas.live.height)
  return shared
}

export const vPoint = /* @__PURE__ */ varyingProperty('vec2', 'vLetterfieldPoint') as unknown as Vec2
export const vUv = /* @__PURE__ */ varyingProperty('vec2', 'vLetterfieldUv') as unknown as Vec2
/** The glyph's address, negative in the outline pass, and the draw's first address. Integers are not interpolated. */
export const vGlyph = /* @__PURE__ */ varyingProperty('ivec2', 'vLetterfieldGlyph') as unknown as Node<'ivec2'>

export function lfRecord(address: Float, offset = 0): Vec4 {
  const index = int(address).add(offset).toVar()
  const texel = ivec2(index.bitAnd((1 << ROW_BITS) - 1), index.shiftRight(ROW_BITS))
  return inputs().records.sample(texel).setSampler(false).toVar()
}

/** One layer of a glyph's cell, placed in the text's plane. */
export interface LfField {
  /** In the atlas. A bar has none, and keeps its size here. */
  readonly rectangle: Vec4
  /** The top left corner, the texels in a unit (0 for a bar), and the range in texels. */
  readonly frame: Vec4
}

export function lfField(glyph: Float, layer: number): LfField {
  const place = lfRecord(glyph, GLYPH.place)
  const cell = max(place.w, 0).toVar()
  const metrics = lfRecord(cell, layer + CELL.metrics)
  const rectangle = lfRecord(cell, layer + CELL.rectangle)
  const isBar = place.w.lessThan(0).toVar()
  const corner = place.xy.add(metrics.xy.mul(vec2(place.z, place.z.negate())))
  return {
    rectangle: select(isBar, vec4(0, 0, place.z, place.w.negate()), rectangle).toVar(),
    frame: select(isBar, vec4(place.xy, 0, 1), vec4(corner, metrics.z.div(max(place.z, 1e-20)), metrics.w)).toVar(),
  }
}

/** minX, minY, maxX, maxY. */
export function lfBox({ rectangle, frame }: LfField): Vec4 {
  const size = rectangle.zw.div(select(frame.z.greaterThan(0), frame.z, 1)).toVar()
  return vec4(frame.x, frame.y.sub(size.y), frame.x.add(size.x), frame.y).toVar()
}
