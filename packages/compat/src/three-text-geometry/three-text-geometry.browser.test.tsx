import { serializeBMFont } from '@letterfield/core/bmfont'
import { mountCanvas } from '@letterfield/testing/canvas'
import { FONTS } from '@letterfield/testing/fonts'
import {
  BRIGHT_INSIDE,
  canvasOf,
  copyGlyphs,
  fetchBytes,
  pageURL,
  placedMesh,
} from '@letterfield/testing/glyph-pictures'
import { errorOverInk, inkOf } from '@letterfield/testing/picture'
import { bitmapAtlas, fieldAtlas, repaint } from '@letterfield/testing/sample-atlases'
import { Stage } from '@letterfield/testing/stage'
import { renderHook, waitFor } from '@testing-library/react'
import TextGeometry, * as adapter from 'letterfield/compat/three-text-geometry'
import { StrictMode } from 'react'
import { TextureLoader } from 'three'
import { expect, onTestFinished, test, vi } from 'vitest'

const { useFont } = adapter
const SIZE = [400, 100]
const AT = { x: 0, y: 0, scale: 1 }
const TEXT = 'Hello World'
const bytes = await fetchBytes(FONTS.ralewayBlack)
const options = { charset: TEXT, fontSize: 60, roundDecimal: 0 }
const bitmap = await bitmapAtlas(bytes, options)
const copied = ({ font, pages }, inside?) => copyGlyphs(SIZE, TEXT, font, pages.map(canvasOf), AT, inside)
const fileOf = (content) => URL.createObjectURL(new Blob([content]))

test.each(['WebGPU', 'WebGPU on WebGL2'])(
  'each material draws on %s with the defaults of the original',
  async (backend) => {
    const stage = await Stage.open(backend, ...SIZE)
    onTestFinished(() => stage.renderer.dispose())
    const msdf = await fieldAtlas(bytes, options)
    const sdf = await fieldAtlas(bytes, { ...options, fieldType: 'sdf' })
    const paged = await bitmapAtlas(bytes, { ...options, textureSize: [80, 80] })
    const darkInside = repaint(msdf, (r, g, b) => [255 - r, 255 - g, 255 - b, 255])
    for (const [kind, { font, pages }, expected, option] of [
      ['Basic', bitmap, copied(bitmap)],
      [
        'SDF',
        sdf,
        copied(
          repaint(sdf, (v) => [v, v, v, 255]),
          BRIGHT_INSIDE,
        ),
      ],
      ['MSDF', darkInside, copied(msdf, BRIGHT_INSIDE)],
      ['MSDF', msdf, copied(msdf, BRIGHT_INSIDE), { negate: false }],
      ['MultiPage', paged, copied(paged)],
    ]) {
      const textures = await Promise.all(pages.map((page) => new TextureLoader().loadAsync(pageURL(page))))
      const material = new adapter[`${kind}TextNodeMaterial`]({ map: textures[0], textures, ...option })
      const picture = stage.show(placedMesh(new TextGeometry(TEXT, { font, multipage: true }), material, AT))
      expect(errorOverInk(picture, expected), kind).toBeLessThan(0.03)
    }

    const geometry = new TextGeometry('H', { font: bitmap.font })
    const { width, height } = geometry.visibleGlyphs[0].data
    expect(inkOf(stage.show(placedMesh(geometry, new adapter.MultiPageTextNodeMaterial(), AT)))).toBe(width * height)
  },
)

test('useFont and <textGeometry> draw a text with no Suspense', async () => {
  const urls = [fileOf(serializeBMFont(bitmap.font, 'binary')), pageURL(bitmap.pages[0])]
  function Label() {
    const { font, texture, isLoading } = useFont(...urls)
    return isLoading ? null : (
      <mesh position={[-200, 50, 0]} rotation-x={Math.PI}>
        <textGeometry args={[TEXT, { font, flipY: texture.flipY }]} />
        <meshBasicMaterial map={texture} transparent />
      </mesh>
    )
  }
  const canvas = await mountCanvas('WebGLRenderer', ...SIZE)
  onTestFinished(canvas.unmount)
  await canvas.render(<Label />)
  await waitFor(() => expect(canvas.state().scene.children[0].geometry).toBeInstanceOf(TextGeometry))
  expect(errorOverInk(canvas.frame(), copied(bitmap))).toBeLessThan(0.03)
})

test('useFont fetches each file once, and sums their progress', async () => {
  const urls = [fileOf(serializeBMFont(bitmap.font, 'xml')), pageURL(bitmap.pages[0])]
  const total = (await Promise.all(urls.map(fetchBytes))).reduce((sum, { length }) => sum + length, 0)
  const [fetched, onProgress] = [vi.spyOn(globalThis, 'fetch'), vi.fn()]
  onTestFinished(() => fetched.mockRestore())
  const { result } = renderHook(() => [useFont(...urls, onProgress), useFont(...urls)], { wrapper: StrictMode })
  expect(result.current[0]).toEqual({ isLoading: true })
  await waitFor(() => expect(result.current[0].isLoading).toBe(false))
  expect(result.current[0].font.chars).toHaveLength(bitmap.font.chars.length)
  expect(result.current[1].texture).toBe(result.current[0].texture)
  expect(fetched).toHaveBeenCalledTimes(2)
  expect(onProgress).toHaveBeenLastCalledWith(total, total, 100)
})

test('useFont skips a null URL, and reports each failure apart', async () => {
  expect(renderHook(() => useFont()).result.current).toEqual({ isLoading: false })
  const [good, bad] = [fileOf(serializeBMFont(bitmap.font, 'text')), fileOf('{}')]
  const { result } = renderHook(() => [useFont(good, bad), useFont(bad, null)])
  await waitFor(() => expect(result.current.some(({ isLoading }) => isLoading)).toBe(false))
  expect(result.current).toMatchObject([
    { font: { common: bitmap.font.common }, fontError: undefined, textureError: { name: 'FontLoadError', url: bad } },
    { font: undefined, fontError: { name: 'BMFontError' }, textureError: undefined },
  ])
})
