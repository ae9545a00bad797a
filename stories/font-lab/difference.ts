import type { Recipe } from './recipe.ts'

let families = 0

/** Gives a font to the browser, at a recipe's axes and without the ligatures that an atlas lacks. */
export function browserFace({ source, axes }: Recipe): FontFace {
  const variationSettings =
    Object.entries(axes)
      .map(([tag, value]) => `"${tag}" ${value}`)
      .join() || 'normal'
  const descriptors = { variationSettings, featureSettings: '"liga" 0, "clig" 0, "calt" 0' }
  return new FontFace(`lab-${families++}`, source.bytes, descriptors as FontFaceDescriptors)
}

/** Draws four times as large and averages down, which leaves out the browser's hinting and its snapping to pixels. */
export function drawFinely(
  width: number,
  height: number,
  draw: (context: OffscreenCanvasRenderingContext2D) => void,
): ImageData {
  const [large, half, small] = [4, 2, 1].map((factor) =>
    new OffscreenCanvas(width * factor, height * factor).getContext('2d', { willReadFrequently: true })!,
  )
  large.textRendering = 'geometricPrecision'
  large.scale(4, 4)
  draw(large)
  half.drawImage(large.canvas, 0, 0, width * 2, height * 2)
  small.drawImage(half.canvas, 0, 0, width, height)
  return small.getImageData(0, 0, width, height)
}

const BOTH = [110, 116, 132]
/** The colours of ink that only the atlas has, and that only the browser has. */
export const EXTRA = [255, 107, 74]
export const LACKING = [64, 160, 255]

/**
 * Paints over `ours` how its coverage differs from that of `theirs`. Returns, for each of some equal bands from the
 * top, the summed difference as a share of the browser's ink.
 */
export function paintDifference(ours: ImageData, theirs: ImageData, bands: number): number[] {
  const sums = Array.from({ length: bands }, () => ({ difference: 0, ink: 0 }))
  const { data } = ours
  for (let i = 0; i < data.length; i += 4) {
    const [own, other] = [data[i + 3], theirs.data[i + 3]]
    const most = Math.max(own, other)
    if (most === 0) continue
    const difference = Math.abs(own - other)
    const sum = sums[Math.floor((i / data.length) * bands)]
    sum.difference += difference
    sum.ink += other
    const tint = own > other ? EXTRA : LACKING
    for (let c = 0; c < 3; c++) data[i + c] = BOTH[c] + ((tint[c] - BOTH[c]) * difference) / most
    data[i + 3] = Math.min(own, other) * 0.35 + difference
  }
  return sums.map(({ difference, ink }) => difference / Math.max(ink, 1))
}
