import { expectPicture } from '@letterfield/testing/expect-picture'
import { browserFont, FONTS } from '@letterfield/testing/fonts'
import { inkOf, paintFinely, pixelAt } from '@letterfield/testing/picture'
import { BACKENDS, Stage } from '@letterfield/testing/stage'
import { textAt } from '@letterfield/testing/text'
import * as THREE from 'three'
import { WebGPURenderer } from 'three/webgpu'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { TextMesh } from './text-mesh.ts'
import { BatchedTextMesh } from './batched-text-mesh.ts'
import { MSDFTextMaterial } from '../text-geometry/materials/text-materials.glsl.ts'
import { enableNodes } from './shaders/extend-material.tsl.ts'
import { MSDFTextNodeMaterial } from '../text-geometry/materials/text-materials.tsl.ts'

const [WIDTH, HEIGHT, X, Y, SIZE] = [200, 100, 20, 70, 64]
let family

beforeAll(async () => {
  enableNodes()
  family = await browserFont(FONTS.ralewayBlack)
})

const word = (properties) => textAt(X, Y, { text: 'Hoes', font: FONTS.ralewayBlack, fontSize: SIZE, ...properties })

/** The browser's picture of the word, after `prepare` has moved or clipped the canvas. */
function reference(color = 'white', prepare = () => {}) {
  return paintFinely(WIDTH, HEIGHT, (context) => {
    Object.assign(context, { font: `${SIZE}px ${family}`, textRendering: 'geometricPrecision', fillStyle: color })
    prepare(context)
    context.fillText('Hoes', X, Y)
  })
}

describe.each(BACKENDS.slice(0, 2))('with MSAA and logarithmic depth, on %s', (backend) => {
  let stage
  beforeAll(async () => {
    const options = { alpha: true, antialias: true, logarithmicDepthBuffer: true }
    const renderer = backend === 'WebGPU' ? await new WebGPURenderer(options).init() : new THREE.WebGLRenderer(options)
    stage = new Stage(renderer).resize(WIDTH, HEIGHT)
  })

  test('a pixel ratio of 2 doubles a text in CSS pixels, and rays hit it there', async () => {
    const text = await word({ sizeAttenuation: false, fontSize: SIZE / 2 })
    stage.renderer.setDrawingBufferSize(WIDTH / 2, HEIGHT / 2, 2)
    const picture = stage.show(text)
    stage.renderer.setDrawingBufferSize(WIDTH, HEIGHT, 1)
    expectPicture(picture, reference())

    // Another camera, in a viewport of another size, changes nothing for this one.
    stage.draw(stage.camera.clone())
    const raycaster = new THREE.Raycaster()
    raycaster.setFromCamera(new THREE.Vector2(0, 0), stage.camera)
    raycaster.ray.origin.z = 1
    const [{ point }] = raycaster.intersectObject(text)
    expect(text.worldPositionToTextCoords(point).x).toBeCloseTo((WIDTH / 2 - X) / 2)
  })

  test('a mirrored text keeps its front, alone and in a batch', async () => {
    const expected = reference('white', (context) =>
      context.setTransform(context.getTransform().translate(WIDTH).flipX()),
    )
    const material = new THREE.MeshBasicMaterial()
    const text = Object.assign(await word(), { material })
    text.position.x = WIDTH - X
    text.scale.x = -1
    expectPicture(stage.show(text), expected)
    expectPicture(stage.show(Object.assign(new BatchedTextMesh(), { material }).add(text)), expected)
  })

  test('alphaMap and alphaTest cut the letters, and vertexColors leaves them their colour', async () => {
    const alphaMap = new THREE.DataTexture(new Uint8Array([255, 255, 255, 255, 20, 20, 20, 255]), 2, 1)
    alphaMap.needsUpdate = true
    const material = new THREE.MeshBasicMaterial({ alphaMap, alphaTest: 0.1, vertexColors: true, color: 'red' })
    const text = Object.assign(await word(), { material })
    const expected = reference('red', (context) => {
      context.rect(0, 0, X + text.textRenderInfo.width / 2, HEIGHT)
      context.clip()
    })
    expectPicture(stage.show(text), expected)
  })

  test("one of TextGeometry's materials gives its colour, and not its page", async () => {
    const map = new THREE.DataTexture(new Uint8Array([0, 0, 0, 255]), 1, 1)
    map.needsUpdate = true
    for (const Material of backend === 'WebGPU' ? [MSDFTextMaterial, MSDFTextNodeMaterial] : [MSDFTextMaterial]) {
      const text = Object.assign(await word(), { material: new Material({ map, color: 'lime' }) })
      expectPicture(stage.show(text), reference('lime'))
    }
  })
})

