import { worstTile } from './worst-tile.ts'

/** RGBA pixels with straight alpha, top row first. */
export type Picture = ImageData

/** Draws on a clear 2D canvas. This is how tests get pictures that owe nothing to the code under test. */
export function paint(
  width: number,
  height: number,
  draw: (context: OffscreenCanvasRenderingContext2D) => void,
): Picture {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })
  if (!context) throw new Error('There is no 2D canvas.')
  draw(context)
  return context.getImageData(0, 0, width, height)
}

/** As `paint`, but drawn `factor` times as large and averaged down, which leaves no trace of hinting or gamma. */
export function paintFinely(
  width: number,
  height: number,
  draw: (context: OffscreenCanvasRenderingContext2D) => void,
  factor = 6,
): Picture {
  const large = paint(width * factor, height * factor, (context) => {
    context.scale(factor, factor)
    draw(context)
  }).data
  const picture = new ImageData(width, height)
  const sum = [0, 0, 0, 0]
  for (let pixel = 0; pixel < width * height; pixel++) {
    sum.fill(0)
    const corner = (Math.floor(pixel / width) * width * factor + (pixel % width)) * factor
    for (let i = 0; i < factor * factor; i++) {
      const at = (corner + Math.floor(i / factor) * width * factor + (i % factor)) * 4
      if (large[at + 3] === 0) continue
      for (let c = 0; c < 3; c++) sum[c] += large[at + c] * large[at + 3]
      sum[3] += large[at + 3]
    }
    if (sum[3] > 0)
      picture.data.set([sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3], sum[3] / factor ** 2], pixel * 4)
  }
  return picture
}

/** The summed coverage, in pixels. */
export function inkOf({ data }: Picture): number {
  let ink = 0
  for (let i = 3; i < data.length; i += 4) ink += data[i]
  return ink / 255
}

export type Channels = 'alpha' | 'rgba'

/** The side of the squares in which pictures are compared. A seam one pixel wide is a quarter of one. */
const TILE_SIDE = 4

/** For each pixel, the difference in its worst premultiplied channel, from 0 to 255. */
function differences({ data: a }: Picture, { data: b }: Picture, channels: Channels): Float64Array {
  const errors = new Float64Array(a.length / 4)
  for (let i = 0; i < a.length; i += 4) {
    let worst = Math.abs(a[i + 3] - b[i + 3])
    for (let c = 0; c < 3 && channels === 'rgba'; c++) {
      worst = Math.max(worst, Math.abs(a[i + c] * a[i + 3] - b[i + c] * b[i + 3]) / 255)
    }
    errors[i / 4] = worst
  }
  return errors
}

/** The summed difference over the ink of `expected`. It sees a slight error that is everywhere. */
export function errorOverInk(actual: Picture, expected: Picture, channels: Channels = 'rgba'): number {
  const ink = inkOf(expected)
  if (ink < 1) throw new Error('The expected picture is blank.')
  return differences(actual, expected, channels).reduce((sum, error) => sum + error, 0) / 255 / ink
}

/** The mean difference in the worst tile, from 0 to 1. It sees a gross error that is in one place. */
export function errorInWorstTile(actual: Picture, expected: Picture, channels: Channels = 'rgba'): number {
  return worstTile(differences(actual, expected, channels), actual.width, TILE_SIDE) / 255
}

export function pixelAt({ data, width }: Picture, x: number, y: number): number[] {
  return [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)]
}
