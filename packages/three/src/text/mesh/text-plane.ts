import { finite } from '@letterfield/core'
import { type Camera, Matrix4, type Object3D, type Vector2, Vector3 } from 'three'
import { orientationMatrix } from '../state/orientation.ts'
import type { TextState } from '../state/text-state.ts'
import type { TextValues } from '../text-properties.ts'

const toWorld = /* @__PURE__ */ new Matrix4()
const vector = /* @__PURE__ */ new Vector3()
const origin = /* @__PURE__ */ new Vector3()

/** From the text's plane to the world, as the vertex shader has it for a camera whose view is `screenHeight` CSS pixels high. */
export function planeToWorld(
  object: Object3D,
  { values, placement }: TextState,
  camera: Camera | null | undefined,
  screenHeight: number,
): Matrix4 {
  toWorld.multiplyMatrices(object.matrixWorld, orientationMatrix(values.orientation))
  if (camera) fitToCamera(values, camera, screenHeight)
  if (placement) toWorld.setPosition(origin.set(placement.offsetX, placement.offsetY, 0).applyMatrix4(toWorld))
  return toWorld
}

function fitToCamera(values: TextValues, camera: Camera, screenHeight: number): void {
  origin.setFromMatrixPosition(toWorld)
  if (values.billboard) {
    vector.setFromMatrixScale(toWorld)
    toWorld.extractRotation(camera.matrixWorld).scale(vector).setPosition(origin)
  }
  if (values.sizeAttenuation === false) {
    const projection = camera.projectionMatrix.elements
    const depth = projection[11] * origin.applyMatrix4(camera.matrixWorldInverse).z + projection[15]
    const unitsPerPixel = (2 * depth) / (Math.abs(projection[5]) * screenHeight)
    toWorld.scale(vector.setScalar(unitsPerPixel))
  }
}

/** The point of the flat layout that a point in the text's plane shows, undoing `curveRadius`. */
export function unbend({ x, y, z }: Vector3, { curveRadius }: TextValues, target: Vector2): Vector2 {
  const radius = finite('curveRadius', curveRadius, 0)
  return target.set(radius === 0 ? x : Math.atan2(x / radius, 1 - z / radius) * radius, y)
}
