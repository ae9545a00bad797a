import { clearFont, loadFont, Text3DGeometry } from 'letterfield/three'
import { type BufferGeometry, Triangle, Vector3 } from 'three'
import { TextGeometry } from 'three/addons/geometries/TextGeometry.js'
import { Font, type FontData } from 'three/addons/loaders/FontLoader.js'
import { TTFLoader } from 'three-stdlib'
import { Text } from 'three-text'
import HARFBUZZ from 'three-text-harfbuzz/hb.wasm?url'
import { HAN_FONT, LATIN_FONT } from './shared/fonts.ts'
import { pick, seeded, TEXTS } from './shared/inputs.ts'
import { type Counts, offer, type Subject } from './shared/subject.ts'

interface Settings {
  size: number
  /** Prose repeats its glyphs, and no two ideographs are the same. */
  input: 'prose' | 'ideographs'
  bevel: boolean
  /** Whether each run starts with no glyph in any cache. */
  cold: boolean
  /** The edges for each curve. With none, a side flattens as it does by default. */
  curveSegments?: number
}

/** A side's way of making a solid, and of forgetting its glyphs. */
interface Builder {
  build(text: string): BufferGeometry | Promise<BufferGeometry>
  forget(): unknown
}

const LINE_LENGTH = 50
const DEPTH = 0.2
const BEVEL = { bevelSize: 0.01, bevelThickness: 0.01, bevelSegments: 3 }
/** TTFLoader makes an em of 1 / 0.72 units. */
const TYPEFACE_SIZE = 0.72

const fontURL = ({ input }: Settings): string => (input === 'prose' ? LATIN_FONT : HAN_FONT)
const fetchBytes = async (url: string): Promise<ArrayBuffer> => (await fetch(url)).arrayBuffer()

/** Ideographs of JIS X 0208's first level, which every Japanese font has. */
function ideographs(): string[] {
  const decoder = new TextDecoder('euc-jp')
  return Array.from({ length: 30 * 94 }, (_, i) =>
    decoder.decode(Uint8Array.of(0xb0 + Math.floor(i / 94), 0xa1 + (i % 94))),
  )
}

/** The lines are broken already, since three's geometry cannot wrap. */
function textFor({ input, size }: Settings, seed: number): string {
  const text = input === 'prose' ? TEXTS.prose(seeded(seed), size) : pick(seeded(seed), ideographs(), size).join('')
  return text.match(new RegExp(`.{1,${LINE_LENGTH}}`, 'g'))!.join('\n')
}

/** `area` is what the solid covers from the front. */
function measure({ index, attributes: { position } }: BufferGeometry): Counts {
  const triangles = (index ?? position).count / 3
  const triangle = new Triangle()
  const normal = new Vector3()
  let area = 0
  for (let i = 0; i < triangles; i++) {
    const [a, b, c] = [0, 1, 2].map((corner) => index?.getX(3 * i + corner) ?? 3 * i + corner)
    triangle.setFromAttributeAndIndices(position as never, a, b, c)
    area += triangle.getArea() * Math.max(triangle.getNormal(normal).z, 0)
  }
  return { triangles, area }
}

function subject(open: (settings: Settings) => Promise<Builder>) {
  return async (settings: Settings): Promise<Subject> => {
    const builder = await open(settings)
    let text: string
    let geometry: BufferGeometry
    return {
      async prepare(seed) {
        text = textFor(settings, seed)
        if (settings.cold) await builder.forget()
      },
      run: async () => (geometry = await builder.build(text)),
      count: () => measure(geometry),
    }
  }
}

offer({
  letterfield: subject(async (settings) => {
    const font = fontURL(settings)
    const options = {
      font,
      depth: DEPTH,
      curveSegments: settings.curveSegments,
      bevelEnabled: settings.bevel,
      ...BEVEL,
    }
    await loadFont(font)
    return {
      build: (text) => new Text3DGeometry(text, options),
      forget() {
        clearFont(font)
        return loadFont(font)
      },
    }
  }),
  three: subject(async (settings) => {
    const font = new Font(new TTFLoader().parse(await fetchBytes(fontURL(settings))) as FontData)
    const { curveSegments, bevel: bevelEnabled } = settings
    // The offset cuts its bevel into the letters, as letterfield's is.
    const options = {
      font,
      size: TYPEFACE_SIZE,
      depth: DEPTH,
      curveSegments,
      bevelEnabled,
      ...BEVEL,
      bevelOffset: -BEVEL.bevelSize,
    }
    return { build: (text) => new TextGeometry(text, options), forget() {} }
  }),
  threeText: subject(async (settings) => {
    Text.setHarfBuzzPath(HARFBUZZ)
    const options = { size: 1, depth: DEPTH, curveSteps: settings.curveSegments }
    const first = await Text.create({ text: ' ', font: fontURL(settings), ...options })
    return { build: async (text) => (await first.update({ text })).geometry, forget: () => first.clearCache() }
  }),
})
