import { type Bounds, finite } from '@letterfield/core'
import { type Box3, type Sphere, Vector3 } from 'three'
import { borderBox } from '../state/box-style.ts'
import { clipOf, outlineExtent } from '../state/effects.ts'
import { orientationMatrix } from '../state/orientation.ts'
import type { TextContent } from '../state/text-content.ts'
import type { TextValues } from '../text-properties.ts'

/** Ink may overhang its block, or reach out from a glyph's centre, by this many ems. */
const OVERHANG = 1.5
/** Stands for a sphere that is never culled. Infinity would turn to NaN in a matrix. */
export const EVERYWHERE = 1e30

const point = /* @__PURE__ */ new Vector3()

/** The part of the block that is inside `clipRect`. */
export function clippedBlock(block: Readonly<Bounds>, values: TextValues): Bounds {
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
  // The cylinder reaches furthest at each quarter of a turn.
  const first = Math.ceil(left / quarter)
  for (let turn = first; turn < first + 4 && turn * quarter < right; turn++) add(turn * quarter)
  box.max.y = top
}

function setToBlock(box: Box3, [left, bottom, right, top]: Readonly<Bounds>): void {
  box.min.set(left, bottom, 0)
  box.max.set(right, top, 0)
}

/** Takes a box from the text's plane to its mesh's space. */
function bendAndOrient(box: Box3, { curveRadius, orientation }: TextValues): void {
  const radius = finite('curveRadius', curveRadius, 0)
  if (radius !== 0) bend(box, radius)
  if (orientation !== '+x+y') box.applyMatrix4(orientationMatrix(orientation))
}

/** Sets `box` around the text's border box as it is clipped and bent, before `orientation`. It is empty if all is clipped. */
export function measureExtent({ layout, transforms, em }: TextContent, values: TextValues, box: Box3): Box3 {
  const whole = borderBox(layout.bounds, values)
  const bounds = values.clipRect ? clippedBlock(whole, values) : whole
  if (!(bounds[0] < bounds[2] && bounds[1] < bounds[3])) return box.makeEmpty()
  if (values.path && transforms) box.copy(transforms.centers).expandByScalar(em / 2)
  else setToBlock(box, bounds)
  const radius = finite('curveRadius', values.curveRadius, 0)
  if (radius !== 0 && !box.isEmpty()) bend(box, radius)
  return box
}

/** Sets `box` around the border box as it is bent and turned, and `sphere` around all that is drawn. */
export function measureContent(content: TextContent, values: TextValues, box: Box3, sphere: Sphere): void {
  const { layout, transforms, em } = content
  const centers = transforms?.centers.isEmpty() === false ? transforms.centers : undefined
  const bounds = borderBox(layout.bounds, values)
  setToBlock(box, bounds)
  if (centers) box.union(centers)
  bendAndOrient(box, values)
  box.getBoundingSphere(sphere)
  sphere.radius += (em * OVERHANG + outlineExtent(values)) * (transforms?.greatestScale ?? 1)
  if (values.billboard || values.sizeAttenuation === false) {
    sphere.radius = values.sizeAttenuation === false ? EVERYWHERE : sphere.radius + sphere.center.length()
    sphere.center.set(0, 0, 0)
  }

  // A text in pixels has no size in the scene, only a place.
  if (values.sizeAttenuation === false) return setToBlock(box, [0, 0, 0, 0])
  // Letters that dance do not move the block, which `Center` and `Bounds` go by.
  if (!centers) return
  if (values.path) box.copy(centers).expandByScalar(em / 2)
  else setToBlock(box, bounds)
  bendAndOrient(box, values)
}
