import { MSDF } from '@zappar/msdf-generator'
import wasmUrl from '@zappar/msdf-generator/msdfgen_wasm.wasm?url'
import workerUrl from '@zappar/msdf-generator/worker.js?worker&url'
import { generateAtlas } from 'letterfield/atlas'
import { pick, seeded } from './shared/inputs.ts'
import { type Counts, offer, type Subject } from './shared/subject.ts'

const FONTS = {
  latin: import.meta.glob<string>('../../../node_modules/@expo-google-fonts/inter/*[^c]/*.ttf', {
    query: '?url',
    import: 'default',
    eager: true,
  }),
  cjk: import.meta.glob<string>('../../../node_modules/@expo-google-fonts/noto-sans-jp/400Regular/*.ttf', {
    query: '?url',
    import: 'default',
    eager: true,
  }),
}
const PAGE: [number, number] = [512, 512]

interface Settings {
  fonts: keyof typeof FONTS
  /** Each run bakes `size` of these. */
  characters: string[]
  size: number
}

type Bake = (font: Uint8Array, charset: string) => Promise<{ glyphs: number; pixels: ArrayLike<number> }>

/** The pixels whose median is inside a glyph. */
function countInside(pixels: ArrayLike<number>): number {
  let inside = 0
  for (let i = 0; i < pixels.length; i += 4) {
    inside += Number(Number(pixels[i] > 127) + Number(pixels[i + 1] > 127) + Number(pixels[i + 2] > 127) >= 2)
  }
  return inside
}

function subject({ fonts, characters, size }: Settings, bake: Bake): Subject {
  const urls = Object.values(FONTS[fonts])
  let font: Uint8Array
  let charset: string
  let result: Awaited<ReturnType<Bake>>
  return {
    async prepare(seed) {
      font = new Uint8Array(await (await fetch(urls[seed % urls.length])).arrayBuffer())
      charset = pick(seeded(seed), characters, size).join('')
    },
    run: async () => (result = await bake(font, charset)),
    count: (): Counts => ({ glyphs: result.glyphs, ink: countInside(result.pixels) }),
  }
}

offer({
  letterfield: (settings: Settings) =>
    subject(settings, async (bytes, charset) => {
      const { font, pages } = await generateAtlas(bytes, { charset, fontSize: 42, distanceRange: 4, textureSize: PAGE })
      return { glyphs: font.chars.length, pixels: pages[0].data }
    }),
  async peer(settings: Settings & { fixOverlaps: boolean }) {
    const msdf = new MSDF({ workerUrl, wasmUrl })
    await msdf.initialize()
    const options = { fontSize: 42, fieldRange: 4, textureSize: PAGE, padding: 1, fixOverlaps: settings.fixOverlaps }
    return subject(settings, async (font, charset) => {
      const { glyphs, texture } = await msdf.generateAtlas({ font, charset, ...options })
      return { glyphs: glyphs.length, pixels: texture.data }
    })
  },
})
