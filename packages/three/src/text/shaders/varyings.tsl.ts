// What the vertex stage has fetched for the fragment stage. Most of it is the same at every corner, yet none is an
// integer, which would be `flat`: for that, ANGLE on Metal rewrites the index buffer. So whole numbers are small, and
// are rounded when they are read.
import { bool, dot, round, varyingProperty, vec2 } from 'three/tsl'
import { FRAGMENT_FLAG, ROW_BITS } from '../gpu/record-layout.ts'
import { type Bool, type Float, type Inputs, lfHasFlag, type Vec2, type Vec3, type Vec4 } from './read-records.tsl.ts'

/** The place in the image that the pass draws from, and that image's texels for each unit and range. */
export const vTexel = /* @__PURE__ */ varyingProperty('vec4', 'vLetterfieldTexel') as unknown as Vec4
export const vRectangle = /* @__PURE__ */ varyingProperty('vec4', 'vLetterfieldRectangle') as unknown as Vec4
/** The fill's colour and opacity, or the outline's, or the box's. */
export const vColor = /* @__PURE__ */ varyingProperty('vec4', 'vLetterfieldColor') as unknown as Vec4
/** The sum of its `FRAGMENT_FLAG`s, the image's kind, the opacity of the span or letter, and that of the fill. */
export const vStyle = /* @__PURE__ */ varyingProperty('vec4', 'vLetterfieldStyle') as unknown as Vec4
/** The outline's width and blur, or the stroke's width. */
export const vBand = /* @__PURE__ */ varyingProperty('vec2', 'vLetterfieldBand') as unknown as Vec2
export const vStroke = /* @__PURE__ */ varyingProperty('vec4', 'vLetterfieldStroke') as unknown as Vec4
/** The point from the box's centre, and half the box's size. */
export const vBox = /* @__PURE__ */ varyingProperty('vec4', 'vLetterfieldBox') as unknown as Vec4
/** The corners' radius and the border's width. */
export const vBoxEdge = /* @__PURE__ */ varyingProperty('vec2', 'vLetterfieldBoxEdge') as unknown as Vec2
export const vBorder = /* @__PURE__ */ varyingProperty('vec4', 'vLetterfieldBorder') as unknown as Vec4
/** The point in the text's plane, and the column and the row of the instance's record. */
export const vInstance = /* @__PURE__ */ varyingProperty('vec4', 'vLetterfieldInstance') as unknown as Vec4
/** Along the line of sight, in the space that transforms lead to. */
export const vSight = /* @__PURE__ */ varyingProperty('vec3', 'vLetterfieldSight') as unknown as Vec3
export const vUv = /* @__PURE__ */ varyingProperty('vec2', 'vLetterfieldUv') as unknown as Vec2

export function lfOwnAddress(): Float {
  return dot(round(vInstance.zw), vec2(1, 1 << ROW_BITS)).toVar()
}

export function lfFragmentHas(flag: number): Bool {
  return lfHasFlag(vStyle.x.add(0.5), flag)
}

export function lfIsOutlinePass({ features: { fillPass, outlinePass } }: Inputs): Bool {
  return fillPass && outlinePass ? lfFragmentHas(FRAGMENT_FLAG.outline).toVar() : bool(outlinePass)
}
