import { expectPicture, ROUGH_TILE_BOUND } from '@letterfield/testing/expect-picture'
import { browserFont, FONTS } from '@letterfield/testing/fonts'
import { inkOf, paintFinely, pixelAt } from '@letterfield/testing/picture'
import { BACKENDS, Stage } from '@letterfield/testing/stage'
import { synced, textAt } from '@letterfield/testing/text'
import * as THREE from 'three'
import { WebGPURenderer } from 'three/webgpu'
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { BatchedTextMesh } from './batched-text-mesh.ts'
import { enableNodes } from './shaders/extend-material.tsl.ts'
import { TextMesh } from './text-mesh.ts'

const [WIDTH, HEIGHT, X, Y, SIZE] = [240, 140, 50.3, 85.6, 50]
const stages = {}
let family, logged

beforeAll(async () => {
  enableNodes()
  family = await browserFont(FONTS.ralewayBlack)
  for (const backend of BACKENDS) stages[backend] = await Stage.open(backend, WIDTH, HEIGHT)
  logged = vi.spyOn(console, 'error')
})
afterEach(() => expect(logged.mock.calls.splice(0)).toEqual([]))

const word = (properties) => textAt(X, Y, { text: 'Hoes', font: FONTS.ralewayBlack, fontSize: SIZE, ...properties })
const centered = (properties) => synced(new TextMesh({ text: 'Hoes', font: FONTS.ralewayBlack, ...properties }))
const reference = (draw) => paintFinely(WIDTH, HEIGHT, draw, 8)

/** A text's block on the canvas, grown by CSS's four lengths. */
function rectOf(text, [top, right, bottom, left] = [0, 0, 0, 0]) {
  const [minX, minY, maxX, maxY] = text.textRenderInfo.blockBounds
  return [X + minX - left, Y - maxY - top, maxX - minX + left + right, maxY - minY + top + bottom]
}

function fillRounded(context, style, rect, radius, hole) {
  context.beginPath()
  context.roundRect(...rect, radius)
  if (hole) context.roundRect(...hole)
  Object.assign(context, { fillStyle: style }).fill('evenodd')
}

function countPixels({ data }, holds) {
  let count = 0
  for (let i = 0; i < data.length; i += 4) count += Number(holds(data[i], data[i + 1], data[i + 2], data[i + 3]))
  return count
}
const countWhite = (picture) => countPixels(picture, (r, g, b, a) => Math.min(r, g, b, a) > 250)
const countRed = (picture) => countPixels(picture, (r, g, b, a) => r > 250 && g + b < 10 && a > 250)

function cameraAt(x, y, z, near = 0.1, far = 1000) {
  const camera = new THREE.PerspectiveCamera(30, WIDTH / HEIGHT, near, far)
  camera.position.set(x, y, z)
  camera.lookAt(0, 0, 0)
  return camera
}

