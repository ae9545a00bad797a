import { property } from 'three/tsl'
import type { Node } from 'three/webgpu'
import { LEAST_ALPHA } from './fonts/sampling.ts'

/** The text's own alpha at the fragment, for `discardLast`. */
export const textAlpha = /* @__PURE__ */ property('float', 'letterfieldAlpha') as unknown as Node<'float'>
const finalColor = /* @__PURE__ */ property('vec4', 'letterfieldOutput') as unknown as Node<'vec4'>

/** Works out a material's output, and then discards it if it is too faint. Derivatives after a `discard` are undefined. */
export function discardLast(output: Node<'vec4'>): Node<'vec4'> {
  finalColor.assign(output)
  textAlpha.lessThan(LEAST_ALPHA).discard()
  return finalColor
}
