import { bool, If, int, ivec2, max, texture, uniform, vec2, vec3, vec4 } from 'three/tsl'
import type { Node, TextureNode } from 'three/webgpu'
import { loadTexel } from '../../three-internals.ts'
import { CELL, IMAGE, IMAGE_KIND, NONE, ROW_BITS, RUN_STYLE } from '../gpu/record-layout.ts'
import type { TextResources } from '../gpu/text-resources.ts'
import type { Features } from './features.ts'

export type Bool = Node<'bool'>
export type Float = Node<'float'>
export type Vec2 = Node<'vec2'>
export type Vec3 = Node<'vec3'>
export type Vec4 = Node<'vec4'>

/** The uniforms of every text. */
export interface Uniforms {
  readonly records: TextureNode
  readonly atlas: TextureNode
  readonly texelSize: Vec2
  readonly viewport: Vec4
}

/** What a program is built from. */
export interface Inputs extends Uniforms {
  readonly features: Features
}

export function createUniforms({ heap, atlas, uniforms }: TextResources): Uniforms {
  return {
    records: texture(heap.texels.texture, vec2(0)),
    atlas: texture(atlas.texels.texture, vec2(0)),
    texelSize: uniform(uniforms.letterfieldTexelSize.value),
    viewport: uniform(uniforms.letterfieldViewport.value),
  }
}

/** Follows the textures, which are replaced when they grow. */
export function updateUniforms(uniforms: Uniforms, { heap, atlas }: TextResources): void {
  uniforms.records.value = heap.texels.texture
  uniforms.atlas.value = atlas.texels.texture
}

export function lfRecord({ records }: Inputs, address: Float, offset = 0): Vec4 {
  const index = int(address).add(offset).toVar()
  const texel = ivec2(index.bitAnd((1 << ROW_BITS) - 1), index.shiftRight(ROW_BITS))
  return loadTexel(records, texel).toVar()
}

// three 0.172 gives `notEqual` the type of its operands, so its result cannot be kept in a variable.

export function lfIsLinked(address: Float): Bool {
  return address.greaterThan(NONE)
}

export function lfHasFlag(flags: Float, flag: number): Bool {
  return int(flags).bitAnd(flag).greaterThan(0)
}

/** An instance's record and its run style's links. */
export type LfInstance = { pen: Vec2 } & Record<'cell' | 'runStyle' | 'text' | 'scale' | 'paint' | 'transform', Float>

export function lfInstance(inputs: Inputs, address: Float): LfInstance {
  const { xy: pen, z: cell, w: runStyle } = lfRecord(inputs, address)
  const { x: text, y: scale, z: paint, w: transform } = lfRecord(inputs, runStyle, RUN_STYLE.links)
  return { pen, cell, runStyle, text, scale, paint, transform }
}

/** The columns of the matrix from the text's plane, as (x, y, 1), to where the instance was moved. */
export function lfTransform(inputs: Inputs, { transform }: Pick<LfInstance, 'transform'>): Vec3[] {
  const columns = [vec3(1, 0, 0), vec3(0, 1, 0), vec3(0)].map((column) => column.toVar())
  if (!inputs.features.transforms) return columns
  If(lfIsLinked(transform), () => {
    columns.forEach((column, i) => column.assign(lfRecord(inputs, transform, i).xyz))
  })
  return columns
}

/** A vector times the matrix with these columns. */
export function multiply([x, y, z]: readonly Vec3[], vector: Vec3): Vec3 {
  return x.mul(vector.x).add(y.mul(vector.y)).add(z.mul(vector.z))
}

/** One image of an instance's cell. Its top left corner is in the text's plane, and all its other lengths are texels. */
export interface LfImage {
  readonly rectangle: Vec4
  readonly corner: Vec2
  readonly texelsPerUnit: Float
  readonly range: Float
  readonly kind: Float
  readonly padding: Float
}

export function lfImage(inputs: Inputs, { pen, cell, scale }: LfInstance, layer: number): LfImage {
  const metrics = lfRecord(inputs, cell, layer + IMAGE.metrics)
  const { x: kind, y: padding } = lfRecord(inputs, cell, layer + IMAGE.kind)
  return {
    rectangle: lfRecord(inputs, cell, layer + IMAGE.rectangle),
    corner: pen.add(metrics.xy.mul(vec2(scale, scale.negate()))).toVar(),
    texelsPerUnit: max(metrics.z.div(max(scale, 1e-20)), 1e-20).toVar(),
    range: metrics.w,
    kind,
    padding,
  }
}

export function lfIsMade({ kind }: LfImage): Bool {
  return kind.greaterThan(IMAGE_KIND.none)
}

export function lfIsSolid({ features }: Inputs, { kind }: LfImage): Bool {
  return features.solids ? kind.equal(IMAGE_KIND.solid) : bool(false)
}

export function lfIsWide({ kind }: LfImage): Bool {
  return kind.equal(IMAGE_KIND.wideField)
}

export function lfIsPicture({ features }: Inputs, { kind }: LfImage): Bool {
  if (!features.pictures) return bool(false)
  const { tintedPicture, colorPicture, foregroundPicture } = IMAGE_KIND
  return kind.equal(tintedPicture).or(kind.equal(colorPicture)).or(kind.equal(foregroundPicture))
}

/** A point of the text's plane, in texels right and down from the image's corner. */
export function lfToTexels({ corner, texelsPerUnit }: LfImage, point: Vec2): Vec2 {
  return point.sub(corner).mul(vec2(1, -1)).mul(texelsPerUnit).toVar()
}

/** The box around the image's ink, in the text's plane: minX, minY, maxX, maxY. */
export function lfBox({ rectangle, corner, texelsPerUnit, padding }: LfImage): Vec4 {
  const far = rectangle.zw.sub(padding).toVar()
  const inTexels = vec4(padding, far.y.negate(), far.x, padding.negate())
  return vec4(corner, corner).add(inTexels.div(texelsPerUnit)).toVar()
}

/** How far from the edge an image can be trusted, in the text's units. */
export function lfReach({ range, texelsPerUnit }: LfImage): Float {
  return max(range.mul(0.5).sub(0.5), 0).div(texelsPerUnit).toVar()
}

/** The instance's wide field, if it has one and `field` does not reach as far as is wanted. Otherwise `field`. */
export function lfWiden(inputs: Inputs, instance: LfInstance, field: LfImage, wanted: Float): LfImage {
  const image = {
    rectangle: field.rectangle.toVar(),
    corner: field.corner.toVar(),
    texelsPerUnit: field.texelsPerUnit.toVar(),
    range: field.range.toVar(),
    kind: field.kind.toVar(),
    padding: field.padding.toVar(),
  }
  If(wanted.greaterThan(lfReach(field)), () => {
    const wide = lfImage(inputs, instance, CELL.wideField)
    If(lfIsMade(wide), () => {
      image.rectangle.assign(wide.rectangle)
      image.corner.assign(wide.corner)
      image.texelsPerUnit.assign(wide.texelsPerUnit)
      image.range.assign(wide.range)
      image.kind.assign(wide.kind)
      image.padding.assign(wide.padding)
    })
  })
  return image
}
