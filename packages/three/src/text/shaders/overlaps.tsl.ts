import {
  abs,
  clamp,
  cross,
  dot,
  float,
  If,
  int,
  length,
  Loop,
  max,
  min,
  select,
  exp,
  sqrt,
  vec2,
  vec3,
  vec4,
} from 'three/tsl'
import { LOOK, NEIGHBOURS, TEXT } from '../gpu/record-layout.ts'
import { HANDOVER } from '../../fonts/sampling.ts'
import {
  type Float,
  lfBox,
  lfField,
  type LfGlyph,
  lfGlyph,
  lfPose,
  lfRecord,
  turn,
  type Vec2,
  type Vec3,
  type Vec4,
  vGlyph,
  vSight,
} from './read-records.tsl.ts'
import { lfCoverage, lfOutlineDepth, lfSample } from './sample-field.tsl.ts'

// The twin of shaders/meet-others.glsl.ts.

/** The point of another pose's plane that is seen at the same place, and that plane's units for each of this one's. */
function lfCarry(point: Vec2, own: readonly Vec3[], [x, y, origin]: readonly Vec3[]): Vec3 {
  const away = turn(own, vec3(point, 1)).sub(origin).toVar()
  const normal = cross(x, y).toVar()
  const facing = dot(normal, vSight).toVar()
  const there = vec2(dot(cross(away, y), vSight), dot(cross(x, away), vSight)).div(facing)
  return select(
    facing.equal(0),
    vec3(1e20, 1e20, 1),
    vec3(there, sqrt(length(cross(own[0], own[1])).div(length(normal)))),
  )
}

function lfOpacity({ paint }: LfGlyph): Float {
  const { a: opacity } = lfRecord(paint)
  return select(paint.greaterThan(0), opacity, 1).toVar()
}

/**
 * The most that another glyph covers, and the weight of all the outlines here when this glyph's, at `depth`, has 1.
 * `halo` is the outline's shape. A fill meets only later glyphs, and with a width in `halo` it counts only their strokes.
 */
export function lfMeetOthers(
  glyph: LfGlyph,
  point: Vec2,
  pixel: Float,
  halo: Vec4,
  depth: Float,
): { covered: Float; weight: Float } {
  const outlining = vGlyph.lessThan(0).toVar()
  const met = { covered: float(0).toVar(), weight: float(1).toVar() }
  const list = lfRecord(glyph.look, LOOK.overlaps)
  const clip = lfRecord(glyph.text, TEXT.clip)
  const opacity = lfOpacity(glyph)
  const margin = halo.x.add(halo.y).add(length(halo.zw)).toVar()
  const pose = lfPose(glyph)
  const listed = list.y.greaterThan(0).toVar()

  const meet = (other: LfGlyph, there: Vec3): void => {
    const theirPixel = pixel.mul(there.z).toVar()
    const field = lfField(other, 0)
    const grown = lfBox(field).add(vec4(-1, -1, 1, 1).mul(margin.add(theirPixel)))
    const box = clamp(grown, vec4(clip.xy, clip.xy), vec4(clip.zw, clip.zw)).toVar()
    const outside = max(box.xy.sub(there.xy), there.xy.sub(box.zw)).toVar()
    const alike = lfOpacity(other).equal(opacity)
    If(max(outside.x, outside.y).lessThan(0).and(field.rectangle.z.greaterThan(0)).and(alike), () => {
      const covered = lfCoverage(field, lfSample(field, false, there.xy).distances.x, theirPixel).toVar()
      If(outlining.or(margin.greaterThan(0)), () => {
        const theirs = lfOutlineDepth(other, field, there.xy.sub(halo.zw).toVar(), halo.xy, theirPixel)
        If(outlining.not(), () => {
          covered.subAssign(min(covered, lfCoverage(field, theirs.x.sub(halo.x.mul(2)), theirPixel)))
        }).ElseIf(theirs.x.greaterThan(theirs.y.negate()), () => {
          met.weight.addAssign(exp(min(theirs.x.sub(depth).div(pixel.mul(sqrt(there.z)).mul(HANDOVER)), 20)))
        })
      })
      met.covered.assign(max(met.covered, covered))
    })
  }

  const start = int(select(listed, 0, select(outlining, -NEIGHBOURS, 1))).toVar()
  const end = int(select(listed, list.y, NEIGHBOURS + 1)).toVar()
  Loop({ start, end, type: 'int', condition: '<' }, ({ i }) => {
    const step = float(i).toVar()
    If(listed, () => {
      const [steps, part] = [lfRecord(list.x.add(float(i.shiftRight(2)))), i.bitAnd(3).toVar()]
      step.assign(
        select(part.lessThan(2), select(part.equal(0), steps.x, steps.y), select(part.equal(2), steps.z, steps.w)),
      )
    })
    If(step.greaterThan(0).or(outlining.and(step.lessThan(0))), () => {
      const other = lfGlyph(abs(float(vGlyph)).add(step))
      const moved = glyph.pose.add(other.pose).greaterThan(0).toVar()
      If(other.text.equal(glyph.text).and(listed.or(moved.not())), () => {
        const there = vec3(point, 1).toVar()
        If(moved, () => void there.assign(lfCarry(point, pose, lfPose(other))))
        meet(other, there)
      })
    })
  })
  return met
}
