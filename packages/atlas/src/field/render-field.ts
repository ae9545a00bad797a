import { grown, type FieldType } from '@letterfield/core'
import { correctArtefacts } from './correct-artefacts.ts'
import { colorEdges } from './edge-colors.ts'
import type { Loops } from './loops.ts'
import { findNearestEdges, UNREACHED, type NearestEdges } from './nearest-edges.ts'

/** RGBA pixels, top row first. */
export interface Bitmap {
  readonly data: Uint8Array
  readonly width: number
  readonly height: number
}

/** A field type, or `sdf10`: a true distance whose four channels sum to a ten-bit value. */
export type FieldEncoding = FieldType | 'sdf10'

/** Each edge must reach all four texels of every square that it passes through. */
const MIN_REACH = 1.5
/** Covers the gap between a chord, which reach is measured from, and its arc. */
const REACH_MARGIN = 0.05

let oddChannels = new Uint8Array(0)
let trueDistances = new Float32Array(0)

/** A distance as a whole number up to `top`, where `perTexel` is `top` over the range. */
function quantize(distance: number, perTexel: number, top: number): number {
  const value = distance * perTexel + top / 2 + 0.5
  return value <= 0 ? 0 : value >= top ? top : value | 0
}

function trueDistance({ squared, pseudo, pastEnd }: NearestEdges, at: number): number {
  if (!pastEnd[at]) return pseudo[at]
  return pseudo[at] > 0 ? Math.sqrt(squared[at]) : -Math.sqrt(squared[at])
}

function renderSingle(
  loops: Loops,
  { data, width, height }: Bitmap,
  range: number,
  reach: number,
  encoding: FieldEncoding,
): void {
  const isPseudo = encoding === 'psdf'
  const nearest = findNearestEdges(loops, width, height, reach)
  const top = encoding === 'sdf10' ? 4 * 255 : 255
  for (let row = 0, texel = 0; row < height; row++) {
    let isInside = false
    for (let column = 0; column < width; column++, texel++) {
      // A texel out of every edge's reach is on the same side as the one before it.
      let value: number = isInside ? top : 0
      if (nearest.squared[texel] !== UNREACHED) {
        isInside = nearest.pseudo[texel] > 0
        value = quantize(isPseudo ? nearest.pseudo[texel] : trueDistance(nearest, texel), top / range, top)
      }
      for (let channel = 0; channel < 4; channel++)
        data[4 * texel + channel] = top > 255 ? (value + channel) >> 2 : value
    }
  }
}

function renderMulti(loops: Loops, bitmap: Bitmap, range: number, reach: number, hasAlpha: boolean): void {
  const { data, width, height } = bitmap
  const size = width * height
  const nearest = findNearestEdges(loops, width, height, reach, colorEdges(loops))
  const { squared, pseudo } = nearest
  const odd = (oddChannels = grown(oddChannels, size))
  const distances = (trueDistances = grown(trueDistances, size))
  const perTexel = 255 / range
  for (let row = 0, texel = 0; row < height; row++) {
    let isInside = false
    for (let column = 0; column < width; column++, texel++) {
      const red = squared[texel]
      const green = squared[texel + size]
      const blue = squared[texel + 2 * size]
      const color = red <= green && red <= blue ? 0 : green <= blue ? 1 : 2
      const first = texel + color * size
      const at = 4 * texel
      odd[texel] = 0
      if (squared[first] === UNREACHED) {
        data[at] = data[at + 1] = data[at + 2] = isInside ? 255 : 0
        data[at + 3] = isInside || !hasAlpha ? 255 : 0
        continue
      }
      isInside = pseudo[first] > 0
      const distance = (distances[texel] = trueDistance(nearest, first))
      const value = quantize(pseudo[first], perTexel, 255)
      data[at] = data[at + 1] = data[at + 2] = value
      data[at + 3] = hasAlpha ? quantize(distance, perTexel, 255) : 255

      // The nearest edge fills two channels. The third takes the nearest edge of another colour.
      const runnerUp =
        color === 0 ? (green <= blue ? 1 : 2) : color === 1 ? (red <= blue ? 0 : 2) : red <= green ? 0 : 1
      const second = texel + runnerUp * size
      if (squared[second] === UNREACHED) continue
      data[at + color] = quantize(pseudo[second], perTexel, 255)
      if (data[at + color] !== value) odd[texel] = 1 << color
    }
  }
  correctArtefacts(loops, bitmap, odd, distances, range)
}

/** Fills a bitmap with the distance field of a boundary from `traceBoundary`. `range` is in texels. */
export function renderField(loops: Loops, bitmap: Bitmap, range: number, encoding: FieldEncoding): void {
  // Pseudo-distances make mitres, and a right angle's reaches furthest along its diagonal.
  const mitre = encoding === 'sdf' || encoding === 'sdf10' ? 1 : Math.SQRT2
  const reach = Math.max((range / 2) * mitre, MIN_REACH) + REACH_MARGIN
  if (encoding === 'msdf' || encoding === 'mtsdf') renderMulti(loops, bitmap, range, reach, encoding === 'mtsdf')
  else renderSingle(loops, bitmap, range, reach, encoding)
}
