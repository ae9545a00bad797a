import { FONTS } from '@letterfield/testing/fonts'
import { errorOverInk, inkOf, paint } from '@letterfield/testing/picture'
import { createRenderer, Stage } from '@letterfield/testing/stage'
import { synced, textAt } from '@letterfield/testing/text'
import { box, typeface } from '@letterfield/testing/typeface'
import { montserrat } from '@pmndrs/msdfonts'
import { strFromU8, unzipSync } from 'fflate'
import { validateBytes } from 'gltf-validator'
import { toSVG } from 'letterfield/stroke'
import {
  Bone,
  BoxGeometry,
  DirectionalLight,
  EllipseCurve,
  FrontSide,
  Group,
  Mesh,
  MeshBasicMaterial,
  MeshStandardMaterial,
  Skeleton,
  SkinnedMesh,
} from 'three'
import { GLTFExporter } from 'three/addons/exporters/GLTFExporter.js'
import { STLExporter } from 'three/addons/exporters/STLExporter.js'
import { USDZExporter } from 'three/addons/exporters/USDZExporter.js'
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js'
import { STLLoader } from 'three/addons/loaders/STLLoader.js'
import { afterEach, expect, test, vi } from 'vitest'
import { loadFont } from '../load-font.ts'
import { Text3DGeometry } from '../solid/text-3d-geometry.ts'
import { textToShapes } from '../solid/text-to-shapes.ts'
import { StrokeTextMesh } from '../stroke-text/stroke-text-mesh.ts'
import { BatchedTextMesh } from '../text/batched-text-mesh.ts'
import { TextMesh } from '../text/text-mesh.ts'
import { toExportable } from './to-exportable.ts'

const font = await loadFont(FONTS.ralewayBlack)
const blocks = await loadFont(typeface({ a: [box(100, 0, 700, 500)] }))
const stage = new Stage(await createRenderer('WebGLRenderer', undefined, { antialias: true })).resize(900, 500)
const word = (properties, x = 60, y = 330) =>
  textAt(x, y, { font, fontSize: 260, text: 'Gage', color: 'orange', ...properties })

afterEach(() => vi.restoreAllMocks())

/** Writes a GLB, holds it to Khronos's validator, and reads it back. */
async function throughGLTF(object) {
  const file = await new GLTFExporter().parseAsync(toExportable(object), { binary: true })
  const { issues } = await validateBytes(new Uint8Array(file))
  expect(issues.messages.filter(({ severity }) => severity < 2)).toEqual([])
  return (await new GLTFLoader().parseAsync(file, '')).scene
}

const SCENES = {
  'spans and decorations': () =>
    word({
      spans: [
        { start: 1, end: 2, color: 'cyan', underline: true },
        { start: 3, end: 4, opacity: 0.5, fontSize: 300 },
      ],
    }),
  'an outline and a stroke': () =>
    word({ outlineWidth: 12, outlineColor: 'blue', strokeWidth: 8, strokeColor: 'white', letterSpacing: 0.1 }),
  'a shadow': () => word({ outlineOffsetX: 15, outlineOffsetY: 20, outlineColor: 'purple' }),
  'a clip, a curve and an orientation': () =>
    word({ clipRect: [70, 30, 560, 400], curveRadius: 900, orientation: '-x+y' }, 800),
  'a baked font': async () => word({ font: await loadFont(montserrat.bold), text: 'Wag8' }),
  "the system's glyphs": () => word({ font: blocks, text: 'aΩЖ' }),
  async 'a path and letters'() {
    const text = await word({ path: new EllipseCurve(0, -900, 900, 900, Math.PI, 0, true), anchorX: 'center' }, 450)
    text.letters[1].color = 'red'
    text.letters[1].rotation.z = 0.4
    text.letters[2].scale.set(0, 0)
    return text
  },
  async 'a batch with a group and a hidden member'() {
    const batch = new BatchedTextMesh()
    batch.material = new MeshBasicMaterial({ color: 'lime', transparent: true })
    const group = new Group().add(await word({ color: null }, 0, 220))
    group.position.set(200, -220, 0)
    batch.add(await word({}, 20, 220), group, Object.assign(await word({ color: 'red' }), { visible: false }))
    return synced(batch)
  },
  async 'a lit material'() {
    const text = await word()
    text.material = new MeshStandardMaterial({ roughness: 0.6, transparent: true })
    const light = new DirectionalLight('white', 2)
    light.position.set(0, 0, 0)
    light.target.position.set(0, 0, -1)
    return new Group().add(text, light.add(light.target))
  },
  'a stroke text that is half written'() {
    const text = Object.assign(new StrokeTextMesh(), { lineWidth: 50, progress: 0.6 })
    text.setText('Sag', { fontSize: 400 })
    text.position.set(450, -230, 0)
    return text
  },
  'a solid'() {
    const geometry = new Text3DGeometry('Gage', {
      font,
      fontSize: 260,
      bevelEnabled: true,
      attributes: ['color', 'glyphIndex'],
    })
    const materials = ['red', 'green', 'blue', 'white'].map(
      (color) => new MeshBasicMaterial({ color, vertexColors: true }),
    )
    return new Mesh(geometry.rotateY(0.5).translate(450, -250, 0), materials)
  },
}

