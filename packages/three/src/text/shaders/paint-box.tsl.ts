// The colour and coverage of one fragment of a background or a highlight. Lengths are the text's units.
import { abs, clamp, dot, float, length, max, min, select, sign, sqrt, vec2, vec4 } from 'three/tsl'
import { FRAGMENT_FLAG } from '../gpu/record-layout.ts'
import type { Float, Vec2, Vec3, Vec4 } from './read-records.tsl.ts'
import { lfFragmentHas, vBorder, vBox, vBoxEdge, vColor } from './varyings.tsl.ts'

/** A fragment's steps to the next two. */
type Steps = readonly [dx: Vec2, dy: Vec2]

/** The share of a pixel that a rounded rectangle about the origin covers, even where that is thinner than the pixel. */
export function lfBoxCoverage(point: Vec2, halfSize: Vec2, radius: Float, [dx, dy]: Steps): Float {
  const spans = max(sqrt(dx.mul(dx).add(dy.mul(dy))), 1e-20).toVar()
  const away = abs(point).toVar()
  const beforeNearEdge = clamp(halfSize.sub(away).div(spans).add(0.5), 0, 1)
  const pastFarEdge = clamp(vec2(0.5).sub(halfSize.add(away).div(spans)), 0, 1)
  const shares = beforeNearEdge.sub(pastFarEdge).toVar()
  const inCorner = max(away.sub(halfSize).add(radius), 0).toVar()
  const outwards = sign(point)
    .mul(inCorner)
    .div(max(length(inCorner), 1e-20))
    .toVar()
  const span = max(length(vec2(dot(outwards, dx), dot(outwards, dy))), 1e-20)
  const arc = clamp(radius.sub(length(inCorner)).div(span).add(0.5), 0, 1).toVar()
  return min(shares.x.mul(shares.y), select(min(inCorner.x, inCorner.y).greaterThan(0), arc, 1)).toVar()
}

/** As in CSS, the background reaches under the border. */
export function lfPaintBox(
  pixel: Steps,
  materialColor: Vec3,
  opacity: Float,
  { color, coverage }: { color: Vec4; coverage: Float },
): void {
  const { x: radius, y: width } = vBoxEdge
  const whole = lfBoxCoverage(vBox.xy, vBox.zw, radius, pixel)
  const innerSize = max(vBox.zw.sub(width), 0).toVar()
  const inner = min(whole, lfBoxCoverage(vBox.xy, innerSize, max(radius.sub(width), 0).toVar(), pixel)).toVar()
  const borderColor = select(lfFragmentHas(FRAGMENT_FLAG.hasColor), vBorder.rgb, materialColor)
  const border = whole.sub(inner).mul(vBorder.a).toVar()
  const background = vec4(vColor.rgb, 1).mul(whole.sub(border).mul(vColor.a))
  const premultiplied = vec4(borderColor, 1).mul(border).add(background).toVar()
  coverage.assign(whole.sub(inner.mul(float(vColor.a.equal(0)))))
  color.assign(vec4(premultiplied.rgb.div(max(premultiplied.a, 1e-6)), premultiplied.a.mul(opacity)))
}
