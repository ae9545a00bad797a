import { finite } from '@letterfield/core'
import { type Camera, Matrix4, type Object3D, type Vector2, Vector3 } from 'three'
import type { TextResources } from '../gpu/text-resources.ts'
import { orientationMatrix } from '../state/orientation.ts'
import type { TextValues } from '../text-properties.ts'

const toWorld = /* @__PURE__ */ new Matrix4()
const vector = /* @__PURE__ */ new Vector3()
const origin = /* @__PURE__ */ new Vector3()

/** From the text's plane to the world, as the vertex shader has it for a camera. */
export function planeToWorld(
  object: Object3D,
  values: TextValues,
  camera: Camera | null | undefined,
  resources: TextResources,
): Matrix4 {
  toWorld.multiplyMatrices(object.matrixWorld, orientationMatrix(values.orientation))
  if (!camera) return toWorld
  origin.setFromMatrixPosition(toWorld)
  if (values.billboard) {
    vector.setFromMatrixScale(toWorld)
    toWorld.extractRotation(camera.matrixWorld).scale(vector).setPosition(origin)
  }
  if (values.sizeAttenuation === false) {
    const projection = camera.projectionMatrix.elements
    const depth = projection[11] * origin.applyMatrix4(camera.matrixWorldInverse).z + projection[15]
    const unitsPerPixel = (2 * depth) / (Math.abs(projection[5]) * resources.screenHeightOf(camera))
    toWorld.scale(vector.setScalar(unitsPerPixel))
  }
  return toWorld
}

/** The point of the flat layout that a point in the text's plane shows, undoing `curveRadius`. */
export function unbend({ x, y, z }: Vector3, { curveRadius }: TextValues, target: Vector2): Vector2 {
  const radius = finite('curveRadius', curveRadius, 0)
  return target.set(radius === 0 ? x : Math.atan2(x / radius, 1 - z / radius) * radius, y)
}
