import {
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
import { CELL, NEIGHBOURS, PAINT, RUN_STYLE, TEXT } from '../gpu/record-layout.ts'
import {
  type Float,
  type Inputs,
  lfBox,
  lfImage,
  type LfInstance,
  lfInstance,
  lfIsLinked,
  lfIsMade,
  lfIsOutlinePass,
  lfRecord,
  lfTransform,
  multiply,
  type Vec2,
  type Vec3,
  type Vec4,
  vInstance,
  vSight,
} from './read-records.tsl.ts'
import { lfCoverage, lfOutlineDepth, lfSample } from './sample-field.tsl.ts'

/** The point of another transform's plane that is seen at the same place, and that plane's units for each of this one's. */
function lfReproject(point: Vec2, own: readonly Vec3[], [x, y, origin]: readonly Vec3[]): Vec3 {
  const offset = multiply(own, vec3(point, 1)).sub(origin).toVar()
  const normal = cross(x, y).toVar()
  const facing = dot(normal, vSight).toVar()
  const there = vec2(dot(cross(offset, y), vSight), dot(cross(x, offset), vSight)).div(facing)
  const scale = sqrt(length(cross(own[0], own[1])).div(length(normal)))
  return select(facing.equal(0), vec3(1e20, 1e20, 1), vec3(there, scale))
}

/** That of the instance's span or letter. */
function lfPaintOpacity(inputs: Inputs, { paint }: LfInstance): Float {
  const { a: opacity } = lfRecord(inputs, paint, PAINT.color)
  return select(lfIsLinked(paint), opacity, 1).toVar()
}

interface LfOverlaps {
  /** The most that another instance's fill covers. */
  readonly coverage: Float
  /** The weight of all the outlines here, when this instance's has 1. */
  readonly outlineWeight: Float
}

/**
 * `depth` is that in this instance's outline, and `shape` the outline's. A fill looks only at later instances, and with
 * a width in `shape` it counts only their strokes.
 */
export function lfOverlaps(
  inputs: Inputs,
  instance: LfInstance,
  point: Vec2,
  pixel: Float,
  shape: Vec4,
  depth: Float,
): LfOverlaps {
  const isOutline = lfIsOutlinePass()
  const list = lfRecord(inputs, instance.runStyle, RUN_STYLE.overlaps)
  const hasList = lfIsLinked(list.x).toVar()
  const clip = lfRecord(inputs, instance.text, TEXT.clip)
  const opacity = lfPaintOpacity(inputs, instance)
  const margin = shape.x.add(shape.y).add(length(shape.zw)).toVar()
  const transform = lfTransform(inputs, instance)
  const found = { coverage: float(0).toVar(), outlineWeight: float(1).toVar() }

  function add(other: LfInstance, there: Vec3): void {
    const theirPixel = pixel.mul(there.z).toVar()
    const image = lfImage(inputs, other, CELL.field)
    const grown = lfBox(image).add(vec4(-1, -1, 1, 1).mul(margin.add(theirPixel)))
    const box = clamp(grown, vec4(clip.xy, clip.xy), vec4(clip.zw, clip.zw)).toVar()
    const outside = max(box.xy.sub(there.xy), there.xy.sub(box.zw)).toVar()
    const isNear = max(outside.x, outside.y).lessThan(0)
    const isSameLayer = lfPaintOpacity(inputs, other).equal(opacity)
    If(isNear.and(lfIsMade(image)).and(isSameLayer), () => {
      const coverage = lfCoverage(image, lfSample(inputs, image, there.xy).distances.x, theirPixel).toVar()
      If(isOutline.or(margin.greaterThan(0)), () => {
        const theirs = lfOutlineDepth(inputs, other, image, there.xy.sub(shape.zw).toVar(), shape.xy, theirPixel)
        If(isOutline.not(), () => {
          const hollow = min(coverage, lfCoverage(image, theirs.x.sub(shape.x.mul(2)), theirPixel))
          coverage.subAssign(hollow)
        }).ElseIf(theirs.x.greaterThan(theirs.y.negate()), () => {
          const weight = exp(min(theirs.x.sub(depth).div(pixel.mul(sqrt(there.z)).mul(HANDOVER)), 20))
          found.outlineWeight.addAssign(weight)
        })
      })
      found.coverage.assign(max(found.coverage, coverage))
    })
  }

  const start = int(select(hasList, 0, select(isOutline, -NEIGHBOURS, 1))).toVar()
  const end = int(select(hasList, list.y, NEIGHBOURS + 1)).toVar()
  Loop({ start, end, type: 'int', condition: '<' }, ({ i }) => {
    const step = float(i).toVar()
    If(hasList, () => {
      const steps = lfRecord(inputs, list.x.add(float(i.shiftRight(2))))
      const part = i.bitAnd(3).toVar()
      step.assign(
        select(part.lessThan(2), select(part.equal(0), steps.x, steps.y), select(part.equal(2), steps.z, steps.w)),
      )
    })
    If(step.greaterThan(0).or(isOutline.and(step.lessThan(0))), () => {
      const other = lfInstance(inputs, float(vInstance.x).add(step))
      const isMoved = lfIsLinked(instance.transform).or(lfIsLinked(other.transform)).toVar()
      If(other.text.equal(instance.text).and(hasList.or(isMoved.not())), () => {
        const there = vec3(point, 1).toVar()
        If(isMoved, () => {
          there.assign(lfReproject(point, transform, lfTransform(inputs, other)))
        })
        add(other, there)
      })
    })
  })
  return found
}
