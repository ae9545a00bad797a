import { finite, mistaken } from '@letterfield/core'
import { type Camera, Matrix4, type Object3D, type Vector2, Vector3 } from 'three'
import { textResources } from '../gpu/text-resources.ts'
import type { TextValues } from '../text-properties.ts'

const toWorld = /* @__PURE__ */ new Matrix4()
const vector = /* @__PURE__ */ new Vector3()
const origin = /* @__PURE__ */ new Vector3()
const orientations = /* @__PURE__ */ new Map<string, Matrix4>()

/** The rotation for an `orientation`. It is shared. */
export function orientationMatrix(orientation: string): Matrix4 {
  let matrix = orientations.get(orientation)
  if (matrix) return matrix
  const found = /^([-+])([xyz])([-+])(?!\2)([xyz])$/.exec(String(orientation ?? '+x+y').replace(/[^-+xyz]/g, ''))
  if (!found) return mistaken('orientation', orientation, 'two signed axes, such as "+x-z"', orientationMatrix('+x+y'))
  const axis = (sign: string, name: string): Vector3 =>
    new Vector3().setComponent('xyz'.indexOf(name), Number(`${sign}1`))
  const [right, up] = [axis(found[1], found[2]), axis(found[3], found[4])]
  orientations.set(orientation, (matrix = new Matrix4().makeBasis(right, up, right.clone().cross(up))))
  return matrix
}

/** From the text's plane to the world, as the vertex shader has it for a camera. */
export function planeToWorld(object: Object3D, values: TextValues, camera: Camera | null | undefined): Matrix4 {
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
    toWorld.scale(vector.setScalar((2 * depth) / (Math.abs(projection[5]) * textResources().screenHeightOf(camera))))
  }
  return toWorld
}

/** The point of the flat layout that a point in the text's plane shows, undoing `curveRadius`. */
export function flatten({ x, y, z }: Vector3, { curveRadius }: TextValues, target: Vector2): Vector2 {
  const radius = finite('curveRadius', curveRadius, 0)
  return target.set(radius === 0 ? x : Math.atan2(x / radius, 1 - z / radius) * radius, y)
}
