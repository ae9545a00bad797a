import { copyFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { decode } from 'fast-png'
import type { UserConfig } from 'vite'
import { FONT_FILES } from '../fonts.ts'
import { ROOT, run } from '../run.ts'
import { unpack } from '../unpacked.ts'

/** Where the build has a second copy of the app, with the oldest three. */
export const OLDEST_THREE_PATH = '/oldest-three/'

const GOOGLE_FONTS = join(ROOT, 'node_modules/@expo-google-fonts')

/** The source of each file that `FONTS` in the fixture names. */
const SOURCES = {
  'default.ttf': FONT_FILES.default,
  'baked.ttf': FONT_FILES.baked,
  'outline.woff2': FONT_FILES.woff2,
  'outline.woff': join(ROOT, 'tools/node_modules/source-sans/WOFF/TTF/SourceSans3-Light.ttf.woff'),
  'arabic.ttf': join(GOOGLE_FONTS, 'noto-naskh-arabic/400Regular/NotoNaskhArabic_400Regular.ttf'),
  'colr0.woff2': join(ROOT, 'node_modules/twemoji-colr-font/twemoji.woff2'),
  'colr1.woff2': join(ROOT, 'node_modules/@infolektuell/noto-color-emoji/files/9.woff2'),
  // From Debian's fonts-noto-color-emoji, which the engines need for their own emoji.
  'cbdt.ttf': '/usr/share/fonts/truetype/noto/NotoColorEmoji.ttf',
  'devanagari.ttf': join(GOOGLE_FONTS, 'noto-sans-devanagari/400Regular/NotoSansDevanagari_400Regular.ttf'),
}

/** A PNG's colours as a 24-bit BMP: an image with no loss that only the browser can decode. */
function toBMP(png: Uint8Array): Buffer {
  const { data, width, height, channels } = decode(png)
  const start = 54
  const stride = Math.ceil((width * 3) / 4) * 4
  const file = Buffer.alloc(start + stride * height)
  const planesAndDepth = 1 | (24 << 16)
  file.write('BM')
  for (const [i, value] of [file.length, 0, start, 40, width, height, planesAndDepth].entries()) {
    file.writeUInt32LE(value, 2 + i * 4)
  }
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = (y * width + x) * channels
      file.set([data[at + 2], data[at + 1], data[at]], start + (height - 1 - y) * stride + x * 3)
    }
  }
  return file
}

async function addFonts(folder: string, letterfield: string): Promise<void> {
  mkdirSync(folder, { recursive: true })
  for (const [name, source] of Object.entries(SOURCES)) copyFileSync(source, join(folder, name))
  writeFileSync(join(folder, 'family.css'), '@font-face { font-family: Outline; src: url(outline.woff2) }')
  await run(folder, process.execPath, letterfield, 'bake', 'baked.ttf', '--charset', 'latin1', '--output', 'baked.json')
  const descriptor = JSON.parse(readFileSync(join(folder, 'baked.json'), 'utf8'))
  writeFileSync(join(folder, 'baked-bmp.json'), JSON.stringify({ ...descriptor, pages: ['baked.bmp'] }))
  writeFileSync(join(folder, 'baked.bmp'), toBMP(readFileSync(join(folder, 'baked.png'))))
}

async function bundle(app: string, config: UserConfig): Promise<void> {
  // The worker imports the package late, after it has deleted some globals, and only a module can.
  writeFileSync(
    join(app, 'vite.config.js'),
    `export default ${JSON.stringify({ ...config, worker: { format: 'es' } })}`,
  )
  await run(app, join(ROOT, 'node_modules/.bin/vite'), 'build')
}

/** Bundles ../../fixtures/browsers with the packed letterfield, and returns the folder of the build. */
export async function buildApp(): Promise<string> {
  const { app, folder } = await unpack()
  for (const name of ['browsers', 'families', 'fontsource']) {
    cpSync(new URL(`../../fixtures/${name}`, import.meta.url), join(app, name), { recursive: true })
  }
  await addFonts(join(app, 'public/fonts'), join(folder, 'dist/bin/letterfield.js'))
  const page =
    '<!doctype html><meta charset="utf-8"><title>App</title><script type="module" src="/browsers/main.ts"></script>'
  writeFileSync(join(app, 'index.html'), page)
  // The pages' policy has no `data:`, so the browser would refuse the small subsets that Vite inlines.
  await bundle(app, { build: { assetsInlineLimit: 0 } })
  const oldest = join(ROOT, 'tools/node_modules/three-oldest/build')
  const alias = {
    'three/webgpu': `${oldest}/three.webgpu.js`,
    'three/tsl': `${oldest}/three.tsl.js`,
    three: `${oldest}/three.module.js`,
  }
  await bundle(app, {
    base: OLDEST_THREE_PATH,
    resolve: { alias },
    build: { outDir: `dist${OLDEST_THREE_PATH}` },
    publicDir: false,
  })
  return join(app, 'dist')
}
