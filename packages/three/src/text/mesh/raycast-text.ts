import { type Bounds, finite } from '@letterfield/core'
import {
  BackSide,
  FrontSide,
  type Intersection,
  Matrix4,
  type Object3D,
  Ray,
  type Raycaster,
  type Side,
  Sphere,
  Vector2,
  Vector3,
} from 'three'
import { borderBox, isCutOffByCorner } from '../state/box-style.ts'
import { orientationMatrix } from '../state/orientation.ts'
import type { TextContent } from '../state/text-content.ts'
import type { TextValues } from '../text-properties.ts'
import { clippedBlock } from './text-bounds.ts'

const scratch = /* @__PURE__ */ new Matrix4()
const ray = /* @__PURE__ */ new Ray()
const right = /* @__PURE__ */ new Vector3()
const up = /* @__PURE__ */ new Vector3()

/** A hit in the text's own space, with the point of the flat layout that it shows. */
interface LocalHit {
  readonly point: Vector3
  readonly normal: Vector3
  readonly x: number
  readonly y: number
}

function hitPlane(): LocalHit[] {
  const t = -ray.origin.z / ray.direction.z
  if (!(t >= 0 && t < Infinity)) return []
  const point = ray.at(t, new Vector3())
  return [{ point, normal: new Vector3(0, 0, 1), x: point.x, y: point.y }]
}

function hitCylinder(radius: number, [left]: Bounds): LocalHit[] {
  const { origin: from, direction } = ray
  const a = direction.x ** 2 + direction.z ** 2
  const b = from.x * direction.x + (from.z - radius) * direction.z
  const root = Math.sqrt(b * b - a * (from.x ** 2 + (from.z - radius) ** 2 - radius ** 2))
  const turn = Math.abs(radius) * 2 * Math.PI
  return [(-b - root) / a, (-b + root) / a]
    .filter((t) => t >= 0)
    .map((t) => {
      const point = ray.at(t, new Vector3())
      const angle = Math.atan2(point.x / radius, 1 - point.z / radius)
      const x = angle * radius - Math.floor((angle * radius - left) / turn) * turn
      return { point, normal: new Vector3(-Math.sin(angle), 0, Math.cos(angle)), x, y: point.y }
    })
}

/** A text on a path has no block to hit, so each letter is a ball of one em. */
function hitLetters({ layout, transforms, em }: TextContent): LocalHit[] {
  if (!transforms) return []
  const glyphs = layout.keepGlyphs()
  const ball = new Sphere(new Vector3(), em / 2)
  let nearest: LocalHit[] = []
  let least = Infinity
  for (let instance = 0; instance < glyphs.inkedCount; instance++) {
    const ink = glyphs.inkOf(glyphs.inked[instance])
    const x = (ink[0] + ink[2]) / 2
    const y = (ink[1] + ink[3]) / 2
    transforms.read(instance, right, up, ball.center)
    ball.center.addScaledVector(right, x)
    ball.center.addScaledVector(up, y)
    const miss = ray.distanceSqToPoint(ball.center)
    if (miss >= least || !ray.intersectsSphere(ball)) continue
    least = miss
    const point = ray.closestPointToPoint(ball.center, new Vector3())
    nearest = [{ point, normal: right.clone().cross(up).normalize(), x, y }]
  }
  return nearest
}

/** Adds the places where a ray meets a text's border box. `matrix` is from its plane to the world. `uv` runs across the block. */
export function raycastText(
  object: Object3D,
  content: TextContent,
  values: TextValues,
  matrix: Matrix4,
  side: Side,
  raycaster: Raycaster,
  intersects: Intersection[],
): void {
  if (matrix.determinant() === 0) return
  ray.copy(raycaster.ray).applyMatrix4(scratch.copy(matrix).invert())
  const box = borderBox(content.layout.bounds, values)
  const bounds = clippedBlock(box, values)
  const [minX, minY, maxX, maxY] = content.layout.bounds
  const radius = finite('curveRadius', values.curveRadius, 0)
  if (bounds[0] >= bounds[2] || bounds[1] >= bounds[3]) return

  let hits: LocalHit[]
  if (values.path) hits = hitLetters(content)
  else hits = radius === 0 ? hitPlane() : hitCylinder(radius, bounds)
  for (const { point, normal, x, y } of hits) {
    if (x < bounds[0] || y < bounds[1] || x > bounds[2] || y > bounds[3]) continue
    if (!values.path && isCutOffByCorner(box, values, x, y)) continue
    if (side === (normal.dot(ray.direction) < 0 ? BackSide : FrontSide)) continue
    point.applyMatrix4(matrix)
    const distance = raycaster.ray.origin.distanceTo(point)
    if (distance < raycaster.near || distance > raycaster.far) continue
    normal.transformDirection(orientationMatrix(values.orientation))
    const uv = new Vector2((x - minX) / (maxX - minX || 1), (y - minY) / (maxY - minY || 1))
    intersects.push({ object, point, distance, uv, normal, face: { a: 0, b: 1, c: 2, normal, materialIndex: 0 } })
  }
}
