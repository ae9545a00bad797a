import { type Matrix4, Vector3 } from 'three'

const x = /* @__PURE__ */ new Vector3()
const y = /* @__PURE__ */ new Vector3()
const z = /* @__PURE__ */ new Vector3()

/** A bound on how much longer a matrix makes any vector. Unlike `getMaxScaleOnAxis`, it holds with shear too. */
export function mostStretch(matrix: Matrix4): number {
  x.setFromMatrixColumn(matrix, 0)
  y.setFromMatrixColumn(matrix, 1)
  z.setFromMatrixColumn(matrix, 2)
  const shear = Math.abs(x.dot(y)) + Math.abs(y.dot(z)) + Math.abs(z.dot(x))
  return Math.sqrt(Math.max(x.lengthSq(), y.lengthSq(), z.lengthSq()) + shear)
}
