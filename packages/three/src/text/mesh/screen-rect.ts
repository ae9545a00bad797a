import { Box2, Box3, type Camera, Matrix4, Vector2, Vector4 } from 'three'
import type { TextContent } from '../state/text-content.ts'
import type { TextValues } from '../text-properties.ts'
import { measureExtent } from './text-bounds.ts'

/** A rectangle in CSS pixels, right and down from the top left corner of the viewport. */
export interface ScreenRect {
  x: number
  y: number
  width: number
  height: number
}

const extent = /* @__PURE__ */ new Box3()
const toClip = /* @__PURE__ */ new Matrix4()
const corner = /* @__PURE__ */ new Vector4()
const onScreen = /* @__PURE__ */ new Vector2()
const around = /* @__PURE__ */ new Box2()

/** The rectangle around a text's box. Null if all of it is clipped, or any of it is behind the camera. */
export function screenRectOf(
  content: TextContent,
  values: TextValues,
  planeToWorld: Matrix4,
  camera: Camera,
  { width, height }: Pick<ScreenRect, 'width' | 'height'>,
): ScreenRect | null {
  const { min, max } = measureExtent(content, values, extent)
  if (extent.isEmpty()) return null
  toClip.multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse).multiply(planeToWorld)
  around.makeEmpty()
  for (let i = 0; i < 8; i++) {
    const { x, y, w } = corner
      .set((i & 1 ? max : min).x, (i & 2 ? max : min).y, (i & 4 ? max : min).z, 1)
      .applyMatrix4(toClip)
    if (!(w > 0)) return null
    around.expandByPoint(onScreen.set(((1 + x / w) * width) / 2, ((1 - y / w) * height) / 2))
  }
  return { x: around.min.x, y: around.min.y, width: around.max.x - around.min.x, height: around.max.y - around.min.y }
}
