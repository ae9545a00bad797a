// A program written against commit 73764db, on which all of it passes. If a change to the library breaks it, or its
// types, mend the library. The numbers are arithmetic on the font Blocks.
import { mountCanvas } from '@letterfield/testing/canvas'
import { expectPicture, ROUGH_TILE_BOUND } from '@letterfield/testing/expect-picture'
import { paintFinely, type Picture, pixelAt } from '@letterfield/testing/picture'
import { BACKENDS, Stage } from '@letterfield/testing/stage'
import { Span, StrokeText, type StrokeTextMesh, Text, TextBatch, useFont, useFontProgress } from 'letterfield'
import { AtlasOptionError, describeFont, FontFileError, generateAtlas } from 'letterfield/atlas'
import * as core from 'letterfield/core'
import * as stroke from 'letterfield/stroke'
import {
  BatchedTextMesh,
  clearFont,
  FontLoadError,
  getCaretAtIndex,
  getCaretAtPoint,
  getSelectionRects,
  type LoadedFont,
  loadFont,
  measureText,
  MSDFTextMaterial,
  TextGeometry,
  TextMesh,
  type TextProperties,
  type TextRenderInfo,
} from 'letterfield/three'
import { glyphAttribute, glyphColor, glyphCoverage, MSDFTextNodeMaterial } from 'letterfield/webgpu'
import { createRef, type ReactElement, Suspense } from 'react'
import * as THREE from 'three'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { fillBlocks } from '../blocks.ts'
import { BARE_DESCRIPTOR, DESCRIPTORS } from './descriptors.ts'

const [WIDTH, HEIGHT] = [240, 120]
const here = import.meta.url
const urlOf = (path: string): string => new URL(`baked/${path}`, here).href
const bytesOf = async (path: string): Promise<Uint8Array> =>
  new Uint8Array(await (await fetch(urlOf(path))).arrayBuffer())
const near = (values: readonly number[]): unknown[] => values.map((value) => expect.closeTo(value, 4))
const edgesOf = ({ min, max }: THREE.Box3): number[] => [...min, ...max]

let outlines: LoadedFont
let baked: LoadedFont
beforeAll(async () => {
  outlines = await loadFont(urlOf('blocks.ttf'))
  baked = await loadFont(urlOf('blocks.json'))
})

/** At this size an A and a V are 7 wide, and 1 closer as a pair. An L is 6, an I is 4, a space 2.5 and a line 10 high. */
function create(properties: TextProperties = {}): TextMesh {
  const text = new TextMesh({
    font: outlines,
    text: 'AV LI',
    fontSize: 10,
    anchorX: 'left',
    anchorY: 'top',
    ...properties,
  })
  onTestFinished(() => text.dispose())
  return text
}

const synced = (text: TextMesh | BatchedTextMesh): Promise<FontLoadError | undefined> =>
  new Promise((resolve) => text.sync(resolve))

/** Texts at 40 px, each with its colour and the start of its baseline. */
function picture(...texts: [text: string, color: string, x: number, y: number][]): Picture {
  return paintFinely(WIDTH, HEIGHT, (context) => {
    for (const [text, color, x, y] of texts) {
      context.fillStyle = color
      fillBlocks(context, text, 40, x, y)
    }
  })
}

