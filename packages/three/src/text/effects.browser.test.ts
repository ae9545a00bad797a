import { expectPicture, ROUGH_TILE_BOUND } from '@letterfield/testing/expect-picture'
import { browserFont, FONTS } from '@letterfield/testing/fonts'
import { fetchBytes, loadSample } from '@letterfield/testing/glyph-pictures'
import { inkOf, paintFinely, pixelAt } from '@letterfield/testing/picture'
import { fieldAtlas } from '@letterfield/testing/sample-atlases'
import { BACKENDS, Stage } from '@letterfield/testing/stage'
import { synced, textAt } from '@letterfield/testing/text'
import { inter } from '@pmndrs/msdfonts/inter'
import * as THREE from 'three'
import { WebGLNodesHandler } from 'three/addons/tsl/WebGLNodesHandler.js'
import { positionLocal, step, uv, vec3 } from 'three/tsl'
import { ClippingGroup, MeshBasicNodeMaterial } from 'three/webgpu'
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { BatchedTextMesh } from './batched-text-mesh.ts'
import { enableNodes } from './shaders/extend-material.tsl.ts'
import { TextMesh } from './text-mesh.ts'

const [WIDTH, HEIGHT, X, Y, SIZE] = [440, 200, 40, 130, 120]
const TEXT = 'Hoes'
const stages = {}
let family
let logged

beforeAll(async () => {
  enableNodes()
  family = await browserFont(FONTS.ralewayBlack)
  for (const backend of BACKENDS) stages[backend] = await Stage.open(backend, WIDTH, HEIGHT)
  logged = vi.spyOn(console, 'error')
})
afterEach(() => {
  const calls = logged.mock.calls.splice(0)
  expect(calls).toEqual([])
})

const word = (properties) => textAt(X, Y, { text: TEXT, font: FONTS.ralewayBlack, fontSize: SIZE, ...properties })

/** A picture made by a 2D canvas that is set up to draw the same word. */
function reference(draw) {
  return paintFinely(
    WIDTH,
    HEIGHT,
    (context) => {
      Object.assign(context, { font: `${SIZE}px ${family}`, textRendering: 'geometricPrecision', lineJoin: 'round' })
      const fill = (style = 'white', dx = 0, dy = 0) =>
        Object.assign(context, { fillStyle: style }).fillText(TEXT, X + dx, Y + dy)
      const stroke = (style, width) =>
        Object.assign(context, { strokeStyle: style, lineWidth: width * 2 }).strokeText(TEXT, X, Y)
      const blend = (operation) => (context.globalCompositeOperation = operation)
      const fade = (alpha) => {
        blend('destination-in')
        Object.assign(context, { fillStyle: `rgb(0 0 0 / ${alpha})` }).fillRect(0, 0, WIDTH, HEIGHT)
      }
      draw({ context, fill, stroke, blend, fade })
    },
    4,
  )
}

/** The underline that a TTF's `post` table asks for, in ems with y up. OpenType gives the position of its top. */
function underlineOf(bytes) {
  const file = new DataView(new Uint8Array(bytes).buffer)
  const records = Array.from({ length: file.getUint16(4) }, (_, i) => 12 + 16 * i)
  const tagAt = (record) => new TextDecoder().decode(file.buffer.slice(record, record + 4))
  const [head, post] = ['head', 'post'].map((tag) =>
    file.getUint32(records.find((record) => tagAt(record) === tag) + 8),
  )
  const unitsPerEm = file.getUint16(head + 18)
  return { top: file.getInt16(post + 8) / unitsPerEm, thickness: file.getInt16(post + 10) / unitsPerEm }
}

/** Draws on every back end. Each must match the independent picture, and WebGLRenderer. */
function expectEverywhere(objects, expected, { backends = BACKENDS, ...likeness } = {}) {
  const pictures = backends.map((backend) => stages[backend].show(...[objects].flat()))
  pictures.forEach((picture, i) => {
    expectPicture(picture, expected, { ...likeness, label: backends[i] })
    if (i > 0) expectPicture(picture, pictures[0], { ...likeness, label: `${backends[i]} beside the first` })
  })
}

