import { FRAGMENT_FLAG, ROW_BITS } from '../gpu/record-layout.ts'

/**
 * What the vertex stage has fetched for the fragment stage. Most of it is the same at every corner, yet none is `flat`:
 * for that, ANGLE on Metal rewrites the index buffer. So whole numbers are small, and are rounded when they are read.
 */
export const VARYINGS_GLSL = /* glsl */ `
// The place in the image that the pass draws from, and that image's texels for each unit and range.
varying vec4 vLetterfieldTexel;
varying vec4 vLetterfieldRectangle;
// The fill's colour and opacity, or the outline's, or the box's.
varying vec4 vLetterfieldColor;
// The sum of its \`FRAGMENT_FLAG\`s, the image's kind, the opacity of the span or letter, and that of the fill.
varying vec4 vLetterfieldStyle;
#if LF_OUTLINE_PASS || LF_STROKE
// The outline's width and blur, or the stroke's width.
varying vec2 vLetterfieldBand;
#endif
#if LF_STROKE
varying vec4 vLetterfieldStroke;
#endif
#if LF_BOX_PASS
// The point from the box's centre, and half the box's size.
varying vec4 vLetterfieldBox;
// The corners' radius and the border's width.
varying vec2 vLetterfieldBoxEdge;
varying vec4 vLetterfieldBorder;
#endif
#if LF_FRAGMENT_RECORDS
// The point in the text's plane, and the column and the row of the instance's record.
varying vec4 vLetterfieldInstance;

float lfOwnAddress() {
  return dot(round(vLetterfieldInstance.zw), vec2(1.0, ${1 << ROW_BITS}.0));
}
#endif
#if LF_OVERLAPS && LF_TRANSFORMS
// Along the line of sight, in the space that transforms lead to.
varying vec3 vLetterfieldSight;
#endif

bool lfFragmentHas(int flag) {
  return lfHasFlag(vLetterfieldStyle.x + 0.5, flag);
}

bool lfIsOutlinePass() {
#if LF_FILL_PASS && LF_OUTLINE_PASS
  return lfFragmentHas(${FRAGMENT_FLAG.outline});
#else
  return bool(LF_OUTLINE_PASS);
#endif
}
`