describe('letterfield/core', () => {
  test('reads and writes descriptors', async () => {
    const font = new core.BMFontJsonParser().parse(await bytesOf('blocks.json'))
    const parsers = [
      [new core.BMFontAsciiParser(), 'text'],
      [new core.BMFontXMLParser(), 'xml'],
    ] as const
    for (const [parser, format] of parsers)
      expect(parser.parse(core.serializeBMFont(font, format)).chars).toEqual(font.chars)
    expect(new core.BMFontBinaryParser().parse(core.serializeBMFont(font, 'binary')).kernings).toEqual([
      { first: 65, second: 86, amount: -2 },
    ])
    expect(() => core.parseBMFont('nonsense', { name: 'bad.fnt' })).toThrow(core.BMFontError)
  })

  test('lays out a baked font', () => {
    const layout = core.layoutText('AV L', {
      font: baked,
      width: 30,
      align: core.TextAlign.Right,
      unicode: core.unicodeRules,
    })
    expect([layout.width, layout.lineHeight, layout.baseline, layout.linesTotal]).toEqual([30, 20, 16, 2])
    // A line ends where its last cell does, which is a pixel past the advance of a V or an L.
    const inked = layout.glyphs.filter(({ data }) => data.width > 0)
    expect(inked.map(({ index, line, position }) => [index, line, position[0]])).toEqual([
      [0, 0, 3],
      [1, 0, 15],
      [3, 1, 17],
    ])
    expect(core.layoutText('AV L', { font: baked, width: 30, mode: core.WordWrapMode.NoWrap }).linesTotal).toBe(1)
  })
})

test('letterfield/atlas describes and bakes a font', async () => {
  const file = await bytesOf('blocks.ttf')
  expect(await describeFont(file)).toMatchObject({
    family: 'Blocks',
    format: 'ttf',
    outlines: 'TrueType',
    unitsPerEm: 1000,
    glyphCount: 7,
    codePoints: [32, 65, 73, 76, 86, 95],
    metrics: { ascent: 800, descent: 200, underlineThickness: 50 },
  })

  const onProgress = vi.fn()
  const options = { fontSize: 40, fieldType: 'sdf', distanceRange: 6, textureSize: [128, 64] } as const
  const atlas = await generateAtlas(file, { ...options, charset: 'IZ', onProgress })
  expect(atlas.missing).toEqual(['Z'])
  expect(atlas.pages).toMatchObject([{ width: 128, height: 64 }])
  const stem = atlas.font.chars.find(({ id }) => id === 73)
  expect(stem).toMatchObject({ xadvance: 16, xoffset: 4 - 3, width: 8 + 6, height: 28 + 6 })
  expect(onProgress).toHaveBeenCalled()
  expect((await generateAtlas(file, { ...options, charset: 'L', reuse: atlas })).pages).toHaveLength(1)

  await expect(generateAtlas(file, { fontSize: -1 })).rejects.toThrow(AtlasOptionError)
  await expect(describeFont(new Uint8Array(100))).rejects.toThrow(FontFileError)
})

test('letterfield/stroke draws and plots', () => {
  const corner = stroke.runInstructions('f$3,l$90,f$4', { origin: [1, 1], scale: 2 })
  expect(corner.flat(2)).toEqual(near([1, 1, 7, 1, 7, 9]))
  expect(stroke.measureStrokes(corner)).toMatchObject({ bounds: near([1, 1, 7, 9]), drawn: expect.closeTo(14) })
  const halves = [corner[0].slice(0, 2), corner[0].slice(1)]
  expect(stroke.optimizeStrokes(halves)).toHaveLength(1)
  expect(stroke.toSVG(corner, { color: 'teal' })).toMatch(/<svg[^]*teal[^]*<\/svg>/)
  expect(stroke.toGcode(corner, { penUp: 'M5', penDown: 'M3', optimize: false })).toMatch(/M3\n[^]*X7\b[^]*Y9\b[^]*M5/)

  const font: stroke.StrokeFont = stroke.parseStrokeFont({ I: 'l$90,f$1' })
  expect([font.covers(73), font.covers(74)]).toEqual([true, false])
  expect(stroke.strokeText('II', { font })).toHaveLength(2)
  const [, bottom, , top] = stroke.measureStrokes(stroke.strokeText('H', { capHeight: 7 })).bounds
  expect(top - bottom).toBeCloseTo(7)
  expect(() => stroke.runInstructions('nonsense')).toThrow(stroke.StrokeError)
})

