import nablaUrl from '@expo-google-fonts/nabla/400Regular/Nabla_400Regular.ttf?url'
import notoUrl from '@infolektuell/noto-color-emoji/files/9.woff2?url'
import { cbdtFont, discPng, sbixFont } from '@letterfield/testing/color-fonts'
import { COLR_SAMPLES, colrSampleFont } from '@letterfield/testing/color-samples'
import { expectPicture } from '@letterfield/testing/expect-picture'
import { errorOverInk, paint } from '@letterfield/testing/picture'
import { BACKENDS, Stage } from '@letterfield/testing/stage'
import { synced, textAt } from '@letterfield/testing/text'
import { BatchedTextMesh, loadFont, TextMesh } from 'letterfield/three'
import { MeshBasicMaterial } from 'three'
import twemojiUrl from 'twemoji-colr-font/twemoji.woff2?url'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { enableNodes } from './shaders/extend-material.tsl.ts'

const [WIDTH, HEIGHT, LEFT, BASELINE] = [840, 420, 20, 330]
/** Over all four channels. */
const BOUND = 0.06
const LIKE = { summed: 0.03, tile: 0.2 }

const fetched = async (url) => new Uint8Array(await (await fetch(url)).arrayBuffer())
const LETTERS = [{ character: 'A' }, { character: 'B' }]
const STRIKE = { pixelsPerEm: 100, side: 90, x: 5, y: -15, images: [discPng(90, 0), discPng(90, 255)] }
const FILES = {
  twemoji: await fetched(twemojiUrl),
  noto: await fetched(notoUrl),
  nabla: await fetched(nablaUrl),
  cbdt: cbdtFont(LETTERS, STRIKE),
  sbix: sbixFont(LETTERS, [STRIKE]),
  samples: colrSampleFont(),
}
const stages = {}

beforeAll(async () => {
  enableNodes()
  for (const backend of BACKENDS) stages[backend] = await Stage.open(backend, WIDTH, HEIGHT)
  for (const [name, bytes] of Object.entries(FILES)) document.fonts.add(await new FontFace(name, bytes).load())
})

/** With no system fonts, which could pass for the font's own emoji. */
async function label(name, text, fontSize, properties, x = LEFT) {
  const mesh = await textAt(x, BASELINE, { font: FILES[name], text, fontSize, systemFonts: false, ...properties })
  onTestFinished(() => mesh.dispose())
  return mesh
}

/** Draws until the glyphs are as fine as their size on screen calls for. */
async function settled(backend, object) {
  stages[backend].show(object)
  await synced(object)
  return stages[backend].show(object)
}

/** Chromium's own glyphs. Each entry is a text, its x, and settings of the canvas. */
function inChromium(name, size, ...entries) {
  return paint(WIDTH, HEIGHT, (context) => {
    for (const [text, x = LEFT, settings] of entries) {
      context.save()
      Object.assign(context, { font: `${size}px ${name}`, textRendering: 'geometricPrecision', ...settings })
      context.fillText(text, x, BASELINE)
      context.restore()
    }
  })
}

/** Chromium puts each colour glyph on a whole pixel, so each is a text of its own here. */
async function row(name, glyphs, size, properties) {
  const batch = new BatchedTextMesh()
  onTestFinished(() => batch.dispose())
  const entries = glyphs.map((glyph, i) => [glyph, LEFT + i * size * 1.25])
  const members = await Promise.all(entries.map(([glyph, x]) => label(name, glyph, size, properties, x)))
  return { batch: await synced(batch.add(...members)), members, expected: inChromium(name, size, ...entries) }
}

const FORMATS = [
  ['COLR version 0', 'twemoji', ['🎉', '👩🏽‍🚀', '🇧🇷', '❤️']],
  ['COLR version 1', 'noto', [...'😍🤯🥶👻']],
  ['a COLR display face', 'nabla', [...'Nag&']],
  ['CBDT', 'cbdt', [...'AB']],
  ['sbix', 'sbix', [...'AB']],
]

describe.each(FORMATS)('%s', (_, name, glyphs) => {
  test.each([32, 160])("at %d px is within 6% of Chromium's, in a batch on every renderer", async (size) => {
    const { batch, expected } = await row(name, glyphs, size)
    for (const backend of BACKENDS) {
      expect.soft(errorOverInk(await settled(backend, batch), expected), backend).toBeLessThan(BOUND)
    }
  })
})