describe('effects', () => {
  test.each([
    ['a colour', { color: '#e67e22' }, ({ fill }) => fill('#e67e22')],
    ['half opacity', { fillOpacity: 0.5 }, ({ fill }) => fill('#ffffff80')],
    [
      'a clip rectangle',
      { clipRect: [30, 10, 200, 50] },
      ({ context, fill, blend }) => (fill(), blend('destination-in'), context.fillRect(X + 30, Y - 50, 170, 40)),
    ],
  ])('%s', async (_, properties, draw) => expectEverywhere(await word(properties), reference(draw)))

  test.each([
    [
      'an outline, which never covers a neighbour',
      { outlineWidth: 12, outlineColor: 'red' },
      ({ fill, stroke }) => (stroke('red', 12), fill()),
    ],
    [
      'an outline of a quarter em',
      { outlineWidth: '25%', outlineColor: 'blue' },
      ({ context, fill, stroke }) => {
        stroke('blue', 30)
        // A canvas leaves a hole in the o, whose counter is narrower than this stroke.
        Object.assign(context, { fillStyle: 'blue' }).fillRect(X + 100, Y - 50, 50, 40)
        fill()
      },
    ],
    [
      'hollow letters with a half-opaque outline, applied once',
      { fillOpacity: 0, outlineWidth: '12%', outlineColor: 'white', outlineOpacity: 0.5 },
      ({ fill, stroke, blend, fade }) => (stroke('white', 14.4), blend('destination-out'), fill(), fade(0.5)),
    ],
    [
      'a drop shadow',
      { outlineOffsetX: 8, outlineOffsetY: '10%', outlineColor: 'blue' },
      ({ fill }) => (fill('blue', 8, 12), fill()),
    ],
    [
      'a stroke',
      { strokeWidth: 4, strokeColor: 'red' },
      ({ fill, stroke, blend }) => (fill(), blend('source-atop'), stroke('red', 4)),
    ],
    [
      'a wide stroke with no fill',
      { strokeWidth: '7%', strokeColor: 'lime', strokeOpacity: 0.5, fillOpacity: 0 },
      ({ fill, stroke, blend, fade }) => (fill('lime'), blend('destination-in'), stroke('lime', 8.4), fade(0.5)),
    ],
  ])('%s', async (_, properties, draw) => {
    expectEverywhere(await word(properties), reference(draw), { tile: ROUGH_TILE_BOUND })
  })

  test('a thin outline', async () => {
    const expected = reference(({ fill, stroke }) => (stroke('red', 2.4), fill()))
    // A known fault: in the narrow gaps of the e and the s, this outline's edge is ragged by a pixel.
    expectEverywhere(await word({ outlineWidth: '2%', outlineColor: 'red' }), expected, { tile: 0.3 })
  })

  test('letters that overlap blend once', async () => {
    const expected = reference(({ context, fill, fade }) => ((context.letterSpacing = '-24px'), fill(), fade(0.5)))
    expectEverywhere(await word({ letterSpacing: -0.2, fillOpacity: 0.5 }), expected)
  })

  test('a glow fades smoothly with the distance from the letters', async () => {
    // Opaque rings from the outside in, each as bright as smoothstep asks for at its distance.
    const expected = reference(({ context, stroke, fill }) => {
      context.fillRect(0, 0, WIDTH, HEIGHT)
      for (let distance = 30; distance > 0; distance--) {
        const t = 0.5 - (distance - 0.5) / 60
        stroke(`rgb(${255 * t * t * (3 - 2 * t)} 0 0)`, distance)
      }
      fill()
    })
    for (let i = 0; i < expected.data.length; i += 4) expected.data[i + 3] = expected.data[i]
    expectEverywhere(await word({ outlineBlur: '25%', outlineColor: 'white' }), expected, { channels: 'alpha' })
  })

  test('spans colour, and underline, their own letters', async () => {
    const mesh = await word({ spans: [{ start: 1, end: 3, color: 'red', underline: true }] })
    const { top, thickness } = underlineOf(await fetchBytes(FONTS.ralewayBlack))
    const expected = reference(({ context, fill, blend }) => {
      // Measured from the end, so that the kerning before a letter counts.
      const penAt = (index) => X + context.measureText(TEXT).width - context.measureText(TEXT.slice(index)).width
      const [left, width] = [penAt(1), penAt(3) - penAt(1)]
      fill()
      context.fillRect(left, Y - top * SIZE, width, thickness * SIZE)
      blend('source-atop')
      Object.assign(context, { fillStyle: 'red' }).fillRect(left, 0, width, HEIGHT)
    })
    expectEverywhere(mesh, expected)
  })

  test('a letter moves, turns, scales and takes a colour', async () => {
    const mesh = await word({ text: 'H' })
    const [letter] = mesh.letters
    letter.offset.set(100, -10, 0)
    letter.rotation.z = 0.5
    letter.scale.set(1.5, 0.75)
    Object.assign(letter, { color: 'lime', opacity: 0.5 })
    const expected = reference(({ context }) => {
      const ink = context.measureText('H')
      const [x, y] = [(ink.actualBoundingBoxRight - ink.actualBoundingBoxLeft) / 2, -letter.center.y]
      expect(letter.center.x).toBeCloseTo(x, -0.3)
      context.translate(X + letter.center.x + 100, Y + y + 10)
      context.rotate(-0.5)
      context.scale(1.5, 0.75)
      Object.assign(context, { fillStyle: '#00ff0080' }).fillText('H', -letter.center.x, -y)
    })
    expectEverywhere(mesh, expected)
  })

  test('a straight path turns the text', async () => {
    const path = new THREE.LineCurve(new THREE.Vector2(0, 0), new THREE.Vector2(400, 40))
    const expected = reference(({ context }) => {
      context.translate(X, Y)
      context.rotate(-Math.atan(0.1))
      Object.assign(context, { fillStyle: 'white' }).fillText(TEXT, 0, 0)
    })
    expectEverywhere(await word({ path, pathOffset: 0 }), expected)
  })

  test('a billboard in pixel units ignores its turn and its distance', async () => {
    const mesh = await word({ billboard: true, sizeAttenuation: false })
    mesh.rotation.set(1, 2, 3)
    const camera = new THREE.PerspectiveCamera(90, WIDTH / HEIGHT, 1, 1000)
    // At this depth a unit is half a pixel.
    mesh.position.set((X - WIDTH / 2) * 2, (HEIGHT / 2 - Y) * 2, -HEIGHT)
    for (const backend of BACKENDS) {
      stages[backend].show(mesh)
      const expected = reference(({ fill }) => fill())
      expectPicture(stages[backend].draw(camera.clone()), expected, { label: backend })
    }
  })
})

