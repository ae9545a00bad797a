import { grown, type FieldType } from '@letterfield/core'
import type { Bitmap } from './bitmap.ts'
import { correctArtefacts } from './correct-artefacts.ts'
import { colorEdges } from './edge-colors.ts'
import type { Loops } from './loops.ts'
import { findNearestEdges, pseudoDistance, trueDistance, UNREACHED } from './nearest-edges.ts'

/** A field type, or `sdf10`: a true distance whose four channels sum to a ten-bit value. */
export type FieldEncoding = FieldType | 'sdf10'

/** Each edge must reach all four texels of every square that it passes through. */
const MIN_REACH = 1.5
/** Covers the gap between a chord, which reach is measured from, and its arc. */
const REACH_MARGIN = 0.05

let oddChannels = new Uint8Array(0)
let clearances = new Float32Array(0)

/** A distance as a whole number up to `top`, where `perTexel` is `top` over the range. */
function quantize(distance: number, perTexel: number, top: number): number {
  const value = distance * perTexel + top / 2 + 0.5
  return value <= 0 ? 0 : value >= top ? top : value | 0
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
        const distance = isPseudo ? pseudoDistance(nearest, texel) : trueDistance(nearest, texel)
        isInside = distance > 0
        value = quantize(distance, top / range, top)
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
  const words = new Int32Array(data.buffer, data.byteOffset, size)
  const odd = (oddChannels = grown(oddChannels, size)).fill(0, 0, size)
  const clearance = (clearances = grown(clearances, size)).fill(reach, 0, size)
  const perTexel = 255 / range
  const farOutside = hasAlpha ? 0 : 255 << 24
  for (let row = 0, texel = 0; row < height; row++) {
    let isInside = false
    for (let column = 0; column < width; column++, texel++) {
      // The planes of the nearest edge and of the nearest one in another colour.
      let first = texel
      let second = texel + size
      if (squared[second] < squared[first]) {
        first = second
        second = texel
      }
      const blue = texel + 2 * size
      if (squared[blue] < squared[first]) {
        second = first
        first = blue
      } else if (squared[blue] < squared[second]) second = blue

      if (squared[first] === UNREACHED) {
        words[texel] = isInside ? -1 : farOutside
        continue
      }
      const distance = trueDistance(nearest, first)
      const value = quantize(pseudoDistance(nearest, first), perTexel, 255)
      isInside = distance > 0
      clearance[texel] = Math.abs(distance)
      words[texel] = (value * 0x010101) | ((hasAlpha ? quantize(distance, perTexel, 255) : 255) << 24)

      // The nearest edge is left out of one channel, which takes the other edge.
      const other = squared[second] === UNREACHED ? value : quantize(pseudo[second], perTexel, 255)
      if (other === value) continue
      const channel = first === texel ? 0 : first === blue ? 2 : 1
      data[4 * texel + channel] = other
      odd[texel] = 1 << channel
    }
  }
  correctArtefacts(loops, bitmap, odd, clearance, range)
}

/** Fills a bitmap with the distance field of a boundary from `traceBoundary`. `range` is in texels. */
export function renderField(loops: Loops, bitmap: Bitmap, range: number, encoding: FieldEncoding): void {
  // Pseudo-distances make mitres, and a right angle's reaches furthest along its diagonal.
  const mitre = encoding === 'sdf' || encoding === 'sdf10' ? 1 : Math.SQRT2
  const reach = Math.max((range / 2) * mitre, MIN_REACH) + REACH_MARGIN
  if (encoding === 'msdf' || encoding === 'mtsdf') renderMulti(loops, bitmap, range, reach, encoding === 'mtsdf')
  else renderSingle(loops, bitmap, range, reach, encoding)
}
