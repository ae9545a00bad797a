import { type Bounds, finite } from '@letterfield/core'
import { type Box3, type Sphere, Vector3 } from 'three'
import type { TextContent } from '../records/text-content.ts'
import type { TextValues } from '../text-properties.ts'
import { clipOf, outlineExtent } from './effects.ts'
import { orientationMatrix } from '../mesh/text-plane.ts'

/** Ink may overhang its block, or reach out from a glyph's centre, by this many ems. */
const OVERHANG = 1.5
/** Stands for a sphere that is never culled. Infinity would turn to NaN in a matrix. */
export const EVERYWHERE = 1e30

const point = /* @__PURE__ */ new Vector3()

/** The part of the block that is inside `clipRect`. */
export function clippedBlock({ blockBounds: block }: TextContent, values: TextValues): Bounds {
  const clip = clipOf(values)
  return block.map((edge, i) => Math.min(Math.max(edge, clip[i % 2]), clip[2 + (i % 2)])) as Bounds
}

/** Bends a box in the text's plane around the cylinder. */
function bend(box: Box3, radius: number): void {
  const { x: left, y: bottom, z: near } = box.min
  const { x: right, y: top, z: far } = box.max
  const quarter = (Math.abs(radius) * Math.PI) / 2
  const add = (x: number): void => {
    for (const arm of [radius - near, radius - far]) {
      box.expandByPoint(point.set(Math.sin(x / radius) * arm, bottom, radius - Math.cos(x / radius) * arm))
    }
  }
  box.makeEmpty()
  add(left)
  add(right)
  for (let turn = Math.ceil(left / quarter), i = 0; i < 4 && (turn + i) * quarter < right; i++)
    add((turn + i) * quarter)
  box.max.y = top
}

/** Sets `box` around the block as it is bent and turned, and `sphere` around all that is drawn. */
export function measureContent(content: TextContent, values: TextValues, box: Box3, sphere: Sphere): void {
  const { posed, em } = content
  const radius = finite('curveRadius', values.curveRadius, 0)
  const shape = (): Box3 => {
    if (radius !== 0) bend(box, radius)
    return values.orientation === '+x+y' ? box : box.applyMatrix4(orientationMatrix(values.orientation))
  }
  const centers = posed?.centers.isEmpty() === false ? posed.centers : undefined
  const setToBlock = (): void => {
    const [left, bottom, right, top] = content.blockBounds
    box.min.set(left, bottom, 0)
    box.max.set(right, top, 0)
  }

  setToBlock()
  if (centers) box.union(centers)
  shape().getBoundingSphere(sphere)
  sphere.radius += (em * OVERHANG + outlineExtent(values)) * (posed?.scale ?? 1)
  if (values.billboard || values.sizeAttenuation === false) {
    sphere.radius = values.sizeAttenuation === false ? EVERYWHERE : sphere.radius + sphere.center.length()
    sphere.center.set(0, 0, 0)
  }

  // Letters that dance do not move the block, which `Center` and `Bounds` go by.
  if (!centers) return
  if (values.path) box.copy(centers).expandByScalar(em / 2)
  else setToBlock()
  shape()
}