describe('materials', () => {
  const halves = (mesh) =>
    reference(({ context, fill, blend }) => {
      fill('red')
      blend('source-atop')
      Object.assign(context, { fillStyle: 'lime' }).fillRect(X + mesh.textRenderInfo.width / 2, 0, WIDTH, HEIGHT)
    })

  test('a lit material, with a texture across the block', async () => {
    const map = new THREE.DataTexture(new Uint8Array([255, 0, 0, 255, 0, 255, 0, 255]), 2, 1)
    map.needsUpdate = true
    const mesh = Object.assign(await word(), { material: new THREE.MeshLambertMaterial({ map }) })
    const light = new THREE.DirectionalLight('white', 2 * Math.PI)
    light.position.set(Math.sqrt(3), 0, 1)
    expectEverywhere([mesh, light], halves(mesh))
  })

  test.each(['Normal', 'Matcap', 'Phong', 'Toon', 'Physical'])(
    'a Mesh%sMaterial has the shape of the letters',
    async (kind) => {
      const mesh = Object.assign(await word(), { material: new THREE[`Mesh${kind}Material`]() })
      const expected = reference(({ fill }) => fill())
      expectEverywhere(mesh, expected, { channels: 'alpha', backends: BACKENDS.slice(0, 2) })
    },
  )

  test('fog', async () => {
    const mesh = Object.assign(await word(), { material: new THREE.MeshBasicMaterial() })
    mesh.position.z = -100
    for (const stage of Object.values(stages)) stage.scene.fog = new THREE.Fog('blue', 1, 2)
    expectEverywhere(
      mesh,
      reference(({ fill }) => fill('blue')),
    )
    for (const stage of Object.values(stages)) stage.scene.fog = null
  })

  test('clipping planes', async () => {
    const clippingPlanes = [new THREE.Plane(new THREE.Vector3(-1, 0, 0), 170)]
    const expected = reference(({ context, fill }) => (fill(), context.clearRect(170, 0, WIDTH, HEIGHT)))
    stages.WebGLRenderer.renderer.localClippingEnabled = true
    const mesh = Object.assign(await word(), { material: new THREE.MeshBasicMaterial({ clippingPlanes }) })
    expectEverywhere(mesh, expected, { backends: ['WebGLRenderer'] })
    const group = Object.assign(new ClippingGroup(), { clippingPlanes }).add(await word())
    expectEverywhere(group, expected, { backends: BACKENDS.slice(1) })
  })

  test('tone mapping', async () => {
    const mesh = Object.assign(await word(), { material: new THREE.MeshBasicMaterial() })
    for (const { renderer } of Object.values(stages)) renderer.toneMapping = THREE.ReinhardToneMapping
    // Reinhard takes 1 to 0.5, which is 188 in sRGB.
    expectEverywhere(
      mesh,
      reference(({ fill }) => fill('rgb(188 188 188)')),
    )
    for (const { renderer } of Object.values(stages)) renderer.toneMapping = THREE.NoToneMapping
  })

  test("a node material's own colour and position, also through the nodes handler", async () => {
    const material = new MeshBasicNodeMaterial()
    const right = step(0.5, uv().x)
    material.colorNode = vec3(right.oneMinus(), right, 0)
    material.positionNode = positionLocal.add(vec3(0, 30, 0))
    const mesh = Object.assign(await word(), { material })
    mesh.position.y -= 30
    expectEverywhere(mesh, halves(mesh), { backends: BACKENDS.slice(1) })
    // The handler rewrites a material's methods, so it goes last.
    stages.handler = await Stage.open('WebGLRenderer', WIDTH, HEIGHT)
    stages.handler.renderer.setNodesHandler(new WebGLNodesHandler())
    expectEverywhere(mesh, halves(mesh), { backends: ['handler'] })
  })

  test.each(['ShaderMaterial', 'RawShaderMaterial'])('a %s', async (type) => {
    const raw = type === 'RawShaderMaterial'
    const inputs = 'attribute vec3 position; attribute vec2 uv; uniform mat4 projectionMatrix, modelViewMatrix;'
    const uniforms = { edge: { value: 0.5 } }
    const material = new THREE[type]({
      uniforms,
      vertexShader: `${raw ? inputs : ''} varying vec2 vUv;
        void main() { vUv = uv; gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0); }`,
      fragmentShader: `precision highp float; uniform float edge; varying vec2 vUv;
        void main() { gl_FragColor = vUv.x < edge ? vec4(1.0, 0.0, 0.0, 1.0) : vec4(0.0, 1.0, 0.0, 1.0); }`,
    })
    const mesh = Object.assign(await word(), { material })
    expectEverywhere(mesh, halves(mesh), { backends: ['WebGLRenderer'] })
    expect(Object.keys(material.uniforms)).toEqual(['edge'])
  })

  test("the user's material is not altered, and its later changes show", async () => {
    const material = new THREE.MeshBasicMaterial({ color: 'red' })
    const before = { ...material }
    const mesh = Object.assign(await word({ depthOffset: -2 }), { material })
    for (const backend of BACKENDS) stages[backend].show(mesh)
    expect({ ...material, _listeners: undefined }).toEqual(before)
    material.color.set('blue')
    material.opacity = 0.5
    expectEverywhere(
      mesh,
      reference(({ fill }) => fill('#0000ff80')),
    )
  })

  describe.each(BACKENDS)('on %s', (backend) => {
    const counts = ({ info }) => ({ ...info.memory, programs: info.programs?.length ?? info.memory.programs })

    test('swapping materials, and changing the style, compile and leak nothing', async () => {
      const stage = stages[backend]
      const kept = await word()
      const mesh = await word({ outlineWidth: 2 })
      const frame = (i) => {
        const material = new THREE.MeshBasicMaterial({ side: THREE.DoubleSide })
        Object.assign(mesh, {
          material,
          color: i * 999,
          strokeWidth: i % 3,
          curveRadius: (i % 2) * 500,
          outlineBlur: i % 2,
        })
        stage.show(kept, mesh)
        material.dispose()
      }
      frame(0)
      frame(1)
      const before = counts(stage.renderer)
      for (let i = 2; i < 8; i++) frame(i)
      expect(counts(stage.renderer)).toEqual(before)
    })

    test("a point light's shadow has the letters' shape too", async () => {
      const stage = stages[backend]
      stage.renderer.shadowMap.enabled = true
      // Halfway to the wall and beyond the camera's near plane, the text throws a shadow of twice its size.
      const light = Object.assign(new THREE.PointLight('white', 10, 0, 0), { castShadow: true })
      light.position.set(X, -Y, 2400)
      light.shadow.mapSize.set(1024, 1024)
      Object.assign(light.shadow.camera, { near: 100, far: 3000 })
      const caster = Object.assign(await word({ text: 'I  I', fontSize: 200 }), { castShadow: true })
      caster.position.z = 1200
      const wall = new THREE.Mesh(new THREE.PlaneGeometry(2000, 2000), new THREE.MeshLambertMaterial())
      wall.receiveShadow = true
      const picture = stage.show(light, caster, wall)
      const [first, second] = caster.letters.map(({ center }) => center.x)
      const brightness = (x) => pixelAt(picture, Math.round(X + x * 2), 30)[0]
      expect([first, (first + second) / 2, second].map(brightness)).toEqual([0, 255, 0])
      stage.renderer.shadowMap.enabled = false
    })

    test('casts a shadow in the shape of its letters, and receives one', async () => {
      const stage = stages[backend]
      stage.renderer.shadowMap.enabled = true
      const light = Object.assign(new THREE.DirectionalLight('white', Math.PI * Math.SQRT2), { castShadow: true })
      // At 45°, a text that is out of view above throws its shadow where the word would be.
      light.position.set(0, 300, 300)
      light.shadow.mapSize.set(1024, 1024)
      light.shadow.bias = -0.002
      Object.assign(light.shadow.camera, { left: 0, right: WIDTH, top: 0, bottom: -HEIGHT, near: 1, far: 1000 })
      const caster = Object.assign(await word(), { castShadow: true })
      caster.position.add(new THREE.Vector3(0, 250, 250))
      const wall = new THREE.Mesh(new THREE.PlaneGeometry(2000, 2000), new THREE.MeshLambertMaterial())
      wall.receiveShadow = true

      const { data } = stage.show(light, caster, wall)
      const shadow = new ImageData(WIDTH, HEIGHT)
      for (let i = 0; i < data.length; i += 4) shadow.data[i + 3] = data[i] < 188 ? 255 : 0
      const expected = reference(({ fill }) => fill())
      expectPicture(shadow, expected, { summed: 0.1, tile: ROUGH_TILE_BOUND, channels: 'alpha' })

      const receiver = Object.assign(await word(), { material: wall.material, receiveShadow: true })
      const stem = [X + 20, Y - 20]
      // WebGPURenderer draws a shadow map once in an animation frame.
      const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
      await nextFrame()
      expect(pixelAt(stage.show(light, receiver), ...stem)).toEqual([255, 255, 255, 255])
      await nextFrame()
      expect(pixelAt(stage.show(light, receiver, caster), ...stem)).toEqual([0, 0, 0, 255])
      stage.renderer.shadowMap.enabled = false
    })
  })
})

