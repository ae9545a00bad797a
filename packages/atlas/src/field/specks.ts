import { EDGE, type Bitmap } from './bitmap.ts'
import type { FillMask } from './fill-mask.ts'

// A true distance peaks only inside the ink, and dips only outside it. So a speck, however small, is found by its summit:
// a peak of the median where there is no ink, or a dip where there is. A summit lies where two channels are equal and
// slope against each other, and that has a closed form.

/** The search for one pair of channels. `a` and `b` are where they are in the square's top left texel. */
interface Search {
  data: Uint8Array
  mask: FillMask
  column: number
  row: number
  a: number
  b: number
  /** A summit that comes within this many bytes of the edge shows through the anti-aliasing. */
  margin: number
}

/** Whether a summit at a point of the square shows. `sign` is 1 for a peak and -1 for a dip. */
function shows({ mask, column, row, margin }: Search, u: number, v: number, value: number, sign: number): boolean {
  return sign * (value - EDGE) > -margin && mask.isAround(column + u, row + v, sign < 0)
}

/** Looks where the channels cross on a side of the square. `along` and `across` are the bytes to the next texels. */
function isOnSide(search: Search, along: number, across: number): boolean {
  const { data, a, b } = search
  const slopeA = data[a + along] - data[a]
  const slopeB = data[b + along] - data[b]
  if (slopeA * slopeB > 0) return false
  const t = (data[b] - data[a]) / (slopeA - slopeB)

  // This blend of the two is level along the side, so it tells how their ridge climbs into each square.
  const share = slopeB / (slopeB - slopeA)
  const blend = (at: number): number => share * data[a + at] + (1 - share) * data[b + at]
  const value = data[a] + t * slopeA
  const before = (1 - t) * blend(-across) + t * blend(along - across) - value
  const after = (1 - t) * blend(across) + t * blend(along + across) - value
  if (!(before * after >= 0)) return false
  const sign = before + after < 0 ? 1 : -1
  return along < across ? shows(search, t, 0, value, sign) : shows(search, 0, t, value, sign)
}

function isInSquare(search: Search, stride: number): boolean {
  const { data, a, b } = search
  // Channel a is data[a] + au u + av v + auv u v, and d is its difference from channel b.
  const au = data[a + 4] - data[a]
  const av = data[a + stride] - data[a]
  const auv = data[a + stride + 4] - data[a + stride] - au
  const bu = data[b + 4] - data[b]
  const bv = data[b + stride] - data[b]
  const buv = data[b + stride + 4] - data[b + stride] - bu
  const d = data[a] - data[b]
  const du = au - bu
  const dv = av - bv
  const duv = auv - buv

  // The gradients are parallel on the line c + cu u + cv v = 0. Walk it from its point nearest to the corner.
  const c = au * bv - av * bu
  const cu = au * buv - auv * bu
  const cv = auv * bv - av * buv
  if (c * (c + cu) > 0 && c * (c + cv) > 0 && c * (c + cu + cv) > 0) return false
  const u0 = (-c * cu) / (cu * cu + cv * cv)
  const v0 = (-c * cv) / (cu * cu + cv * cv)
  // The channels are equal where square t² + linear t + constant = 0.
  const square = -duv * cu * cv
  const linear = cv * (du + duv * v0) - cu * (dv + duv * u0)
  const constant = d + du * u0 + dv * v0 + duv * u0 * v0
  const q = -(linear + (linear < 0 ? -1 : 1) * Math.sqrt(linear * linear - 4 * square * constant)) / 2
  for (let root = 0; root < 2; root++) {
    const t = root ? q / square : constant / q
    const u = u0 + t * cv
    const v = v0 - t * cu
    if (!(u > 0 && u < 1 && v > 0 && v < 1)) continue
    const slopeU = au + auv * v
    const slopeV = av + auv * u
    const ratio = -(slopeU * (bu + buv * v) + slopeV * (bv + buv * u)) / (slopeU * slopeU + slopeV * slopeV)
    if (!(ratio > 0)) continue
    // How the ridge bends along its length.
    const bend = -(ratio * auv + buv) * slopeU * slopeV
    if (shows(search, u, v, data[a] + au * u + av * v + auv * u * v, bend < 0 ? 1 : -1)) return true
  }
  return false
}

function medianAt(data: Uint8Array, at: number): number {
  return data[at] === data[at + 1] ? data[at] : data[at + 2]
}

/** Whether a texel is alone on its side of the edge, and wrongly so. Only a repair or a sliver of a gap does that. */
function isOnCorner({ data, mask, column, row }: Search, at: number, stride: number): boolean {
  const isInside = medianAt(data, at) > EDGE
  const agrees = (step: number): boolean => medianAt(data, at + step) > EDGE === isInside
  return !(agrees(4) || agrees(-4) || agrees(stride) || agrees(-stride)) && mask.isAround(column, row, !isInside)
}

/** Whether a shader would draw a speck or a pinhole in a square, counting its top and left sides. `margin` is in bytes. */
export function hasSpeck(
  { data, width }: Bitmap,
  column: number,
  row: number,
  mask: FillMask,
  margin: number,
): boolean {
  const corner = 4 * (row * width + column)
  const stride = 4 * width
  const search = { data, mask, column, row, a: 0, b: 0, margin }
  for (let channel = 0; channel < 3; channel++) {
    const a = (search.a = corner + channel)
    const b = (search.b = channel === 2 ? corner : a + 1)
    const here = data[a] - data[b]
    const right = data[a + 4] - data[b + 4]
    const below = data[a + stride] - data[b + stride]
    const opposite = data[a + stride + 4] - data[b + stride + 4]
    // Most pairs never cross in the square.
    if ((here | right | below | opposite) >= 0 || Math.max(here, right, below, opposite) <= 0) continue
    if (here * right < 0 && row > 0 && isOnSide(search, 4, stride)) return true
    if (here * below < 0 && column > 0 && isOnSide(search, stride, 4)) return true
    if (isInSquare(search, stride)) return true
  }
  return row > 0 && column > 0 && isOnCorner(search, corner, stride)
}
