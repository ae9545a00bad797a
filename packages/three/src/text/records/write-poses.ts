import { finite, lastAtOrBefore } from '@letterfield/core'
import { type Box3, type Curve, Matrix4, Quaternion, Vector3 } from 'three'
import { GLYPH, LINK, PAINT_SIZE, POSE_SIZE } from '../gpu/record-layout.ts'
import { textResources } from '../gpu/text-resources.ts'
import type { Letter } from '../state/letter.ts'
import type { Segment } from '../../layout/flatten-spans.ts'
import { resolveColor } from '../../layout/text-color.ts'
import type { TextValues } from '../text-properties.ts'
import type { TextRecords } from './text-records.ts'

const pose = /* @__PURE__ */ new Matrix4()
const step = /* @__PURE__ */ new Matrix4()
const turn = /* @__PURE__ */ new Quaternion()
const point = /* @__PURE__ */ new Vector3()
const right = /* @__PURE__ */ new Vector3()
const up = /* @__PURE__ */ new Vector3()
const normal = /* @__PURE__ */ new Vector3()

/** The matrix that carries the text's plane at some x onto a path. An open path runs on straight past its ends. */
function pathFrames({ path, pathOffset, pathUp }: TextValues): (x: number) => Matrix4 {
  const curve = path as Curve<Vector3>
  const length = curve.getLength() || 1
  const closed = curve.getPoint(0).distanceTo(curve.getPoint(1)) < length * 1e-6
  const start = finite('pathOffset', pathOffset, 0.5)
  return (x) => {
    const wanted = start + x / length
    const u = closed ? wanted - Math.floor(wanted) : Math.min(Math.max(wanted, 0), 1)
    // Flat curves give vectors with no z.
    const tangent = curve.getTangentAt(u)
    const at = curve.getPointAt(u)
    right.set(tangent.x, tangent.y, tangent.z ?? 0)
    point.set(at.x, at.y, at.z ?? 0).addScaledVector(right, (closed ? 0 : (wanted - u) * length) - x)
    if (pathUp) up.fromArray(pathUp).projectOnPlane(right)
    else up.set(-right.y, right.x, 0)
    if (up.lengthSq() < 1e-12) up.set(0, Math.abs(right.y) > 0.9 ? 0 : 1, Math.abs(right.y) > 0.9 ? 1 : 0)
    return step.makeBasis(right, up.normalize(), normal.crossVectors(right, up)).setPosition(point)
  }
}

/**
 * Writes a pose and a paint for each glyph record, from its letter and the path. Records past the letters are bars.
 * `centers` becomes the box around the glyphs' centres. Returns the greatest scale.
 */
export function writePoses(
  records: TextRecords,
  letters: readonly Letter[],
  values: TextValues,
  segments: readonly Segment[] | undefined,
  centers: Box3,
): number {
  const { heap } = textResources()
  const stride = POSE_SIZE + PAINT_SIZE
  const first = records.range('poses', records.count * stride)
  records.separateLooks()
  const frameAt = values.path ? pathFrames(values) : undefined
  let greatestScale = 1
  centers.makeEmpty()

  for (let i = 0; i < records.count; i++) {
    const glyph = records.glyphs + i
    const look = records.lookAddress(i)
    const size = heap.get(look, LINK.scale)
    const address = first + i * stride
    const letter = letters[i] as Letter | undefined
    const x = letter ? letter.center.x : heap.get(glyph, GLYPH.x) + size / 2
    const y = letter ? letter.center.y : heap.get(glyph, GLYPH.y)
    let paint = heap.get(look, LINK.paint)
    let moved = frameAt !== undefined
    pose.identity()

    if (letter) {
      const { offset, rotation, scale } = letter
      moved ||= offset.manhattanLength() !== 0 || scale.x !== 1 || scale.y !== 1
      moved ||= rotation.x !== 0 || rotation.y !== 0 || rotation.z !== 0
      pose.compose(point.set(x, y, 0).add(offset), turn.setFromEuler(rotation), up.set(scale.x, scale.y, 1))
      pose.multiply(step.makeTranslation(-x, -y, 0))
      greatestScale = Math.max(greatestScale, Math.abs(scale.x) || 0, Math.abs(scale.y) || 0)

      const segment = segments?.[lastAtOrBefore(segments, letter.paintedAs)]
      const { r, g, b } = resolveColor(letter.color ?? segment?.color)
      paint = address + POSE_SIZE
      heap.set(paint, r, g, b, Math.min(Math.max(letter.opacity, 0), 1) * (segment?.opacity ?? 1))
    }
    if (frameAt) pose.premultiply(frameAt(letter ? letter.footX + (letter.offset.x || 0) : x))

    const m = pose.elements
    heap.set(address, m[0], m[1], m[2], 0)
    heap.set(address + 1, m[4], m[5], m[6], 0)
    heap.set(address + 2, m[12], m[13], m[14], 0)
    heap.set(look, records.address, size, paint, moved ? address : 0)
    if (Number.isFinite(point.set(x, y, 0).applyMatrix4(pose).lengthSq())) centers.expandByPoint(point)
  }
  return greatestScale
}
