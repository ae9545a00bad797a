import { type AtlasOptions, type AtlasPage, generateAtlas } from '@letterfield/atlas'
import type { BMFont } from '@letterfield/core'

/** A font with its pages, whose descriptor does not say what they hold. */
export interface SampleAtlas {
  font: BMFont
  pages: AtlasPage[]
}

type Pixel = [r: number, g: number, b: number, a: number]

/** The same atlas with each pixel changed. */
export function repaint({ font, pages }: SampleAtlas, paint: (...pixel: [...Pixel, y: number]) => Pixel): SampleAtlas {
  const repainted = pages.map(({ data, width, height }) => {
    const out = new Uint8ClampedArray(data.length)
    for (let i = 0; i < data.length; i += 4) {
      out.set(paint(data[i], data[i + 1], data[i + 2], data[i + 3], Math.floor(i / 4 / width)), i)
    }
    return { data: new Uint8Array(out.buffer), width, height }
  })
  return { font, pages: repainted }
}

/** A distance-field atlas with no marker. */
export async function fieldAtlas(fontBytes: Uint8Array, options: AtlasOptions): Promise<SampleAtlas> {
  const { font, pages } = await generateAtlas(fontBytes, options)
  return { font: { ...font, distanceField: undefined }, pages }
}

function blur({ data, width, height }: AtlasPage, sigma: number): AtlasPage {
  const reach = Math.ceil(sigma * 3)
  const weights = Array.from({ length: reach * 2 + 1 }, (_, i) => Math.exp(-((i - reach) ** 2) / (2 * sigma ** 2)))
  const total = weights.reduce((sum, weight) => sum + weight)
  let values = Float32Array.from({ length: width * height }, (_, i) => data[i * 4 + 3])
  for (const step of [1, width]) {
    const from = values
    values = new Float32Array(from.length)
    for (let i = reach * step; i < from.length - reach * step; i++) {
      for (let k = -reach; k <= reach && from[i] > 0; k++)
        values[i + k * step] += (from[i] * weights[k + reach]) / total
    }
  }
  return { data: data.map((value, i) => (i % 4 === 3 ? Math.round(values[i >> 2]) : value)), width, height }
}

/** White anti-aliased glyphs on a clear page, with a Gaussian blur of `sigma` pixels. */
export async function bitmapAtlas(fontBytes: Uint8Array, options: AtlasOptions, sigma = 0): Promise<SampleAtlas> {
  const distanceRange = 4 + sigma * 4
  const field = await fieldAtlas(fontBytes, { ...options, fieldType: 'sdf', distanceRange })
  const { font, pages } = repaint(field, (value) => [255, 255, 255, (value - 127.5) * distanceRange + 127.5])
  return { font, pages: sigma > 0 ? pages.map((page) => blur(page, sigma)) : pages }
}