describe('letterfield/three', () => {
  test.each<[TextProperties, number[]]>([
    [{}, [0, -10, 25.5, 0]],
    [{ anchorX: undefined, anchorY: undefined }, [-12.75, -5, 12.75, 5]],
    [{ anchorX: '100%', anchorY: 'top-baseline' }, [-25.5, -2, 0, 8]],
    [{ maxWidth: 15, lineHeight: 1.5 }, [0, -30, 15, 0]],
    [{ maxWidth: 15, whiteSpace: 'nowrap' }, [0, -10, 25.5, 0]],
    [{ text: 'IIII', maxWidth: 9, overflowWrap: 'break-word' }, [0, -20, 9, 0]],
    [{ text: 'I\nI\nL', maxLines: 2, ellipsis: '_' }, [0, -20, 13, 0]],
    [{ textIndent: 3 }, [0, -10, 28.5, 0]],
    [{ text: 'I\tI', tabSize: 4, whiteSpace: 'pre' }, [0, -10, 14, 0]],
    [{ fontFeatures: { kern: false } }, [0, -10, 26.5, 0]],
    [{ spans: [{ start: 4, end: 5, fontSize: 20 }] }, [0, -20, 29.5, 0]],
    [{ styleRanges: { 4: { size: 5 } } }, [0, -10, 23.5, 0]],
  ])('a text with %j has its block', (properties, bounds) => {
    expect(create(properties).textRenderInfo?.blockBounds).toEqual(near(bounds))
  })

  test('measures lines, carets and selections', () => {
    const info = create({ maxWidth: 15, textAlign: 'right' }).textRenderInfo as TextRenderInfo
    expect([info.ascender, info.descender, info.lineHeight, info.topBaseline]).toEqual(near([8, -2, 10, -8]))
    expect(info.parameters.text).toBe('AV LI')
    expect(info.lines[1]).toMatchObject({
      text: 'LI',
      start: 3,
      end: 5,
      left: expect.closeTo(5),
      width: expect.closeTo(10),
    })
    expect([...info.caretPositions.subarray(16, 20)]).toEqual(near([11, 15, -20, -10]))
    expect(getCaretAtIndex(info, 4)).toMatchObject({
      x: expect.closeTo(11),
      y: expect.closeTo(-20),
      height: expect.closeTo(10),
    })
    expect(getCaretAtPoint(info, 10.5, -15).charIndex).toBe(4)
    const rectangles = getSelectionRects(info, 3, 5).map(({ left, bottom, right, top }) => [left, bottom, right, top])
    expect(rectangles).toEqual([near([5, -20, 15, -10])])

    const measured = measureText('LI', { font: outlines, fontSize: 10, anchorX: 'left', anchorY: 'top-baseline' })
    expect([measured.width, measured.height, ...measured.visibleBounds]).toEqual(near([10, 10, 1, 0, 9, 7]))
    expect(measured.truncated).toBe(false)
  })

  test('has letters, bounds and clones, and is hit by rays', () => {
    const text = create()
    const letters = text.letters.map(({ charIndex, word, line, center }) => [charIndex, word, line, center.x, center.y])
    expect(letters).toEqual(
      [
        [0, 0, 0, 3.5, -4.5],
        [1, 0, 0, 9.5, -4.5],
        [3, 1, 0, 18.75, -4.5],
        [4, 1, 0, 23.5, -4.5],
      ].map(near),
    )

    text.position.x = 100
    text.orientation = '+x-z'
    expect(edgesOf(new THREE.Box3().setFromObject(text))).toEqual(near([100, 0, 0, 125.5, 0, 10]))
    const [hit] = new THREE.Raycaster(new THREE.Vector3(105, 20, 3), new THREE.Vector3(0, -1, 0)).intersectObject(text)
    expect([hit.object, hit.distance]).toEqual([text, expect.closeTo(20)])
    expect([...text.worldPositionToTextCoords(hit.point)]).toEqual(near([5, -3]))
    expect([...text.localPositionToTextCoords(new THREE.Vector3(5, 0, 3))]).toEqual(near([5, -3]))

    text.outlineWidth = '5%'
    const clone = text.clone()
    expect([clone.isTextMesh, clone.text, clone.orientation, clone.hasOutline()]).toEqual([true, 'AV LI', '+x-z', true])
    clone.dispose()
  })

  test('tells of loading, of missing characters and of failure', async () => {
    const text = create({ font: new Blob([(await bytesOf('blocks.ttf')) as BlobPart]), text: 'AZ', systemFonts: false })
    const heard: string[] = []
    text.addEventListener('syncstart', () => heard.push('syncstart'))
    text.addEventListener('missing', ({ characters }) => heard.push(`missing ${characters}`))
    text.addEventListener('synccomplete', () => heard.push('synccomplete'))
    const onChange = vi.fn()
    text.addEventListener('change', onChange)
    expect(text.textRenderInfo).toBeNull()
    expect(await synced(text)).toBeUndefined()
    expect(heard).toEqual(['syncstart', 'missing Z', 'synccomplete'])
    expect(onChange).toHaveBeenCalled()

    const errors: FontLoadError[] = []
    text.addEventListener('error', ({ error }) => errors.push(error))
    text.font = new Uint8Array(100)
    const error = await synced(text)
    expect(error).toBeInstanceOf(FontLoadError)
    expect(errors).toEqual([error])
  })

  test('caches a font until it is cleared', async () => {
    const url = urlOf('blocks.xml')
    const font = await loadFont(url)
    expect([font.font.info.size, font.textures, font.isLoading]).toEqual([20, [font.texture], false])
    expect(await loadFont(url)).toBe(font)
    clearFont(url)
    expect(await loadFont(url)).not.toBe(font)
  })

  test('builds and updates a TextGeometry', () => {
    const geometry = new TextGeometry('AV L', { font: baked, attributes: ['wordIndex'] })
    expect([geometry.visibleGlyphs.length, geometry.layout.wordsTotal]).toEqual([3, 2])
    expect([0, 4, 8].map((vertex) => geometry.getAttribute('wordIndex').getX(vertex))).toEqual([0, 0, 1])
    geometry.update('L').computeBoundingBox()
    expect([geometry.text, ...(geometry.boundingBox as THREE.Box3).getSize(new THREE.Vector3())]).toEqual([
      'L',
      13,
      18,
      0,
    ])
  })
})

