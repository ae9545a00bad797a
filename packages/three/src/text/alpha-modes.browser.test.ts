import { expectPicture } from '@letterfield/testing/expect-picture'
import { browserFont, FONTS } from '@letterfield/testing/fonts'
import { inkOf, paint, paintFinely } from '@letterfield/testing/picture'
import { BACKENDS, createRenderer, Stage } from '@letterfield/testing/stage'
import { synced, textAt } from '@letterfield/testing/text'
import * as THREE from 'three'
import { beforeAll, describe, expect, test } from 'vitest'
import { BatchedTextMesh } from './batched-text-mesh.ts'
import { enableNodes } from './shaders/extend-material.tsl.ts'

const [WIDTH, HEIGHT, X, Y, SIZE] = [400, 200, 40, 140, 128]
let family

beforeAll(async () => {
  enableNodes()
  family = await browserFont(FONTS.ralewayBlack)
})

const word = (properties) => textAt(X, Y, { text: 'Hoes', font: FONTS.ralewayBlack, fontSize: SIZE, ...properties })

function reference(color, outline) {
  return paintFinely(WIDTH, HEIGHT, (context) => {
    Object.assign(context, { font: `${SIZE}px ${family}`, textRendering: 'geometricPrecision', lineJoin: 'round' })
    if (outline) Object.assign(context, { strokeStyle: outline, lineWidth: 12 }).strokeText('Hoes', X, Y)
    Object.assign(context, { fillStyle: color }).fillText('Hoes', X, Y)
  })
}

const countPixels = ({ data }, test) => data.filter((_, i) => i % 4 === 0 && test(...data.subarray(i, i + 4))).length
const isSoft = (value) => value > 8 && value < 247
/** A hard edge is a quarter of a pixel out on average, and half a pixel along a stem that falls badly. */
const HARD_EDGED = { summed: 0.06, tile: 0.2 }

function wall(material, z) {
  return new THREE.Mesh(new THREE.PlaneGeometry(2000, 2000), material).translateZ(z)
}

describe.each(BACKENDS)('a cutout on %s', (backend) => {
  let stage
  beforeAll(async () => (stage = await Stage.open(backend, WIDTH, HEIGHT)))

  test("has the letters' shapes, with hard edges where there is one sample", async () => {
    const picture = stage.show(await word({ alphaMode: 'cutout', color: 'red' }))
    expectPicture(picture, reference('red'), HARD_EDGED)
    expect(countPixels(picture, (_r, _g, _b, alpha) => isSoft(alpha))).toBe(0)
  })

  test('has smooth edges where there are several, and leaves an opaque canvas opaque', async () => {
    const smooth = new Stage(await createRenderer(backend, undefined, { antialias: true })).resize(WIDTH, HEIGHT)
    smooth.scene.background = new THREE.Color('black')
    const picture = smooth.show(await word({ alphaMode: 'cutout' }))
    const edges = countPixels(reference('white'), (_r, _g, _b, alpha) => alpha > 64 && alpha < 192)
    expect(countPixels(picture, isSoft)).toBeGreaterThan(edges * 0.9)
    expect(countPixels(picture, (red) => red > 186) / inkOf(reference('white'))).toBeCloseTo(1, 1)
    expect(countPixels(picture, (_r, _g, _b, alpha) => alpha < 255)).toBe(0)
  })

  test('keeps its outline under its fill, and in front of a wall that is drawn after it', async () => {
    const text = await word({ alphaMode: 'cutout', color: 'red', outlineWidth: 6, outlineColor: 'lime' })
    const behind = Object.assign(wall(new THREE.MeshBasicMaterial({ color: 'blue' }), -5), { renderOrder: 1 })
    const picture = stage.show(text, behind)
    const expected = reference('red', 'lime')
    for (const channel of [0, 1]) {
      const isLit = (...color) => color[channel] > 127 && color[3] > 127
      expect(countPixels(picture, isLit) / countPixels(expected, isLit)).toBeCloseTo(1, 1)
    }
  })

  test.each([300, -300])('keeps its fill clear of its outline on a curve of radius %i', async (curveRadius) => {
    const style = { color: 'red', outlineWidth: 6, outlineColor: 'lime', curveRadius, glyphGeometryDetail: 4 }
    const redOf = async (alphaMode) =>
      countPixels(stage.show(await word({ ...style, alphaMode })), (red, green) => red > 150 && green < 150)
    expect((await redOf('cutout')) / (await redOf('blend'))).toBeCloseTo(1, 1)
  })

  test('sorts by depth within a batch, whatever the order of its members', async () => {
    const [near, far] = [await word({ color: 'red' }), await word({ color: 'lime' })]
    near.position.z = 5
    far.position.x += 3
    const batch = Object.assign(await synced(new BatchedTextMesh().add(near, far)), { alphaMode: 'cutout' })
    const picture = stage.show(batch)
    // A blended edge would write depth, and let the background through where the far text should be.
    expect(countPixels(picture, (_r, _g, _b, alpha) => isSoft(alpha))).toBe(0)
    expect(countPixels(picture, (red) => red > 127) / inkOf(reference('red'))).toBeCloseTo(1, 1)
  })

  test('shows through glass', async () => {
    const own = await Stage.open(backend, WIDTH, HEIGHT)
    own.scene.background = new THREE.Color('black')
    // Glass that is seen at a grazing angle only reflects.
    own.camera.position.z = 900
    const glass = wall(new THREE.MeshPhysicalMaterial({ transmission: 1, roughness: 0, ior: 1 }), 10)
    // WebGPURenderer works out no transmission in a scene with no light.
    const light = new THREE.AmbientLight('black')
    const picture = own.show(await word({ alphaMode: 'cutout', color: 'red' }), glass, light)
    expect(countPixels(picture, (red) => red > 186) / inkOf(reference('red'))).toBeCloseTo(1, 1)
  })

  test('blends again when the mode is set back', async () => {
    const text = await word({ alphaMode: 'cutout' })
    stage.show(text)
    text.alphaMode = undefined
    expectPicture(stage.draw(), reference('white'))
  })
})

describe.each(BACKENDS)('a pixel font on %s', (backend) => {
  const PATTERN = ['#.##', '.#.#', '##..']
  const SCALE = 4

  function drawPattern(context, x, y, scale) {
    context.fillStyle = 'white'
    PATTERN.forEach((row, j) =>
      [...row].forEach((cell, i) => cell === '#' && context.fillRect(x + i * scale, y + j * scale, scale, scale)),
    )
  }

  test('has hard squares with `pixelated`, and soft ones without', async () => {
    const page = Object.assign(document.createElement('canvas'), { width: 4, height: 3 })
    drawPattern(page.getContext('2d'), 0, 0, 1)
    const descriptor = [
      'info face="Dots" size=4',
      'common lineHeight=4 base=3 scaleW=4 scaleH=3 pages=1',
      `page id=0 file="${page.toDataURL()}"`,
      'char id=65 x=0 y=0 width=4 height=3 xoffset=0 yoffset=0 xadvance=5 page=0 chnl=15',
    ]
    const font = URL.createObjectURL(new Blob([descriptor.join('\n')]))
    const stage = await Stage.open(backend, 60, 30)
    const text = await textAt(8, 20, { text: 'AA', font, fontSize: 4 * SCALE })
    expect(countPixels(stage.show(text), (_r, _g, _b, alpha) => isSoft(alpha))).toBeGreaterThan(100)

    text.pixelated = true
    const expected = paint(60, 30, (context) => [8, 28].forEach((x) => drawPattern(context, x, 8, SCALE)))
    expect([...stage.draw().data]).toEqual([...expected.data])
  })
})