test.each(BACKENDS)('a batch looks like its texts drawn singly, in two calls, on %s', async (backend) => {
  const group = new THREE.Group()
  group.position.set(200, -20, 0)
  group.rotation.z = -0.2
  const texts = await Promise.all([
    textAt(10, 50, { text: 'Outline', fontSize: 40, outlineWidth: '8%', outlineColor: 'red' }),
    textAt(10, 100, { text: 'Baked', font: inter.medium, fontSize: 40, color: 'gold', fillOpacity: 0.5 }),
    textAt(10, 150, { text: 'Clipped', font: FONTS.garamond, fontSize: 40, clipRect: [0, 0, 70, 20] }),
    textAt(10, 190, { text: 'Hidden', fontSize: 40, visible: false }),
    // A batch draws its members in any order, so this is white where it crosses the first.
    textAt(10, 50, { text: 'Nested', fontSize: 40, spans: [{ start: 4, end: 6, color: 'lime' }] }),
  ])
  group.add(texts.pop())
  const stage = stages[backend]
  const calls = () => stage.renderer.info.render.drawCalls ?? stage.renderer.info.render.calls
  const batch = new BatchedTextMesh()
  const compare = async (change) => {
    batch.add(...texts, group)
    stage.show(batch)
    change()
    await synced(batch)
    const batched = stage.draw()
    expectPicture(batched, stage.show(...texts, group), { summed: 0.005 })
    return inkOf(batched)
  }

  const inks = [
    await compare(() => {}),
    await compare(() => (texts[0].text = 'A longer outline')),
    await compare(() => (texts[1].scale.x = 2)),
    await compare(() => (texts[3].visible = true)),
    await compare(() => texts[1].rotateZ(1.2)),
    await compare(() => group.scale.setScalar(1.5)),
    await compare(() => (group.visible = false)),
  ]
  expect(new Set(inks).size).toBe(inks.length)

  stage.renderer.info.reset()
  expect(inkOf(stage.show())).toBe(0)
  const overhead = calls()
  stage.renderer.info.reset()
  stage.show(batch.add(...texts, group))
  expect(calls() - overhead).toBe(2)
})