describe.each(BACKENDS)('on %s', (backend) => {
  let stage: Stage
  beforeAll(async () => {
    stage = await Stage.open(backend, WIDTH, HEIGHT)
  })
  const label = (x: number, y: number, properties: TextProperties): TextMesh =>
    create({ fontSize: 40, anchorY: 'top-baseline', ...properties })
      .translateX(x)
      .translateY(-y)

  test.each([...DESCRIPTORS.map(([path]) => path), BARE_DESCRIPTOR])('%s draws its glyphs', async (path) => {
    const options =
      path === BARE_DESCRIPTOR ? ({ distanceField: { fieldType: 'sdf', distanceRange: 4 } } as const) : null
    const text = label(20, 60, { font: await loadFont(urlOf(path), options), text: 'AV L_' })
    await synced(text)
    // At twice its size, a field of one channel rounds the tips of the triangles.
    expectPicture(stage.show(text), picture(['AV L_', 'white', 20, 60]), { tile: ROUGH_TILE_BOUND })
  })

  test('a batch draws its members, with their colours and letters', async () => {
    const first = label(20, 40, { text: 'AV', color: 'red' })
    const second = label(20, 100, { text: 'LI', colorRanges: { 0: 0x0000ff } })
    const gone = label(150, 40, {})
    const batch = new BatchedTextMesh()
    for (const text of [first, second, gone]) batch.addText(text)
    batch.removeText(gone)
    await synced(batch)
    second.letters[1].offset.x = 50
    second.letters[1].color = 'lime'
    expectPicture(stage.show(batch), picture(['AV', 'red', 20, 40], ['L', 'blue', 20, 100], ['I', 'lime', 94, 100]))
    batch.updateBounds()
    expect(edgesOf(batch.geometry.boundingBox as THREE.Box3)).toEqual(near([20, -108, 0, 72, -8, 0]))
  })

  test('a text has an outline, a stroke, a clip and a material', async () => {
    const effects = { outlineWidth: 6, outlineColor: 'red', strokeWidth: '4%', strokeColor: 'blue' }
    const text = label(20, 100, { ...effects, text: 'II', fontSize: 100, clipRect: [0, 0, 40, 100] })
    text.material = new THREE.MeshBasicMaterial({ color: 'lime' })
    await synced(text)
    const drawn = stage.show(text)
    // The stems run from 30 to 50, and from 70 to 90.
    expect([22, 27, 32, 40, 80].map((x) => pixelAt(drawn, x, 60))).toEqual([
      [0, 0, 0, 0],
      [255, 0, 0, 255],
      [0, 0, 255, 255],
      [0, 255, 0, 255],
      [0, 0, 0, 0],
    ])
  })

  test('a TextGeometry draws with its material', () => {
    const Material = backend === 'WebGLRenderer' ? MSDFTextMaterial : MSDFTextNodeMaterial
    const geometry = new TextGeometry('AV L_', { font: baked, yUp: true })
    const mesh = new THREE.Mesh(geometry, new Material({ map: baked.texture, color: 'red' }))
    // The origin is the top of the line.
    mesh.position.set(20, -60 + 32, 0)
    mesh.scale.setScalar(2)
    expectPicture(stage.show(mesh), picture(['AV L_', 'red', 20, 60]))
  })
})

