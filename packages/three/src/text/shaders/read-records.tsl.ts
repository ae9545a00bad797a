import { Vector2 } from 'three'
import { float, If, int, ivec2, max, select, texture, uniform, varyingProperty, vec2, vec3, vec4 } from 'three/tsl'
import type { Node, TextureNode } from 'three/webgpu'
import { loadTexel } from '../../three-internals.ts'
import { IMAGE, IMAGE_KIND, NONE, PASS, ROW_BITS, RUN_STYLE } from '../gpu/record-layout.ts'
import type { TextResources } from '../gpu/text-resources.ts'

export type Bool = Node<'bool'>
export type Float = Node<'float'>
export type Vec2 = Node<'vec2'>
export type Vec3 = Node<'vec3'>
export type Vec4 = Node<'vec4'>

/** The uniforms of every text. */
export interface Inputs {
  readonly records: TextureNode
  readonly atlas: TextureNode
  readonly atlasSize: Vec2 & { value: Vector2 }
  readonly viewport: Vec3
}

export function createInputs({ heap, atlas, uniforms }: TextResources): Inputs {
  return {
    records: texture(heap.texels.texture, vec2(0)),
    atlas: texture(atlas.texels.texture, vec2(0)),
    atlasSize: uniform(new Vector2()),
    viewport: uniform(uniforms.letterfieldViewport.value),
  }
}

/** Follows the textures, which are replaced when they grow. */
export function updateInputs(inputs: Inputs, { heap, atlas }: TextResources): void {
  inputs.records.value = heap.texels.texture
  inputs.atlas.value = atlas.texels.texture
  inputs.atlasSize.value.set(atlas.texels.width, atlas.texels.height)
}

/** In the text's plane. */
export const vPoint = /* @__PURE__ */ varyingProperty('vec2', 'vLetterfieldPoint') as unknown as Vec2
export const vUv = /* @__PURE__ */ varyingProperty('vec2', 'vLetterfieldUv') as unknown as Vec2
/** Along the line of sight, in the space that transforms lead to. */
export const vSight = /* @__PURE__ */ varyingProperty('vec3', 'vLetterfieldSight') as unknown as Vec3
/** The instance's address, and the pass. Integers are not interpolated. */
export const vInstance = /* @__PURE__ */ varyingProperty('ivec2', 'vLetterfieldInstance') as unknown as Node<'ivec2'>

export function lfRecord({ records }: Inputs, address: Float, offset = 0): Vec4 {
  const index = int(address).add(offset).toVar()
  const texel = ivec2(index.bitAnd((1 << ROW_BITS) - 1), index.shiftRight(ROW_BITS))
  return loadTexel(records, texel).toVar()
}

export function lfIsLinked(address: Float): Bool {
  // three 0.172 gives `notEqual` the type of its operands, so its result cannot be kept in a variable.
  return address.greaterThan(NONE)
}

/** Whether a text's settings have a flag. */
export function lfHasFlag(settings: Vec4, flag: number): Bool {
  return int(settings.z).bitAnd(flag).notEqual(0)
}

export function lfIsOutlinePass(): Bool {
  return float(vInstance.y).equal(PASS.outline).toVar()
}

/** An instance's record and its run style's links. */
export type LfInstance = { pen: Vec2 } & Record<'cell' | 'runStyle' | 'text' | 'scale' | 'paint' | 'transform', Float>

export function lfInstance(inputs: Inputs, address: Float): LfInstance {
  const { xy: pen, z: cell, w: runStyle } = lfRecord(inputs, address)
  const { x: text, y: scale, z: paint, w: transform } = lfRecord(inputs, runStyle, RUN_STYLE.links)
  return { pen, cell, runStyle, text, scale, paint, transform }
}

/** The columns of the matrix from the text's plane, as (x, y, 1), to where the instance was moved. */
export function lfTransform(inputs: Inputs, { transform }: LfInstance): Vec3[] {
  const columns = [vec3(1, 0, 0), vec3(0, 1, 0), vec3(0)].map((column) => column.toVar())
  If(lfIsLinked(transform), () => {
    columns.forEach((column, i) => column.assign(lfRecord(inputs, transform, i).xyz))
  })
  return columns
}

/** A vector times the matrix with these columns. */
export function multiply([x, y, z]: readonly Vec3[], vector: Vec3): Vec3 {
  return x.mul(vector.x).add(y.mul(vector.y)).add(z.mul(vector.z))
}

/** One image of an instance's cell, placed in the text's plane. */
export interface LfImage {
  /** In the atlas. A solid keeps its size here. */
  readonly rectangle: Vec4
  /** The top left corner. */
  readonly corner: Vec2
  readonly texelsPerUnit: Float
  /** In texels. */
  readonly range: Float
  readonly kind: Float
}

export function lfImage(inputs: Inputs, { pen, cell, scale }: LfInstance, layer: number): LfImage {
  const metrics = lfRecord(inputs, cell, layer + IMAGE.metrics)
  return {
    rectangle: lfRecord(inputs, cell, layer + IMAGE.rectangle),
    corner: pen.add(metrics.xy.mul(vec2(scale, scale.negate()))).toVar(),
    texelsPerUnit: metrics.z.div(max(scale, 1e-20)).toVar(),
    range: metrics.w,
    kind: lfRecord(inputs, cell, layer + IMAGE.kind).x,
  }
}

export const lfIsMade = ({ kind }: LfImage): Bool => kind.notEqual(IMAGE_KIND.none)
export const lfIsSolid = ({ kind }: LfImage): Bool => kind.equal(IMAGE_KIND.solid)
export const lfIsWide = ({ kind }: LfImage): Bool => kind.equal(IMAGE_KIND.wideField)

export function lfIsPicture({ kind }: LfImage): Bool {
  return kind.equal(IMAGE_KIND.tintedPicture).or(kind.equal(IMAGE_KIND.colorPicture))
}

/** minX, minY, maxX, maxY. */
export function lfBox(image: LfImage): Vec4 {
  const { rectangle, corner, texelsPerUnit } = image
  const size = rectangle.zw.div(select(lfIsSolid(image), 1, max(texelsPerUnit, 1e-20))).toVar()
  return vec4(corner.x, corner.y.sub(size.y), corner.x.add(size.x), corner.y).toVar()
}