test.each(BACKENDS)('a batch of billboards across atlas pages follows the camera unaided, on %s', async (backend) => {
  const settings = { charset: 'ABCD', fontSize: 26, textureSize: [32, 32] }
  const paged = await loadSample(await fieldAtlas(await fetchBytes(FONTS.ralewayBlack), settings))
  expect(paged.textures).toHaveLength(4)
  const label = { text: 'ABCD', billboard: true, sizeAttenuation: false, fontSize: 40 }
  const texts = [
    new TextMesh({ ...label, font: paged }).translateY(1).rotateY(2),
    new TextMesh({ ...label, font: FONTS.garamond }).translateY(-1).rotateX(1),
  ]
  const stage = stages[backend]
  const camera = new THREE.PerspectiveCamera(50, WIDTH / HEIGHT, 1, 100)
  const drawFrom = (place) => {
    camera.position.set(...place)
    camera.lookAt(0, 0, 0)
    return stage.draw(camera)
  }
  const places = [
    [0, 0, 4],
    [-7, 0, -3],
  ]
  stage.show(...(await Promise.all(texts.map(synced))))
  const singly = places.map(drawFrom)

  stage.show(await synced(new BatchedTextMesh().add(...texts)))
  const updates = texts.map((text) => vi.spyOn(text, 'update'))
  const batched = places.map(drawFrom)
  for (const update of updates) expect(update).not.toHaveBeenCalled()
  batched.forEach((picture, i) => expectPicture(picture, singly[i], { summed: 0.005 }))
  expect(inkOf(batched[0])).toBeGreaterThan(1000)
  expect(inkOf(batched[1]) / inkOf(batched[0])).toBeCloseTo(1, 1)
})