describe.each(BACKENDS)('on %s', (backend) => {
  const show = (...objects) => stages[backend].show(...objects)
  const EXACT = { summed: 0.004, tile: 0.03 }

  test.each([
    ['square', { padding: 0 }, [0, 0, 0, 0], 0],
    ['rounded', { padding: [4, 9, 14, 21], borderRadius: 12 }, [4, 9, 14, 21], 12],
    ['a pill, in percentages', { padding: ['10%', '40%'], borderRadius: 1e4 }, [5, 20, 5, 20], 1e4],
  ])('a background that is %s', async (_, properties, padding, radius) => {
    const text = await word({ backgroundColor: 'red', fillOpacity: 0, ...properties })
    expectPicture(
      show(text),
      reference((context) => fillRounded(context, 'red', rectOf(text, padding), radius)),
      EXACT,
    )
  })

  test.each([6, 1, 0.3])("a border of %f pixels alone, in the text's colour", async (width) => {
    const text = await word({ color: 'lime', fillOpacity: 0, padding: 5, borderRadius: 16, borderWidth: width })
    const [outer, inner] = [5 + width, 5].map((length) => rectOf(text, Array(4).fill(length)))
    const expected = reference((context) => fillRounded(context, 'lime', outer, 16, [...inner, 16 - width]))
    expectPicture(show(text), expected, { summed: 0.08, tile: 0.03 })
  })

  test('letters, outline, border and background lie in that order', async () => {
    const box = { backgroundColor: 'blue', padding: 10, borderRadius: 9, borderWidth: 4, borderColor: 'red' }
    const text = await word({ ...box, outlineWidth: 3 })
    const expected = reference((context) => {
      fillRounded(context, 'red', rectOf(text, [14, 14, 14, 14]), 9)
      fillRounded(context, 'blue', rectOf(text, [10, 10, 10, 10]), 5)
      Object.assign(context, { font: `${SIZE}px ${family}`, textRendering: 'geometricPrecision', lineJoin: 'round' })
      Object.assign(context, { lineWidth: 6 }).strokeText('Hoes', X, Y)
      Object.assign(context, { fillStyle: 'white' }).fillText('Hoes', X, Y)
    })
    expectPicture(show(text), expected, { tile: ROUGH_TILE_BOUND })
    expectPicture(show(new BatchedTextMesh().add(text)), expected, { tile: ROUGH_TILE_BOUND })
  })

  test('a translucent background is turned, mirrored and clipped with its text', async () => {
    const box = { backgroundColor: 'white', backgroundOpacity: 0.5, padding: 8, borderRadius: 20 }
    const text = await word({ ...box, fillOpacity: 0, clipRect: [-100, -100, 80, 100] })
    text.rotation.z = 0.2
    text.scale.y = -0.7
    const expected = reference((context) => {
      context.translate(X, Y)
      context.rotate(-0.2)
      context.scale(1, -0.7)
      context.rect(-100, -100, 180, 200)
      context.clip()
      context.translate(-X, -Y)
      fillRounded(context, 'rgb(255 255 255 / 0.5)', rectOf(text, [8, 8, 8, 8]), 20)
    })
    const batch = Object.assign(new BatchedTextMesh(), { material: new THREE.MeshBasicMaterial() }).add(text)
    // The clipped edge is hard, as it is for letters.
    expectPicture(show(batch), expected, { summed: 0.01, channels: 'alpha' })
  })

  test('a box that is smaller than a pixel keeps its area', async () => {
    const text = await word({ backgroundColor: 'white', fillOpacity: 0 })
    text.scale.set(1, 0.005, 1)
    const [, , width, height] = rectOf(text)
    expect(inkOf(show(text)) / (width * height * 0.005)).toBeCloseTo(1, 1)
  })

  test('a curved background lies on the cylinder, with no seams', async () => {
    const text = await centered({
      fontSize: SIZE,
      backgroundColor: 'white',
      backgroundOpacity: 0.5,
      fillOpacity: 0,
      padding: 10,
      curveRadius: -60,
    })
    text.position.set(120.2, -70.3, 0)
    const { width, height } = text.textRenderInfo
    const half = 60 * Math.sin((width / 2 + 10) / 60)
    const rect = [120.2 - half, 60.3 - height / 2, half * 2, height + 20]
    const expected = reference((context) => fillRounded(context, 'rgb(255 255 255 / 0.5)', rect, 0))
    expectPicture(show(text), expected, { ...EXACT, channels: 'alpha' })
  })

  test('a billboard in pixels has the same box from anywhere, which is its screen rectangle', async () => {
    const label = { fontSize: 30, billboard: true, sizeAttenuation: false, anchorX: 'left' }
    const text = await centered({ ...label, backgroundColor: 'red', fillOpacity: 0, padding: 7, borderRadius: 11 })
    const { width, height } = text.textRenderInfo
    const rect = [WIDTH / 2 - 7, (HEIGHT - height) / 2 - 7, width + 14, height + 14]
    show(text)
    for (const camera of [cameraAt(3, 4, -5), cameraAt(-200, 1, 30)]) {
      expectPicture(
        stages[backend].draw(camera),
        reference((context) => fillRounded(context, 'red', rect, 11)),
        EXACT,
      )
      expect(Object.values(text.getScreenRect(camera))).toEqual(rect.map((value) => expect.closeTo(value, 3)))
    }
  })

  test('highlights are where Chromium puts them, across lines and directions, with no seams', async () => {
    const hebrew = await browserFont(FONTS.hebrew)
    const parts = ['ab cd', 'e אב', 'גד fg hij kl mn', 'o pq']
    const block = document.body.appendChild(document.createElement('div'))
    block.style.cssText = `position: absolute; left: 0; top: 0; width: 1500px; font: 300px ${hebrew}; white-space: pre-line`
    const marked = Object.assign(document.createElement('span'), { textContent: parts[1] })
    const other = Object.assign(document.createElement('span'), { textContent: parts[2] })
    block.append(parts[0], marked, other, parts[3])
    const rects = [...marked.getClientRects(), ...other.getClientRects()]
    block.remove()
    expect(rects.length).toBeGreaterThan(3)

    const spans = [
      { start: 5, end: 9, backgroundColor: 'red' },
      { start: 9, end: 24, backgroundColor: 'red' },
    ]
    const layout = { text: parts.join(''), font: FONTS.hebrew, fontSize: 30, maxWidth: 150, anchorY: 'top', spans }
    const text = await textAt(10.4, 5.5, { ...layout, fillOpacity: 0 })
    const expected = reference((context) => {
      for (const { x, y, width, height } of rects) context.rect(10.4 + x / 10, 5.5 + y / 10, width / 10, height / 10)
      Object.assign(context, { fillStyle: 'red' }).fill()
    })
    const drawn = show(text)
    // An edge that joins another for part of its length is hard along all of it.
    expectPicture(drawn, expected, { summed: 0.03, tile: 0.16 })
    const seams = drawn.data.filter((alpha, i) => i % 4 === 3 && expected.data[i] === 255 && alpha < 230)
    expect(seams).toHaveLength(0)
  })

  test("the nearer label's background hides the further one's letters, in either order", async () => {
    const near = await word({ text: 'IIIIIIII', backgroundColor: 'red', padding: 40 })
    const far = await word({ backgroundColor: 'blue', outlineWidth: 2 })
    near.position.z = 0.1
    const alone = show(near)
    for (const members of [
      [near, far],
      [far, near],
    ]) {
      const batch = new BatchedTextMesh().add(...members)
      expectPicture(show(batch), alone, EXACT)
      expect(batch.material.map(({ textRole }) => textRole)).toEqual(['box', 'outline', 'fill'])
    }
    expectPicture(show(near, far), alone, EXACT)
  })

  test('a background comes and goes, and changes with no new layout', async () => {
    const text = await word()
    const plain = show(text)
    text.backgroundColor = 'red'
    expect(countRed(show(text))).toBeGreaterThan(3000)
    const { layout } = text.textState.content
    Object.assign(text, { backgroundColor: 'blue', padding: 20 })
    expect(pixelAt(show(text), Math.round(X) - 15, Math.round(Y))).toEqual([0, 0, 255, 255])
    expect(text.textState.content.layout).toBe(layout)
    text.backgroundColor = null
    expectPicture(show(text), plain, EXACT)
  })

  test('a highlight follows a path, which has no background', async () => {
    const path = new THREE.ArcCurve(0, -200, 200, Math.PI, 0, true)
    const spans = [{ start: 0, end: 4, backgroundColor: 'red' }]
    const text = await centered({ fontSize: SIZE, fillOpacity: 0, backgroundColor: 'blue', spans, path })
    text.position.set(120, -60, 0)
    const { width, height } = text.textRenderInfo
    const expected = reference((context) => {
      context.arc(120, 260, 200, -Math.PI / 2 - width / 400, -Math.PI / 2 + width / 400)
      Object.assign(context, { strokeStyle: 'red', lineWidth: height }).stroke()
    })
    expectPicture(show(text), expected, { summed: 0.02 })
  })

  test('a box is lit by its material, and is drawn as a cutout too', async () => {
    const box = { backgroundColor: 'red', padding: 10, outlineWidth: 2, outlineColor: 'blue', alphaMode: 'cutout' }
    const [unlit, lit] = [await word(box), await word(box)]
    lit.material = new THREE.MeshLambertMaterial()
    const light = new THREE.DirectionalLight('white', Math.PI).translateY(-1).translateZ(1)
    const drawn = show(lit, light)
    expectPicture(drawn, show(unlit), EXACT)
    expect(Math.min(countRed(drawn), countWhite(drawn))).toBeGreaterThan(1000)
    expect(countRed(show(lit, new THREE.AmbientLight('blue')))).toBe(0)
  })

  test('an override material draws the shape of the box', async () => {
    const text = await word({ backgroundColor: 'red', padding: 10, borderRadius: 20, outlineWidth: 1 })
    const { scene } = stages[backend]
    scene.overrideMaterial = new THREE.MeshBasicMaterial({ color: 'lime' })
    const drawn = show(text)
    scene.overrideMaterial = null
    expectPicture(
      drawn,
      reference((context) => fillRounded(context, 'lime', rectOf(text, [10, 10, 10, 10]), 20)),
      { tile: 0.15 },
    )
  })
})

