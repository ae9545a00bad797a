import { mistaken } from '@letterfield/core'
import { Matrix4, Vector3 } from 'three'

const TWO_AXES = /^([-+])([xyz])([-+])(?!\2)([xyz])$/

const matrices = /* @__PURE__ */ new Map<string, Matrix4>()

function axis(sign: string, name: string): Vector3 {
  return new Vector3().setComponent('xyz'.indexOf(name), sign === '-' ? -1 : 1)
}

/** The rotation for an `orientation`. It is shared. */
export function orientationMatrix(orientation: string): Matrix4 {
  const known = matrices.get(orientation)
  if (known) return known
  const found = TWO_AXES.exec(String(orientation ?? '+x+y').replace(/[^-+xyz]/g, ''))
  if (!found) return mistaken('orientation', orientation, 'two signed axes, such as "+x-z"', orientationMatrix('+x+y'))
  const right = axis(found[1], found[2])
  const up = axis(found[3], found[4])
  const matrix = new Matrix4().makeBasis(right, up, right.clone().cross(up))
  matrices.set(orientation, matrix)
  return matrix
}