test.each(Object.keys(SCENES))('a glTF of %s is valid, and draws as the scene did', async (name) => {
  const object = await SCENES[name]()
  const expected = stage.show(object)
  const actual = stage.show(await throughGLTF(object))
  expect(errorOverInk(actual, expected)).toBeLessThan(0.03)
  expect(errorOverInk(stage.show(object), expected)).toBe(0)
})

test('an STL holds the triangles of the letters, where they are in the world', async () => {
  const text = await textAt(10, 20, { font: blocks, fontSize: 100, text: 'aa' })
  const geometry = new STLLoader().parse(new STLExporter().parse(toExportable(text), { binary: true }).buffer)
  geometry.computeBoundingBox()
  expect(geometry.attributes.position.count).toBe(4 * 3)
  expect([...geometry.boundingBox.min, ...geometry.boundingBox.max]).toEqual(
    [20, -20, 0, 180, 30, 0].map((edge) => expect.closeTo(edge)),
  )
})

test('a USDZ has a mesh and a colour for each span', async () => {
  const warn = vi.spyOn(console, 'warn')
  const text = await synced(
    new TextMesh({ font: blocks, text: 'aa', color: 'red', spans: [{ start: 1, end: 2, color: 'blue' }] }),
  )
  text.material.side = FrontSide
  const files = unzipSync(new Uint8Array(await new USDZExporter().parseAsync(toExportable(text))))
  expect(Object.keys(files).filter((name) => name.startsWith('geometries/'))).toHaveLength(2)
  expect(strFromU8(files['model.usda']).match(/(?<=emissiveColor = ).*/g)).toEqual(['(1, 0, 0)', '(0, 0, 1)'])
  expect(warn).not.toHaveBeenCalled()
})

test("the copy keeps names, children and a skeleton of its own, and shares other meshes' geometries", async () => {
  const text = Object.assign(await word(), { name: 'sign' })
  const bone = new Bone()
  const skinned = new SkinnedMesh(new BoxGeometry()).add(bone)
  skinned.bind(new Skeleton([bone]))
  const copy = toExportable(new Group().add(text.add(skinned)))
  const copied = copy.getObjectByProperty('uuid', skinned.uuid)
  expect(copied).not.toBe(skinned)
  expect(copied.parent.name).toBe('sign')
  expect(copied.geometry).toBe(skinned.geometry)
  expect(copied.skeleton.bones[0]).toBe(copied.children[0])
})

test('a text whose font is still loading is refused, and a colour emoji is named', async () => {
  expect(() => toExportable(new TextMesh({ font: FONTS.thai, text: 'Soon' }))).toThrow(
    /"Soon" cannot be exported while its font loads/,
  )
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  toExportable(await word({ text: 'a🚀' }))
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('outline for 🚀'))
})

test("Chromium fills the SVG of a text's shapes as it fills the text, at 96 pixels an inch", async () => {
  const family = 'Exported'
  document.fonts.add(await new FontFace(family, `url("${FONTS.ralewayBlack}")`).load())
  const shapes = textToShapes('Bag 8', { font, fontSize: 76.2, anchorX: -12.7, anchorY: 'top-baseline', unite: true })
  const image = new Image()
  image.src = `data:image/svg+xml,${encodeURIComponent(toSVG(shapes, { page: [254, 76.2], fill: true }))}`
  await image.decode()
  const actual = paint(960, 288, (context) => context.drawImage(image, 0, 0))
  const expected = paint(960, 288, (context) => {
    context.font = `288px ${family}`
    context.fillText('Bag 8', 48, 288)
  })
  expect(inkOf(actual)).toBeGreaterThan(10_000)
  expect(errorOverInk(actual, expected)).toBeLessThan(0.02)
})
