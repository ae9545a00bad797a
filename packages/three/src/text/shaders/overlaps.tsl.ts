import {
  bool,
  clamp,
  cross,
  dot,
  exp,
  float,
  If,
  int,
  length,
  Loop,
  max,
  min,
  select,
  sqrt,
  vec2,
  vec3,
  vec4,
} from 'three/tsl'
import { HANDOVER } from '../../fonts/sampling.ts'
import { CELL, LONGEST_LIST, NEIGHBOURS, NONE, PAINT, RUN_STYLE, TEXT } from '../gpu/record-layout.ts'
import {
  type Float,
  type Inputs,
  lfBox,
  lfImage,
  type LfInstance,
  lfInstance,
  lfIsLinked,
  lfIsMade,
  lfRecord,
  lfToTexels,
  lfTransform,
  lfWiden,
  multiply,
  type Vec2,
  type Vec3,
  type Vec4,
} from './read-records.tsl.ts'
import { lfCoverage, lfCoverageAt, lfOutlineDepth, lfSlope } from './sample-field.tsl.ts'
import { lfIsOutlinePass, lfOwnAddress, vInstance, vSight } from './varyings.tsl.ts'

/** The point of another transform's plane that is seen at the same place, and that plane's units for each of this one's. */
export function lfReproject(point: Vec2, sight: Vec3, own: readonly Vec3[], [x, y, origin]: readonly Vec3[]): Vec3 {
  const offset = multiply(own, vec3(point, 1)).sub(origin).toVar()
  const normal = cross(x, y).toVar()
  const facing = dot(normal, sight).toVar()
  const there = vec2(dot(cross(offset, y), sight), dot(cross(x, offset), sight)).div(facing)
  const scale = sqrt(length(cross(own[0], own[1])).div(length(normal)))
  return select(facing.equal(0), vec3(1e20, 1e20, 1), vec3(there, scale))
}

/** That of the instance's span or letter. */
export function lfPaintOpacity(inputs: Inputs, { paint }: LfInstance): Float {
  if (!inputs.features.translucency) return float(1)
  const { a: opacity } = lfRecord(inputs, paint, PAINT.color)
  return select(lfIsLinked(paint), opacity, 1).toVar()
}

/**
 * The most that another instance's fill covers, and the weight of all the outlines here when this instance's has 1.
 * `depth` is that in this instance's outline, and `shape` the outline's. A fill looks only at later instances, and with
 * a width in `shape` it counts only their strokes.
 */
export function lfOverlaps(inputs: Inputs, instance: LfInstance, pixel: Float, shape: Vec4, depth: Float): Vec2 {
  const { features } = inputs
  const isOutline = lfIsOutlinePass(inputs)
  const point = vInstance.xy
  const address = lfOwnAddress()
  const list = features.translucency ? lfRecord(inputs, instance.runStyle, RUN_STYLE.overlaps) : vec4(NONE)
  const hasList = lfIsLinked(list.x).toVar()
  const opacity = lfPaintOpacity(inputs, instance)
  const margin = shape.x.add(shape.y).add(length(shape.zw)).toVar()
  const mostCoverage = float(0).toVar()
  const outlineWeight = float(1).toVar()

  function add(other: LfInstance, there: Vec3): void {
    const theirPixel = pixel.mul(there.z).toVar()
    const image = lfImage(inputs, other, CELL.field)
    const reach = margin.add(theirPixel).add(image.padding.div(image.texelsPerUnit))
    const box = lfBox(image)
      .add(vec4(-1, -1, 1, 1).mul(reach))
      .toVar()
    if (features.transforms) {
      const clip = lfRecord(inputs, instance.text, TEXT.clip)
      box.assign(clamp(box, vec4(clip.xy, clip.xy), vec4(clip.zw, clip.zw)))
    }
    const outside = max(box.xy.sub(there.xy), there.xy.sub(box.zw)).toVar()
    const isNear = max(outside.x, outside.y).lessThan(0)
    const isSameLayer = lfPaintOpacity(inputs, other).equal(opacity)
    If(isNear.and(lfIsMade(image)).and(isSameLayer), () => {
      const coverage = lfCoverageAt(inputs, image, there.xy, theirPixel)
      if (features.outlinePass || features.stroke) {
        If(isOutline.or(margin.greaterThan(0)), () => {
          const wide = lfWiden(inputs, other, image, shape.x.add(shape.y).add(theirPixel.mul(0.5)))
          const theirs = lfOutlineDepth(inputs, wide, lfToTexels(wide, there.xy.sub(shape.zw)), shape.xy, theirPixel)
          If(isOutline.not(), () => {
            const inner = vec2(theirs.x.sub(shape.x.mul(2)), theirPixel).mul(image.texelsPerUnit)
            coverage.subAssign(min(coverage, lfCoverage(inner.x, lfSlope(image, inner.y))))
          }).ElseIf(theirs.x.greaterThan(theirs.y.negate()), () => {
            outlineWeight.addAssign(exp(min(theirs.x.sub(depth).div(pixel.mul(sqrt(there.z)).mul(HANDOVER)), 20)))
          })
        })
      }
      mostCoverage.assign(max(mostCoverage, coverage))
    })
  }

  const start = int(select(hasList, 0, select(isOutline, -NEIGHBOURS, 1))).toVar()
  const end = int(select(hasList, min(list.y, LONGEST_LIST), NEIGHBOURS + 1)).toVar()
  Loop({ start, end, type: 'int', condition: '<' }, ({ i }) => {
    const step = float(i).toVar()
    if (features.translucency) {
      If(hasList, () => {
        const steps = lfRecord(inputs, list.x.add(float(i.shiftRight(2))))
        const part = i.bitAnd(3).toVar()
        step.assign(
          select(part.lessThan(2), select(part.equal(0), steps.x, steps.y), select(part.equal(2), steps.z, steps.w)),
        )
      })
    }
    If(step.greaterThan(0).or(isOutline.and(step.lessThan(0))), () => {
      const other = lfInstance(inputs, address.add(step))
      const isMoved = bool(false).toVar()
      if (features.transforms) isMoved.assign(lfIsLinked(instance.transform).or(lfIsLinked(other.transform)))
      If(other.text.equal(instance.text).and(hasList.or(isMoved.not())), () => {
        const there = vec3(point, 1).toVar()
        if (features.transforms) {
          If(isMoved, () => {
            there.assign(lfReproject(point, vSight, lfTransform(inputs, instance), lfTransform(inputs, other)))
          })
        }
        add(other, there)
      })
    })
  })
  return vec2(mostCoverage, outlineWeight).toVar()
}