const DEPTH_BUFFERS = [
  ['WebGLRenderer', {}],
  ['WebGLRenderer', { logarithmicDepthBuffer: true }],
  ['WebGLRenderer', { reversedDepthBuffer: true }],
  ['WebGPU', {}],
  ['WebGPU', { logarithmicDepthBuffer: true }],
  ['WebGPU', { reversedDepthBuffer: true }],
  ['WebGPU', { forceWebGL: true }],
]

describe.each(DEPTH_BUFFERS)('on %s with %o', (backend, options) => {
  let stage
  beforeAll(async () => {
    const Renderer = backend === 'WebGPU' ? WebGPURenderer : THREE.WebGLRenderer
    stage = new Stage(new Renderer({ alpha: true, ...options }))
    await stage.renderer.init?.()
    stage.resize(WIDTH, HEIGHT)
  })

  test('letters, highlights and background never fight, from any side or distance', async () => {
    const spans = [{ start: 0, end: 4, backgroundColor: 'red' }]
    const text = await centered({ backgroundColor: 'blue', padding: 0.2, spans, curveRadius: 9 })
    stage.show(text)
    const views = [
      [0, cameraAt(0, 0, 4)],
      [0, cameraAt(3.5, 1, 1)],
      [0, cameraAt(-1, 3, -2.5)],
      [3, cameraAt(1, 1, 4)],
      [-3, cameraAt(-1, 1, 4)],
      [0, Object.assign(cameraAt(300, 200, 400), { zoom: 130 })],
    ]
    for (const [curveRadius, camera] of views) {
      camera.updateProjectionMatrix()
      // With no depth test, each layer is simply drawn over the one before.
      const [tested, painted] = [true, false].map((depthTest) => {
        text.curveRadius = curveRadius
        text.textMaterials.base.depthTest = depthTest
        return stage.draw(camera)
      })
      expect(Math.min(countWhite(painted), countRed(painted))).toBeGreaterThan(200)
      expectPicture(tested, painted, {
        summed: 0.001,
        tile: 0.02,
        label: `radius ${curveRadius} from ${camera.position.toArray()}`,
      })
    }
  })

  test.each(['perspective', 'orthographic'])(
    'a label whose anchor is seen is whole, and in order, in %s',
    async (kind) => {
      const camera =
        kind === 'perspective' ? cameraAt(0, 0, 6) : new THREE.OrthographicCamera(-2.4, 2.4, 1.4, -1.4).translateZ(6)
      const label = { occlusion: 'anchor', anchorX: 'left', fontSize: 0.6, padding: 0.1 }
      const front = await centered({ ...label, backgroundColor: 'red' })
      const back = (await centered({ ...label, backgroundColor: 'blue' })).translateZ(-0.2).translateY(0.2)
      const batch = new BatchedTextMesh().add(front, back)
      stage.show(batch)
      const settle = () =>
        vi.waitUntil(
          () => stage.draw(camera) && front.isShown && back.isShown && front.textState.placement.fade === 0,
          20_000,
        )
      await settle()
      const alone = stage.draw(camera)
      const wall = new THREE.Mesh(new THREE.PlaneGeometry(1, 3), new THREE.MeshBasicMaterial({ colorWrite: false }))
      stage.scene.add(wall.translateX(0.7).translateZ(2))
      expectPicture(stage.draw(camera), alone, { summed: 0.001, tile: 0.02 })

      // Where the scene hides each pixel by itself, the wall cuts the labels, which are otherwise the same.
      for (const text of [front, back]) text.occlusion = 'pixel'
      expect(inkOf(stage.draw(camera))).toBeLessThan(inkOf(alone) * 0.7)
      wall.visible = false
      expectPicture(stage.draw(camera), alone, { summed: 0.001, tile: 0.02 })
    },
  )
})
