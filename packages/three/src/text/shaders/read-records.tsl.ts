import { Vector2 } from 'three'
import { If, int, ivec2, max, select, texture, uniform, varyingProperty, vec2, vec3, vec4 } from 'three/tsl'
import type { Node, TextureNode } from 'three/webgpu'
import { CELL, LOOK, ROW_BITS } from '../gpu/record-layout.ts'
import { textResources } from '../gpu/text-resources.ts'

export type Bool = Node<'bool'>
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
/** Along the line of sight, in the space that poses are in. */
export const vSight = /* @__PURE__ */ varyingProperty('vec3', 'vLetterfieldSight') as unknown as Vec3
/** The glyph's address, negative in the outline pass. Integers are not interpolated. */
export const vGlyph = /* @__PURE__ */ varyingProperty('int', 'vLetterfieldGlyph') as unknown as Node<'int'>

export function lfRecord(address: Float, offset = 0): Vec4 {
  const index = int(address).add(offset).toVar()
  const texel = ivec2(index.bitAnd((1 << ROW_BITS) - 1), index.shiftRight(ROW_BITS))
  return inputs().records.sample(texel).setSampler(false).toVar()
}

/** A glyph's record and its look's links. */
export type LfGlyph = { pen: Vec2 } & Record<'cell' | 'look' | 'text' | 'scale' | 'paint' | 'pose', Float>

export function lfGlyph(address: Float): LfGlyph {
  const { xy: pen, z: cell, w: look } = lfRecord(address)
  const { x: text, y: scale, z: paint, w: pose } = lfRecord(look, LOOK.links)
  return { pen, cell, look, text, scale, paint, pose }
}

/** The columns of the matrix from the text's plane, as (x, y, 1), to where the glyph was moved. */
export function lfPose({ pose }: LfGlyph): Vec3[] {
  const columns = [vec3(1, 0, 0), vec3(0, 1, 0), vec3(0)].map((column) => column.toVar())
  If(pose.greaterThan(0), () => columns.forEach((column, i) => column.assign(lfRecord(pose, i).xyz)))
  return columns
}

/** A vector times the matrix with these columns. */
export function turn([x, y, z]: readonly Vec3[], vector: Vec3): Vec3 {
  return x.mul(vector.x).add(y.mul(vector.y)).add(z.mul(vector.z))
}

/** One layer of a glyph's cell, placed in the text's plane. */
export interface LfField {
  /** In the atlas. A bar has none, and keeps its size here. */
  readonly rectangle: Vec4
  /** The top left corner, the texels in a unit (0 for a bar), and the range in texels. */
  readonly frame: Vec4
}

export function lfField({ pen, cell, scale }: LfGlyph, layer: number): LfField {
  const address = max(cell, 0).toVar()
  const metrics = lfRecord(address, layer + CELL.metrics)
  const rectangle = lfRecord(address, layer + CELL.rectangle)
  const isBar = cell.lessThanEqual(0).toVar()
  const corner = pen.add(metrics.xy.mul(vec2(scale, scale.negate())))
  return {
    rectangle: select(isBar, vec4(0, 0, scale, cell.negate()), rectangle).toVar(),
    frame: select(isBar, vec4(pen, 0, 1), vec4(corner, metrics.z.div(max(scale, 1e-20)), metrics.w)).toVar(),
  }
}

/** minX, minY, maxX, maxY. */
export function lfBox({ rectangle, frame }: LfField): Vec4 {
  const size = rectangle.zw.div(select(frame.z.greaterThan(0), frame.z, 1)).toVar()
  return vec4(frame.x, frame.y.sub(size.y), frame.x.add(size.x), frame.y).toVar()
}
