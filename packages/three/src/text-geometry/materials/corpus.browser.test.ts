import {
  ALPHA_INSIDE,
  BRIGHT_INSIDE,
  canvasOf,
  copyGlyphs,
  DARK_INSIDE,
  placedMesh,
} from '@letterfield/testing/glyph-pictures'
import { errorOverInk, paint } from '@letterfield/testing/picture'
import { BACKENDS, Stage } from '@letterfield/testing/stage'
import { textAt } from '@letterfield/testing/text'
import * as glsl from 'letterfield/three'
import * as tsl from 'letterfield/webgpu'
import { TextureLoader } from 'three'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'

const folder = import.meta.env.BMFONT_CORPUS
const urlOf = (path) => new URL(`/@fs${folder}/${path}`, location.href).href
const SIZE = [640, 200]
const TEXT = 'Wisky Fog, qed'

/** Each font with pages, and what the corpus's README says of them. */
const CORPUS = [
  { file: 'angelcode/anton_latin.fnt', kind: 'Basic', grey: true },
  { file: 'littera/littera_text.fnt', kind: 'Basic' },
  { file: 'littera/littera_xml.fnt', kind: 'Basic' },
  { file: 'multipage/Norwester-Multi-64.fnt', kind: 'MultiPage' },
  { file: 'hiero/DejaVu-sdf.fnt', kind: 'SDF', inside: ALPHA_INSIDE, page: 'hiero/DejaVu-sdf.png', misnamed: true },
  // Its `base` is not where its glyphs stand. Their padded cells end 10.14 px down, and the ink halfway there.
  { file: 'msdf-bmfont/Roboto-msdf.json', kind: 'MSDF', inside: DARK_INSIDE, baseline: 5 },
  { file: 'msdf-bmfont-xml/roboto-regular.fnt', kind: 'MSDF', inside: BRIGHT_INSIDE },
  { file: 'msdf-atlas-gen/Ubuntu.json', kind: 'MSDF', inside: BRIGHT_INSIDE, page: 'msdf-atlas-gen/Ubuntu.png' },
]

function greyAsAlpha(image) {
  const page = paint(image.width, image.height, (context) => context.drawImage(image, 0, 0))
  for (let i = 0; i < page.data.length; i += 4) page.data.set([255, 255, 255, page.data[i]], i)
  return canvasOf(page)
}

describe.skipIf(!folder)('the real fonts in BMFONT_CORPUS', () => {
  const stages = {}
  beforeAll(async () => {
    for (const backend of BACKENDS) stages[backend] = await Stage.open(backend, ...SIZE)
  })
  afterAll(() => Object.values(stages).forEach(({ renderer }) => renderer.dispose()))

  test.each(CORPUS)('$file draws with no options', async ({ file, kind, inside, page, misnamed, grey, baseline }) => {
    const loaded = await glsl.loadFont(urlOf(file), misnamed ? { pages: urlOf(page) } : {})
    const { font } = loaded
    const urls = page ? [urlOf(page)] : font.pages.map((name) => new URL(name, urlOf(file)).href)
    const own = await Promise.all(urls.map((url) => new TextureLoader().loadAsync(url)))
    const em = Math.abs(font.info.size)
    const at = { x: 10, y: 70, scale: inside ? 80 / em : 1 }
    const images = own.map(({ image }) => (grey ? greyAsAlpha(image) : image))
    const expected = copyGlyphs(SIZE, TEXT, font, images, at, inside)

    for (const backend of BACKENDS) {
      const Material = backend === 'WebGLRenderer' ? glsl[`${kind}TextMaterial`] : tsl[`${kind}TextNodeMaterial`]
      const meshOf = (textures) =>
        placedMesh(
          new glsl.TextGeometry(TEXT, { font }),
          new Material(kind === 'MultiPage' ? { textures } : { map: textures[0] }),
          at,
        )
      const text = await textAt(at.x, at.y + (baseline ?? font.common.base) * at.scale, {
        text: TEXT,
        font: loaded,
        fontSize: em * at.scale,
      })
      const objects = { 'loaded pages': meshOf(loaded.textures), TextureLoader: meshOf(own), TextMesh: text }
      for (const [path, object] of Object.entries(objects)) {
        expect.soft(errorOverInk(stages[backend].show(object), expected), `${path} on ${backend}`).toBeLessThan(0.03)
      }
      text.dispose()
    }
  })
})
