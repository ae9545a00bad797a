import { FRAGMENT_FLAG } from '../gpu/record-layout.ts'

/** The colour and coverage of one fragment of a background or a highlight. Lengths are the text's units. */
export const PAINT_BOX_GLSL = /* glsl */ `
#if LF_BOX_PASS
// The share of a pixel that a rounded rectangle about the origin covers, even where that is thinner than the pixel.
float lfBoxCoverage(vec2 point, vec2 halfSize, float radius, mat2 pixel) {
  vec2 spans = max(sqrt(pixel[0] * pixel[0] + pixel[1] * pixel[1]), 1e-20);
  vec2 away = abs(point);
  vec2 shares = clamp((halfSize - away) / spans + 0.5, 0.0, 1.0) - clamp(0.5 - (halfSize + away) / spans, 0.0, 1.0);
  vec2 inCorner = max(away - halfSize + radius, 0.0);
  vec2 outwards = sign(point) * inCorner / max(length(inCorner), 1e-20);
  float arc = clamp((radius - length(inCorner)) / max(length(outwards * pixel), 1e-20) + 0.5, 0.0, 1.0);
  return min(shares.x * shares.y, lfChoose(min(inCorner.x, inCorner.y) > 0.0, arc, 1.0));
}

// As in CSS, the background reaches under the border.
vec4 lfPaintBox(mat2 pixel, vec3 materialColor, float opacity) {
  vec2 halfSize = vLetterfieldBox.zw;
  float radius = vLetterfieldBoxEdge.x;
  float width = vLetterfieldBoxEdge.y;
  float whole = lfBoxCoverage(vLetterfieldBox.xy, halfSize, radius, pixel);
  float inner = min(whole, lfBoxCoverage(vLetterfieldBox.xy, max(halfSize - width, 0.0), max(radius - width, 0.0), pixel));
  vec3 borderColor = lfChoose(lfFragmentHas(${FRAGMENT_FLAG.hasColor}), vLetterfieldBorder.rgb, materialColor);
  float border = (whole - inner) * vLetterfieldBorder.a;
  vec4 premultiplied = vec4(borderColor, 1.0) * border + vec4(vLetterfieldColor.rgb, 1.0) * ((whole - border) * vLetterfieldColor.a);
  letterfieldCoverage = whole - inner * float(vLetterfieldColor.a == 0.0);
  return vec4(premultiplied.rgb / max(premultiplied.a, 1e-6), premultiplied.a * opacity);
}
#endif
`
