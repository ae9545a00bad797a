import { mountCanvas } from '@letterfield/testing/canvas'
import { expectPicture } from '@letterfield/testing/expect-picture'
import { FONTS } from '@letterfield/testing/fonts'
import {
  BRIGHT_INSIDE,
  canvasOf,
  copyGlyphs,
  fetchBytes,
  loadSample,
  pageURL,
} from '@letterfield/testing/glyph-pictures'
import { bitmapAtlas, fieldAtlas, repaint } from '@letterfield/testing/sample-atlases'
import { BACKENDS } from '@letterfield/testing/stage'
import { extend } from '@react-three/fiber'
import { TextAlign, TextGeometry } from 'letterfield'
import { NoColorSpace, TextureLoader } from 'three'
import { expect, onTestFinished, test } from 'vitest'

const SIZE = [400, 100]
const AT = { x: 0, y: 0, scale: 1 }
const bytes = await fetchBytes(FONTS.ralewayBlack)
const options = { charset: 'Hello World', fontSize: 60, roundDecimal: 0 }
const bitmap = repaint(await bitmapAtlas(bytes, options), (r, g, b, a) => [200, 120, 40, a])
const msdf = await fieldAtlas(bytes, options)

const copied = ({ font, pages }, text, inside?) => copyGlyphs(SIZE, text, font, pages.map(canvasOf), AT, inside)

async function open(backend) {
  const canvas = await mountCanvas(backend, ...SIZE)
  onTestFinished(canvas.unmount)
  return async (children) => {
    await canvas.render(
      <mesh position={[-200, 50, 0]} rotation-x={Math.PI}>
        {children}
      </mesh>,
    )
    return canvas.frame()
  }
}

test.each(BACKENDS)(
  '<textGeometry> draws under a plain material on %s, and follows its args and text',
  async (backend) => {
    const draw = await open(backend)
    const { font, texture } = await loadSample(bitmap)
    const option = { font, align: TextAlign.Left, width: 800, flipY: texture.flipY }
    const Extended = extend(TextGeometry)
    for (const [geometry, text] of [
      [<textGeometry args={['Hello World', option]} />, 'Hello World'],
      [<textGeometry args={['World', option]} />, 'World'],
      [<textGeometry args={['World', option]} text="Hello Hello" />, 'Hello Hello'],
      [<Extended args={['Word', option]} />, 'Word'],
    ]) {
      const picture = await draw(
        <>
          {geometry}
          <meshBasicMaterial map={texture} transparent />
        </>,
      )
      expectPicture(picture, copied(bitmap, text), { summed: 0.03, label: text })
    }
  },
)

test('the material elements read a field, though R3F marks each `map` as sRGB', async () => {
  const draw = await open('WebGLRenderer')
  const { font, texture, textures } = await loadSample(msdf)
  const own = await new TextureLoader().loadAsync(pageURL(msdf.pages[0]))
  const expected = copied(msdf, 'Hello', BRIGHT_INSIDE)
  for (const material of [
    <msdfTextMaterial map={texture} />,
    <mSDFTextMaterial map={own} />,
    <sdfTextMaterial map={texture} />,
    <sDFTextMaterial map={own} />,
    <basicTextMaterial map={texture} />,
    <multiPageTextMaterial textures={textures} />,
  ]) {
    const picture = await draw(
      <>
        <textGeometry args={['Hello', { font }]} />
        {material}
      </>,
    )
    expectPicture(picture, expected, { summed: 0.03, label: material.type })
  }
  await draw(<meshBasicMaterial map={texture} />)
  expect(texture.colorSpace).toBe(NoColorSpace)
})