test("letterfield/webgpu has nodes for a material of one's own", () => {
  const source = { map: baked.texture }
  const nodes = [glyphCoverage(source), glyphColor(source), glyphAttribute('wordIndex')]
  expect(nodes.map((node) => node.isNode)).toEqual([true, true, true])
})

describe('letterfield', () => {
  const placed = { fontSize: 40, anchorX: 'left', anchorY: 'top-baseline' } as const
  async function mount(children: ReactElement): ReturnType<typeof mountCanvas> {
    const canvas = await mountCanvas('WebGLRenderer', WIDTH, HEIGHT)
    onTestFinished(() => canvas.unmount())
    await canvas.render(<Suspense>{children}</Suspense>)
    return canvas
  }

  test('Text, Span and TextBatch', async () => {
    const [text, batch] = [createRef<TextMesh>(), createRef<BatchedTextMesh>()]
    const onSync = vi.fn<(text: TextMesh) => void>()
    const canvas = await mount(
      <TextBatch ref={batch} position-x={-100}>
        <Text {...placed} ref={text} font={urlOf('blocks.ttf')} color="red" onSync={onSync}>
          AV<Span color="lime">L</Span>
        </Text>
      </TextBatch>,
    )
    await canvas.until(() => onSync.mock.calls.length > 0)
    expect(onSync.mock.calls[0][0]).toBe(text.current)
    expect([text.current?.text, batch.current?.isBatchedTextMesh]).toEqual(['AVL', true])
    expectPicture(canvas.frame(), picture(['AV', 'red', 20, 60], ['L', 'lime', 72, 60]))
  })

  test('useFont, useFontProgress and the JSX elements', async () => {
    const url = urlOf('blocks.fnt')
    let isIdle = false
    function Label(): ReactElement {
      const { font, texture } = useFont(url)
      isIdle = !useFontProgress().active
      return (
        <mesh position={[-100, 32, 0]} scale={2}>
          <textGeometry args={['AV', { font, yUp: true }]} />
          <msdfTextMaterial map={texture} color="blue" />
        </mesh>
      )
    }
    useFont.preload(url)
    const canvas = await mount(<Label />)
    await canvas.until(() => isIdle)
    expectPicture(canvas.frame(), picture(['AV', 'blue', 20, 60]))
    useFont.clear(url)
  })

  test('StrokeText', async () => {
    const mesh = createRef<StrokeTextMesh>()
    const canvas = await mount(
      <StrokeText {...placed} ref={mesh} lineWidth={4} color="red" progress={0.5} children="H" />,
    )
    await canvas.until(() => mesh.current)
    const { drawn } = stroke.measureStrokes(stroke.strokeText('H', { size: 40 }))
    expect([mesh.current?.progress, mesh.current?.lineWidth, mesh.current?.totalLength]).toEqual(near([0.5, 4, drawn]))
  })
})