describe.each(BACKENDS)('on %s', (backend) => {
  let stage
  beforeAll(async () => (stage = await Stage.open(backend, WIDTH, HEIGHT)))

  test('texts that share a material each have their own depthOffset, and it can change', async () => {
    const material = new THREE.MeshBasicMaterial({ side: THREE.DoubleSide })
    const wall = new THREE.Mesh(new THREE.PlaneGeometry(1000, 1000), new THREE.MeshBasicMaterial({ color: 'black' }))
    const [red, blue] = await Promise.all(['red', 'blue'].map((color) => word({ color, text: 'I', fontSize: 200 })))
    blue.position.x += 80
    const seen = (...offsets) => {
      ;[red, blue].forEach((text, i) => Object.assign(text, { material, depthOffset: offsets[i] }))
      const picture = stage.show(wall, red, blue)
      const x = Math.round(X + red.letters[0].center.x)
      return [pixelAt(picture, x, 30)[0], pixelAt(picture, x + 80, 30)[2]]
    }
    expect(seen(-100, 100)).toEqual([255, 0])
    expect(seen(100, -100)).toEqual([0, 255])
  })

  test('tilted letters that overlap leave no seam, as if they wrote no depth', async () => {
    const text = await word({ text: 'HHHHHH', letterSpacing: -0.25 })
    const camera = new THREE.PerspectiveCamera(30, WIDTH / HEIGHT, 1, 1000)
    camera.position.set(220, 60, 150)
    camera.lookAt(110, -45, 0)
    stage.show(text)
    const actual = stage.draw(camera).data
    text.material.depthWrite = false
    const seams = stage.draw(camera).data.filter((alpha, i) => i % 4 === 3 && alpha === 255 && actual[i] < 128)
    expect(seams).toHaveLength(0)
  })

  test('materials that are swapped and never disposed of leak nothing', async () => {
    const text = await word()
    const frame = () => {
      text.material = new THREE.MeshBasicMaterial({ side: THREE.DoubleSide })
      const ink = inkOf(stage.show(text))
      const { programs, memory } = stage.renderer.info
      return { ink, ...memory, programs: programs?.length ?? memory.programs }
    }
    // The last few are kept, in case they come back.
    for (let i = 0; i < 8; i++) frame()
    const before = frame()
    for (let i = 0; i < 5; i++) frame()
    expect(frame()).toEqual(before)
  })

  test('a scene that updates no matrices shows each change on the next frame', async () => {
    const text = await word({ text: 'Old' })
    stage.show(text)
    stage.scene.matrixWorldAutoUpdate = false
    onTestFinished(() => void (stage.scene.matrixWorldAutoUpdate = true))
    Object.assign(text, { text: 'Hoes', glyphGeometryDetail: 3 })
    expectPicture(stage.draw(), reference())

    // With no glyphs and far from the view, it is culled.
    Object.assign(text, { text: '', anchorX: 5000 })
    expect(inkOf(stage.draw())).toBe(0)
    Object.assign(text, { text: 'Hoes', anchorX: 'left' })
    expectPicture(stage.draw(), reference())
  })

  test('so does a batch, for a member and for a group', async () => {
    const text = await word({ text: 'Old' })
    const group = new THREE.Group().add(text)
    stage.show(new BatchedTextMesh().add(group))
    stage.scene.matrixWorldAutoUpdate = false
    onTestFinished(() => void (stage.scene.matrixWorldAutoUpdate = true))
    text.text = 'Hoes'
    expectPicture(stage.draw(), reference())
    group.visible = false
    expect(inkOf(stage.draw())).toBe(0)
    group.visible = true
    expectPicture(stage.draw(), reference())

    // Far from the view, the batch is culled.
    group.position.x = 5000
    group.parent.updateBounds()
    expect(inkOf(stage.draw())).toBe(0)
    group.position.x = 0
    expectPicture(stage.draw(), reference())
  })

  test('so does a text that is never culled, from its first frame until it is disposed of', async () => {
    const { font } = await word()
    const text = new TextMesh({ text: 'Hoes', font, fontSize: SIZE, anchorX: -X, anchorY: 'top-baseline' })
    text.frustumCulled = false
    text.matrixWorld.makeTranslation(0, -Y, 0)
    stage.scene.matrixWorldAutoUpdate = false
    onTestFinished(() => void (stage.scene.matrixWorldAutoUpdate = true))
    expectPicture(stage.show(text), reference())
    text.glyphGeometryDetail = 3
    expectPicture(stage.draw(), reference())
    text.removeFromParent().dispose()
    await Promise.resolve()
    expect(text.geometry.instanceCount).toBe(0)
  })

  test("an app's hooks run once each, though they call those that they replaced", async () => {
    const text = await word()
    const calls = []
    for (const name of ['onBeforeRender', 'onAfterRender', 'onBeforeRender', 'onAfterRender']) {
      const replaced = text[name]
      text[name] = function (...draw) {
        replaced.apply(this, draw)
        calls.push(name)
      }
    }
    expectPicture(stage.show(text), reference())
    expect(calls).toEqual(['onBeforeRender', 'onBeforeRender', 'onAfterRender', 'onAfterRender'])
  })

  if (backend === 'WebGLRenderer') return

  test('after its device is lost, a new renderer draws the same text', async () => {
    const text = await word({ text: 'Old' })
    stage.show(text)
    stage.renderer.onDeviceLost = () => {}
    const { device, gl } = stage.renderer.backend
    if (device) device.destroy()
    else gl.getExtension('WEBGL_lose_context').loseContext()
    text.text = 'Hoes'
    expectPicture((await Stage.open(backend, WIDTH, HEIGHT)).show(text), reference())
  })
})

test("with a ShaderMaterial, the shader's colour and the text's both come out as they were written", async () => {
  const stage = await Stage.open('WebGLRenderer', WIDTH, HEIGHT)
  const material = new THREE.ShaderMaterial({
    fragmentShader: 'void main() { gl_FragColor = vec4(0.2, 0.4, 0.6, 1.0); }',
  })
  const text = Object.assign(await word(), { material })
  expectPicture(stage.show(text), reference('#336699'))
  text.color = '#996633'
  expectPicture(stage.draw(), reference('#996633'))
})