test('a picture is made again as its text grows, and is then as sharp as a new one', async () => {
  const mesh = await label('noto', '🥳', 24)
  const texelsAcross = () => mesh.textState.content.records.cells[0].images.field.slot.width
  await settled('WebGLRenderer', mesh)
  const small = texelsAcross()
  mesh.scale.setScalar(10)
  const picture = await settled('WebGLRenderer', mesh)
  expect(texelsAcross()).toBeGreaterThanOrEqual(2 * small - 4)
  expect(errorOverInk(picture, inChromium('noto', 240, ['🥳']))).toBeLessThan(0.015)
})

describe.each(BACKENDS)('on %s', (backend) => {
  const [layered, gradient, translucent] = [
    'version 0',
    'a gradient to the foreground',
    'a translucent foreground',
  ].map((name) => COLR_SAMPLES[name])

  test("the foreground is the text's colour, a span's or a letter's", async () => {
    const spans = [{ start: 1, end: 2, color: '#8020f0' }]
    const mesh = await label('samples', layered + gradient + translucent, 120, { color: '#20a060', spans })
    mesh.letters[2].color = '#f08000'
    const expected = inChromium(
      'samples',
      120,
      [layered, LEFT, { fillStyle: '#20a060' }],
      [gradient, LEFT + 120, { fillStyle: '#8020f0' }],
      [translucent, LEFT + 240, { fillStyle: '#f08000' }],
    )
    expectPicture(await settled(backend, mesh), expected, LIKE)
  })

  test("or else the material's, and a change of it paints nothing again", async () => {
    const mesh = await label('samples', layered, 120)
    mesh.material = new MeshBasicMaterial({ color: '#4080c0', transparent: true })
    const expected = (fillStyle) => inChromium('samples', 120, [layered, LEFT, { fillStyle }])
    expectPicture(await settled(backend, mesh), expected('#4080c0'), LIKE)
    const [cell] = mesh.textState.content.records.cells
    const { slot } = cell.images.field
    mesh.color = '#ffe0a0'
    expectPicture(stages[backend].show(mesh), expected('#ffe0a0'), LIKE)
    expect(cell.images.field.slot).toBe(slot)
  })

  test('opacity fades a glyph as a whole, and a letter moves it', async () => {
    const mesh = await label('twemoji', '🦊', 120, { fillOpacity: 0.5 })
    mesh.letters[0].offset.x = 100
    const opaque = await createImageBitmap(inChromium('twemoji', 120, ['🦊', LEFT + 100]))
    const expected = paint(WIDTH, HEIGHT, (context) =>
      Object.assign(context, { globalAlpha: 0.5 }).drawImage(opaque, 0, 0),
    )
    expectPicture(await settled(backend, mesh), expected, LIKE)
  })

  test.each([2, 12])('an outline of %d px goes around all of its layers', async (outlineWidth) => {
    const mesh = await label('twemoji', '🦊', 160, { outlineWidth, outlineColor: '#0000ff' }, 40)
    const actual = await settled(backend, mesh)
    const glyph = await createImageBitmap(inChromium('twemoji', 160, ['🦊', 40]))
    const expected = paint(WIDTH, HEIGHT, (context) => {
      for (let angle = 0; angle < 2 * Math.PI; angle += Math.PI / 12) {
        // So many copies harden the soft edge, which adds about half a pixel.
        context.drawImage(glyph, (outlineWidth - 0.5) * Math.cos(angle), (outlineWidth - 0.5) * Math.sin(angle))
      }
      Object.assign(context, { globalCompositeOperation: 'source-in', fillStyle: '#0000ff' }).fillRect(
        0,
        0,
        WIDTH,
        HEIGHT,
      )
      Object.assign(context, { globalCompositeOperation: 'source-over' }).drawImage(glyph, 0, 0)
    })
    expect(errorOverInk(actual, expected)).toBeLessThan(0.04)
    expect(errorOverInk(inChromium('twemoji', 160, ['🦊', 40]), expected)).toBeGreaterThan(0.06)
  })
})

// It fills the atlas, so it comes last.
describe('once the atlas has no room to spare, and a picture gets no more texels than it needs', () => {
  let filler
  beforeAll(async () => {
    const emoji = Array.from({ length: 160 }, (_, i) => String.fromCodePoint(0x1f400 + i)).join('')
    filler = await synced(new TextMesh({ font: FILES.twemoji, text: emoji }))
    return () => filler.dispose()
  })

  test.each(FORMATS)("%s at 32 px is still within 6% of Chromium's", async (_, name, glyphs) => {
    const { batch, members, expected } = await row(name, glyphs, 32, { font: await loadFont(FILES[name].slice()) })
    expect(errorOverInk(await settled('WebGLRenderer', batch), expected)).toBeLessThan(BOUND)
    for (const member of members) expect(member.textState.content.records.resolution).toBe(40)
  })
})
