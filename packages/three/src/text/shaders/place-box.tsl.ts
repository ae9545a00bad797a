// Turns a vertex of the grid into a corner of a background or a highlight.
import { abs, cos, cross, dot, float, If, max, min, select, sin, vec2, vec3, vec4 } from 'three/tsl'
import { BOX, FRAGMENT_FLAG, TEXT } from '../gpu/record-layout.ts'
import { lfLift } from './depth-order.tsl.ts'
import { CURVED_MARGIN } from './depth-order.ts'
import { lfPassPlacement, lfPixelSize, lfPlacePoint, lfTextMatrix, type PlacedVertex } from './place-point.tsl.ts'
import {
  type Float,
  type Inputs,
  lfRecord,
  lfTransform,
  multiply,
  type Vec2,
  type Vec3,
  type Vec4,
} from './read-records.tsl.ts'
import { vBorder, vBox, vBoxEdge, vColor, vStyle, vUv } from './varyings.tsl.ts'

/** The transform to the plane that touches a curved text at a point, with that point as its origin. */
export function lfTangentPlane(
  { features }: Inputs,
  transform: readonly Vec3[],
  curveRadius: Float,
  point: Vec2,
): Vec3[] {
  const plane = [transform[0], transform[1], multiply(transform, vec3(point, 1).toVar())].map((column) =>
    column.toVar(),
  )
  if (!features.curve) return plane
  If(curveRadius.notEqual(0), () => {
    const angle = plane[2].x.div(curveRadius).toVar()
    const bend = [
      vec3(cos(angle), 0, sin(angle)).toVar(),
      vec3(0, 1, 0),
      vec3(sin(angle).negate(), 0, cos(angle)).toVar(),
    ]
    plane[2].subAssign(vec3(plane[2].x, 0, curveRadius))
    for (const column of plane) column.assign(multiply(bend, column))
    plane[2].addAssign(vec3(0, 0, curveRadius))
  })
  return plane
}

/** Where strips meet, both must come to the very same point, which `mix` does not promise. */
export function lfPointIn(box: Vec4, cut: Vec4, corner: Vec2): Vec2 {
  const inside = min(max(box, vec4(cut.xy, cut.xy)), vec4(cut.zw, cut.zw)).toVar()
  return inside.xy.mul(corner.oneMinus()).add(inside.zw.mul(corner)).toVar()
}

export function lfPlaceBox(inputs: Inputs, box: Float, gridCorner: Vec2): PlacedVertex {
  const links = lfRecord(inputs, box, BOX.links)
  const text = links.x
  const settings = lfRecord(inputs, text, TEXT.settings)
  const matrix = lfTextMatrix(inputs, text, settings.z)
  const transform = lfTransform(inputs, { transform: links.w })
  const isMirrored = dot(matrix[0], cross(matrix[1], matrix[2])).lessThan(0).toVar()
  const corner = select(isMirrored, gridCorner.yx, gridCorner).toVar()

  // A box may be large, so each corner has a margin of its own pixel's size.
  const shape = lfRecord(inputs, box, BOX.shape)
  const cut = lfRecord(inputs, box, BOX.cut)
  const halfSize = shape.zw.sub(shape.xy).mul(0.5).toVar()
  const plane = lfTangentPlane(inputs, transform, settings.y, lfPointIn(shape, cut, corner))
  const widest = select(settings.y.equal(0), max(halfSize.x, halfSize.y).mul(2), abs(settings.y).mul(CURVED_MARGIN))
  const margin = min(lfPixelSize(inputs, matrix, plane, vec4(0)), vec2(widest)).toVar()
  const point = lfPointIn(shape.add(vec4(margin.negate(), margin)), cut, corner)
  const block = lfRecord(inputs, text, TEXT.block)
  const style = lfRecord(inputs, box, BOX.style)
  const placed = lfPlacePoint(inputs, matrix, transform, settings.y, isMirrored, point)
  lfLift(inputs, placed, matrix, text, settings.z, style.w)
  vUv.assign(point.sub(block.xy).div(max(block.zw.sub(block.xy), 1e-20)))

  vBox.assign(vec4(point.sub(shape.xy).sub(halfSize), halfSize))
  vBoxEdge.assign(style.xy)
  vColor.assign(lfRecord(inputs, box, BOX.fill))
  vBorder.assign(lfRecord(inputs, box, BOX.border))
  vStyle.assign(vec4(float(FRAGMENT_FLAG.box).add(style.z.mul(FRAGMENT_FLAG.hasColor)), 0, 1, 1))
  if (inputs.features.placement) lfPassPlacement(inputs, text, settings.z)
  return placed
}
