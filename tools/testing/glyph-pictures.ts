import type { AtlasPage } from '@letterfield/atlas'
import { type BMFont, layoutText } from '@letterfield/core'
import { type LoadedFont, loadFont } from '@letterfield/three'
import { encode } from 'fast-png'
import { type BufferGeometry, type Material, Mesh } from 'three'
import { paint, paintFinely, type Picture } from './picture.ts'
import type { SampleAtlas } from './sample-atlases.ts'

/** Where a text's top left corner is in a picture, and the picture's pixels for each font pixel. */
interface Placing {
  readonly x: number
  readonly y: number
  readonly scale: number
}

/** Tells from a magnified texel whether it is inside a glyph. */
type InsideTest = (r: number, g: number, b: number, a: number) => boolean

export const BRIGHT_INSIDE: InsideTest = (r, g, b) => Number(r > 127) + Number(g > 127) + Number(b > 127) >= 2
export const DARK_INSIDE: InsideTest = (...texel) => !BRIGHT_INSIDE(...texel)
export const ALPHA_INSIDE: InsideTest = (_r, _g, _b, a) => a > 127

const FINENESS = 6

export async function fetchBytes(url: string): Promise<Uint8Array> {
  return new Uint8Array(await (await fetch(url)).arrayBuffer())
}

export function pageURL(page: AtlasPage): string {
  return URL.createObjectURL(new Blob([encode(page) as Uint8Array<ArrayBuffer>], { type: 'image/png' }))
}

export function loadSample({ font, pages }: SampleAtlas): Promise<LoadedFont> {
  return loadFont(font, { pages: pages.map(pageURL) })
}

export function canvasOf({ data, width, height }: AtlasPage | Picture): OffscreenCanvas {
  const canvas = new OffscreenCanvas(width, height)
  const context = canvas.getContext('2d', { willReadFrequently: true })
  context?.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0)
  return canvas
}

/** A mesh of a geometry whose y points down, upright at a place on a `Stage`. */
export function placedMesh(geometry: BufferGeometry, material: Material, { x, y, scale }: Placing): Mesh {
  const mesh = new Mesh(geometry, material)
  mesh.position.set(x, -y, 0)
  mesh.scale.setScalar(scale)
  return mesh.rotateX(Math.PI)
}

/** A text's rectangles, copied by a 2D canvas. With `inside`, each is a field, which is magnified and cut at its edge. */
export function copyGlyphs(
  [width, height]: readonly number[],
  text: string,
  font: BMFont,
  pages: readonly CanvasImageSource[],
  { x, y, scale }: Placing,
  inside?: InsideTest,
): Picture {
  return (inside ? paintFinely : paint)(width, height, (context) => {
    for (const { position, data: char } of layoutText(text, { font }).glyphs) {
      if (char.width * char.height === 0) continue
      const from = [char.x, char.y, char.width, char.height] as const
      const [left, top] = [x + (position[0] + char.xoffset) * scale, y + (position[1] + char.yoffset) * scale]
      const to = [left, top, char.width * scale, char.height * scale] as const
      if (!inside) {
        context.drawImage(pages[char.page], ...from, ...to)
        continue
      }
      const size = [Math.round(to[2] * FINENESS), Math.round(to[3] * FINENESS)] as const
      const large = paint(...size, (cell) => cell.drawImage(pages[char.page], ...from, 0, 0, ...size))
      for (let i = 0, { data } = large; i < data.length; i += 4) {
        data.fill(inside(data[i], data[i + 1], data[i + 2], data[i + 3]) ? 255 : 0, i, i + 4)
      }
      context.drawImage(canvasOf(large), ...to)
    }
  })
}

/** Chromium's own white text, whose first baseline starts at a point. */
export function browserText(
  [width, height]: readonly number[],
  text: string,
  font: string,
  x: number,
  y: number,
): Picture {
  return paintFinely(width, height, (context) => {
    Object.assign(context, { font, fillStyle: 'white', textRendering: 'geometricPrecision' })
    context.fillText(text, x, y)
  })
}
