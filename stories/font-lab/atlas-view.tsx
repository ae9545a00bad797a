import type { AtlasPage } from 'letterfield/atlas'
import { useEffect, useRef, useState } from 'react'
import { palette } from '../stage/palette.ts'
import { Pager, Segments, Toggle } from './fields.tsx'
import type { ViewProps } from './view-props.ts'

type Pixel = (r: number, g: number, b: number, a: number) => [number, number, number]
const grey = (value: number): [number, number, number] => [value, value, value]

const CHANNELS = {
  RGB: (r, g, b) => [r, g, b],
  Red: (r) => grey(r),
  Green: (_r, g) => grey(g),
  Blue: (_r, _g, b) => grey(b),
  Alpha: (_r, _g, _b, a) => grey(a),
  Median: (r, g, b) => grey(r + g + b - Math.min(r, g, b) - Math.max(r, g, b)),
} satisfies Record<string, Pixel>
type Channel = keyof typeof CHANNELS

function imageOf({ data, width, height }: AtlasPage, pixel: Pixel): ImageData {
  const image = new ImageData(width, height)
  image.data.fill(255)
  for (let i = 0; i < data.length; i += 4) image.data.set(pixel(data[i], data[i + 1], data[i + 2], data[i + 3]), i)
  return image
}

/** The atlas's pages, one channel at a time. */
export function AtlasView({ atlas: { font, loaded } }: ViewProps) {
  const canvas = useRef<HTMLCanvasElement>(null!)
  const [picked, setChannel] = useState<Channel>()
  const [cells, setCells] = useState(false)
  const [chosen, setPage] = useState(0)
  const page = Math.min(chosen, loaded.textures.length - 1)
  const pixels = loaded.textures[page].image as AtlasPage
  // Without a declared field, the shape is nearly always in alpha.
  const channel = picked ?? (font.distanceField || pixels.data[3] === 255 ? 'RGB' : 'Alpha')

  useEffect(() => {
    const context = canvas.current.getContext('2d')!
    context.putImageData(imageOf(pixels, CHANNELS[channel]), 0, 0)
    context.strokeStyle = palette.coral
    for (const char of cells ? font.chars : []) {
      const [width, height] = char.rotated ? [char.height, char.width] : [char.width, char.height]
      if (char.page === page && width > 0) context.strokeRect(char.x + 0.5, char.y + 0.5, width - 1, height - 1)
    }
  }, [pixels, channel, cells, font, page])

  return (
    <>
      <div className="lab-bar">
        <Segments label="Channel" options={Object.keys(CHANNELS) as Channel[]} value={channel} onChange={setChannel} />
        <Toggle label="Glyph cells" value={cells} onChange={setCells} />
        <Pager label="Page" count={loaded.textures.length} value={page} onChange={setPage} />
      </div>
      <canvas
        ref={canvas}
        className="lab-atlas"
        role="img"
        aria-label={`Page ${page + 1}, ${channel}`}
        width={pixels.width}
        height={pixels.height}
      />
    </>
  )
}
