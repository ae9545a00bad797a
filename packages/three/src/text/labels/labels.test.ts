import { Block } from '@letterfield/core'
import { gridFont } from '@letterfield/testing/grid-font'
import { seeded } from '@letterfield/testing/seeded'
import { encode } from 'fast-png'
import * as THREE from 'three'
import { afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest'
import { loadFont } from '../../load-font.ts'
import { BatchedTextMesh } from '../batched-text-mesh.ts'
import { TextObjectLoader } from '../json/text-object-loader.ts'
import { TextMesh } from '../text-mesh.ts'
import { importLabelSupport } from './lazy.ts'
import { Obstacles } from './obstacles.ts'
import { PlacementRound } from './placement-round.ts'
import { floatKey, setDoubleKey, sortByInteger } from './sort-by-key.ts'

const SCREEN = { width: 400, height: 300 }
const FRAME = 16
const FADE = 200
const PLACES = { top: [0, 1], right: [1, 0], 'bottom-left': [-1, -1] }
let font

beforeAll(async () => {
  const page = encode({ width: 100, height: 100, data: new Uint8Array(40_000).fill(255) })
  font = await loadFont(gridFont(), { pages: page, negate: false })
  await importLabelSupport()
})
beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }))
afterEach(() => {
  vi.restoreAllMocks()
  vi.useRealTimers()
})

/** All that placing asks of a renderer. */
const rendererOf = ({ width, height }, target = null) => ({
  getCurrentViewport: (viewport) => viewport.set(0, 0, width, height),
  getViewport: (viewport) => viewport.set(0, 0, width, height),
  getRenderTarget: () => target,
  getPixelRatio: () => 1,
})

/** Each letter is one em wide, and each line 1.2 high. */
const label = (properties) =>
  new TextMesh({ font, text: 'abcd', fontSize: 10, billboard: true, sizeAttenuation: false, ...properties })
const declutter = (options, ...members) => Object.assign(new BatchedTextMesh(), { declutter: options }).add(...members)
const perspective = () => new THREE.PerspectiveCamera(50, 4 / 3, 0.1, 100).translateZ(5)
const orthographic = () => new THREE.OrthographicCamera(-2, 2, 1.5, -1.5, 0.1, 100).translateZ(5)
const shownOf = (labels) => labels.map(({ isShown }) => isShown)

/** A scene that is drawn on demand. */
class Page {
  scene = new THREE.Scene()
  wantsFrame = false

  constructor(camera, mesh, ...others) {
    Object.assign(this, { camera, mesh })
    this.scene.add(mesh, ...others)
    mesh.addEventListener('change', () => (this.wantsFrame = true))
  }

  draw(camera = this.camera, renderer = rendererOf(SCREEN)) {
    this.scene.updateMatrixWorld()
    camera.updateMatrixWorld()
    this.mesh.placeLabels(renderer, this.scene, camera)
  }

  frame() {
    this.wantsFrame = false
    this.draw()
    vi.advanceTimersByTime(FRAME)
  }

  /** Draws for as long as frames are asked for, and returns how many that was. */
  settle() {
    for (let frames = 1; frames < 5000; frames++) {
      this.frame()
      if (!this.wantsFrame) return frames
    }
    throw new Error('It does not settle.')
  }

  orbit(angle) {
    this.camera.position.set(5 * Math.sin(angle), 1, 5 * Math.cos(angle))
    this.camera.lookAt(0, 0, 0)
  }
}

function randomLabels(seed, count) {
  const random = seeded(seed)
  const within = (reach) => (random(2001) / 1000 - 1) * reach
  return Array.from({ length: count }, () => {
    const sizeAttenuation = random(2) === 0
    const fontSize = (3 + random(6)) / (sizeAttenuation ? 100 : 1)
    const text = label({
      ...{
        text: 'abcdef'.slice(random(5)),
        fontSize,
        sizeAttenuation,
        billboard: random(3) > 0,
        priority: random(3) - 1,
      },
      ...{
        padding: `${random(40)}%`,
        anchorX: ['left', 'center'][random(2)],
        curveRadius: random(6) === 0 ? fontSize * 3 : 0,
      },
    })
    text.position.set(within(1.2), within(0.9), within(1.2))
    text.rotation.set(within(1), within(1), within(3))
    return text
  })
}

/** Whether two rectangles are nearer than a margin, by more than rounding. */
function collide(a, b, margin) {
  const gapX = Math.max(a.x - b.x - b.width, b.x - a.x - a.width)
  const gapY = Math.max(a.y - b.y - b.height, b.y - a.y - a.height)
  return Math.max(gapX, gapY) < margin
}

describe.each([
  ['perspective', perspective],
  ['orthographic', orthographic],
])('under a camera that is %s', (_, createCamera) => {
  test.each([1, 2, 3, 4, 5, 6])(
    'none overlap, and each that is hidden would displace its equal or better (seed %i)',
    (seed) => {
      const labels = randomLabels(seed, 250)
      const margin = (seed % 3) * 3
      const batch = declutter({ margin, places: seed % 2 ? Object.keys(PLACES) : [] }, ...labels)
      batch.rotateY(seed).scale.set(1, 0.8, 1.1)
      const page = new Page(createCamera(), batch)
      for (const angle of [0, 0.1, 1.5]) {
        page.orbit(angle)
        page.settle()
        const rectOf = (text) => text.getScreenRect(page.camera, SCREEN)
        const shown = labels
          .filter(({ isShown }) => isShown)
          .map((text) => ({ ...rectOf(text), priority: text.priority }))
        expect(shown.length).toSatisfy((count) => count > 30 && count < 220)
        expect(shown.filter((a, i) => shown.slice(0, i).some((b) => collide(a, b, margin - 1e-6)))).toEqual([])

        for (const text of labels.filter(({ isShown }) => !isShown)) {
          // A twin in no batch, put at each place by its anchors.
          const twin = text.clone()
          const group = new THREE.Group().copy(batch, false).add(twin)
          const padding = (parseFloat(text.padding) / 100) * text.fontSize
          const { width, height } = text.textRenderInfo
          const places = batch.declutter.places.length > 0 && text.curveRadius === 0 ? Object.values(PLACES) : []
          for (const place of [undefined, ...places]) {
            if (place) twin.anchorX = width / 2 - place[0] * (width / 2 + padding)
            if (place) twin.anchorY = -height / 2 - place[1] * (height / 2 + padding)
            const rect = rectOf(twin)
            expect(shown.some((other) => other.priority >= text.priority && collide(rect, other, margin + 1e-6))).toBe(
              true,
            )
          }
          group.clear()
          twin.dispose()
        }
      }
    },
  )

  test('in a slow orbit, no label flips twice within a fade', () => {
    const labels = randomLabels(7, 250)
    const page = new Page(createCamera(), declutter(true, ...labels))
    const flips = labels.map(() => [])
    for (let frame = 0; frame < 300; frame++) {
      const before = shownOf(labels)
      page.orbit(frame * 0.004)
      page.frame()
      shownOf(labels).forEach((isShown, i) => isShown !== before[i] && flips[i].push(frame * FRAME))
    }
    const waits = flips.flatMap((times) => times.slice(1).map((time, i) => time - times[i]))
    expect(waits.length).toBeGreaterThan(30)
    expect(Math.min(...waits)).toBeGreaterThanOrEqual(FADE)
  })

  test('priority comes first, and then nearness, but a label that is shown keeps its place', () => {
    const [far, near, newcomer] = [-1, 0, 1].map((z) => label().translateZ(z))
    const page = new Page(createCamera(), declutter(true, far, near))
    page.settle()
    expect(shownOf([far, near])).toEqual([false, true])
    page.mesh.add(newcomer)
    page.settle()
    expect(shownOf([far, near, newcomer])).toEqual([false, true, false])
    far.priority = 1e-9
    page.settle()
    expect(shownOf([far, near, newcomer])).toEqual([true, false, false])
    far.visible = false
    page.settle()
    expect(shownOf([far, near, newcomer])).toEqual([false, false, true])
    page.mesh.remove(newcomer)
    page.settle()
    expect(shownOf([far, near, newcomer])).toEqual([false, true, true])
  })

  test('labels on a globe are hidden beyond its horizon, where they take no room', () => {
    const random = seeded(1)
    const labels = Array.from({ length: 300 }, () => label({ occlusion: 'anchor' }))
    for (const { position } of labels)
      position.setFromSphericalCoords(1, Math.acos(random(2001) / 1000 - 1), random(628) / 100)
    const page = new Page(
      createCamera(),
      declutter(false, ...labels),
      new THREE.Mesh(new THREE.SphereGeometry(1, 96, 48)),
    )
    for (const angle of [0, 2]) {
      page.orbit(angle)
      page.settle()
      const distance = page.camera.position.length()
      const horizon = page.camera.isPerspectiveCamera ? 1 / distance : 0
      const heights = labels.map(({ position }) => position.dot(page.camera.position) / distance - horizon)
      const clear = labels.filter((_, i) => Math.abs(heights[i]) > 0.05)
      expect(shownOf(clear)).toEqual(heights.filter((height) => Math.abs(height) > 0.05).map((height) => height > 0))
    }
    const [front, behind] = [1, -1].map((side) => label({ occlusion: 'anchor', priority: -side }).translateZ(side))
    page.mesh.clear().add(front, behind).declutter = true
    page.camera = createCamera()
    page.settle()
    expect(shownOf([front, behind])).toEqual([true, false])
  })
})

describe('decluttering', () => {
  test('a label goes to the first free place, is hit there, and stays when its own is free again', () => {
    const [first, second] = [label({ priority: 1 }), label()]
    const page = new Page(orthographic(), declutter({ places: ['right', 'top'], gap: 9 }, first, second))
    page.settle()
    const above = { x: 180, y: expect.closeTo(150 - 9 - 12), width: 40, height: expect.closeTo(12) }
    expect(second.getScreenRect(page.camera, SCREEN)).toEqual({
      ...above,
      x: expect.closeTo(180),
      width: expect.closeTo(40),
    })
    vi.spyOn(second.textResources, 'screenHeightOf').mockReturnValue(SCREEN.height)
    const raycaster = new THREE.Raycaster()
    raycaster.setFromCamera(new THREE.Vector2(0, 15 / 150), page.camera)
    expect(raycaster.intersectObject(page.mesh).map(({ object }) => object)).toEqual([second])
    first.removeFromParent()
    page.settle()
    expect(second.getScreenRect(page.camera, SCREEN).y).toEqual(above.y)
  })

  test('a hidden label is not hit', () => {
    const labels = [1, 2].map((priority) => label({ priority, sizeAttenuation: true, fontSize: 0.2 }))
    const page = new Page(perspective(), declutter(true, ...labels))
    page.settle()
    const raycaster = new THREE.Raycaster(new THREE.Vector3(0, 0, 5), new THREE.Vector3(0, 0, -1))
    expect(raycaster.intersectObjects([page.mesh, labels[0]]).map(({ object }) => object)).toEqual([labels[1]])
    page.mesh.declutter = false
    expect(raycaster.intersectObject(page.mesh)).toHaveLength(2)
  })

  test('it lays out no text, asks for frames through one fade, and then does nothing while nothing moves', () => {
    const page = new Page(perspective(), declutter(true, ...randomLabels(1, 100)))
    page.mesh.sync()
    const layouts = vi.spyOn(Block.prototype, 'set')
    const placed = vi.fn()
    page.mesh.addEventListener('placement', placed)
    expect(page.settle()).toBe(Math.ceil(FADE / FRAME) + 1)
    expect(placed).toHaveBeenCalledOnce()
    const rounds = vi.spyOn(PlacementRound.prototype, 'run')
    const writes = vi.spyOn(page.mesh.textResources.heap, 'set')
    page.mesh.declutter = true
    expect([page.settle(), rounds.mock.calls.length, writes.mock.calls.length]).toEqual([1, 0, 0])
    page.orbit(1)
    page.settle()
    expect([rounds.mock.calls.length, layouts.mock.calls.length]).toEqual([1, 0])
  })

  test('on a slow device it stops within 2 ms of each frame, and comes to the same result', () => {
    const [slow, fast] = [0, 1].map(() => randomLabels(2, 1500))
    new Page(perspective(), declutter({ fadeDuration: 0 }, ...fast)).settle()
    const page = new Page(perspective(), declutter({ fadeDuration: 0 }, ...slow))
    // Each test for room takes 5 µs of this clock, and nothing else takes any.
    let now = 0
    const { hasRoom } = PlacementRound.prototype
    vi.spyOn(performance, 'now').mockImplementation(() => now)
    vi.spyOn(PlacementRound.prototype, 'hasRoom').mockImplementation(function (...args) {
      now += 0.005
      return hasRoom.apply(this, args)
    })
    const spent = []
    do {
      const start = now
      page.frame()
      spent.push(now - start)
    } while (page.wantsFrame)
    expect(spent.length).toBeGreaterThan(3)
    expect(Math.max(...spent)).toBeLessThanOrEqual(2)
    expect(shownOf(slow)).toEqual(shownOf(fast))

    // Where frames are far apart, the rest is done between two of them.
    page.orbit(1)
    page.draw()
    const before = shownOf(slow)
    expect(before).toEqual(shownOf(fast))
    vi.advanceTimersByTime(500)
    page.draw()
    expect(shownOf(slow)).not.toEqual(before)
  })

  test('it follows the main camera beside a mirror and a minimap, and another that replaces it', () => {
    const labels = [label({ priority: 1 }), label().translateZ(-1)]
    const page = new Page(perspective(), declutter(true, ...labels))
    const side = new THREE.PerspectiveCamera(50, 4 / 3).rotateY(Math.PI / 2).translateZ(5)
    const [mirror, minimap] = [side.clone(), side.clone()]
    for (let frame = 0; frame < 40; frame++) {
      page.draw(mirror, rendererOf({ width: 800, height: 600 }, {}))
      page.draw()
      page.draw(minimap, rendererOf({ width: 300, height: 225 }))
      page.wantsFrame = false
      vi.advanceTimersByTime(FRAME)
    }
    expect([...shownOf(labels), page.wantsFrame]).toEqual([true, false, false])
    page.camera = side
    page.settle()
    expect(shownOf(labels)).toEqual([true, true])
  })

  test('mistaken options get a warning and their default', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const labels = [label({ priority: NaN, occlusion: 'depth', padding: [] }), label({ priority: Infinity })]
    new Page(perspective(), declutter({ margin: 'wide', places: ['north'] }, ...labels)).settle()
    expect(shownOf(labels)).toEqual([false, true])
    const named = warn.mock.calls.map(([message]) => message.split(' ')[1])
    expect(named.sort()).toEqual(['declutter.margin', 'declutter.places', 'occlusion', 'padding', 'priority'])
  })

  test('its options are copied and saved', () => {
    const options = { margin: 5, places: ['top'] }
    const batch = declutter(options, label({ font: null }))
    const loaded = new TextObjectLoader().parse(JSON.parse(JSON.stringify(batch.toJSON())))
    expect([batch.clone().declutter, loaded.declutter]).toEqual([options, options])
  })
})

describe('occlusion by the anchor', () => {
  const wall = (material) =>
    new THREE.Mesh(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial(material)).translateZ(1)

  test.each([
    ['an opaque wall', wall(), false],
    ['a transparent one', wall({ transparent: true }), true],
    ['one that is not visible', Object.assign(wall(), { visible: false }), true],
    ['the side of one that is not drawn', wall({ side: THREE.BackSide }), true],
    ['one that is behind it', wall().translateZ(-1.5), true],
    ['the one that it stands on', wall().translateZ(-0.99), true],
    ['another text', new TextMesh({ text: 'a', alphaMode: 'cutout' }).translateZ(1), true],
  ])('with %s in the scene, whether a text by itself is shown', (_, object, isShown) => {
    const page = new Page(perspective(), label({ occlusion: 'anchor' }), object)
    page.settle()
    expect(page.mesh.isShown).toBe(isShown)
  })

  test('occluders that are named count whether they are drawn or not, and are followed as they change', () => {
    const standIn = Object.assign(wall(), { visible: false }).translateX(2)
    const ref = { current: null }
    const page = new Page(
      perspective(),
      Object.assign(label({ occlusion: 'anchor' }), { occluders: [ref] }),
      wall(),
      standIn,
    )
    const steps = [
      () => {},
      () => (ref.current = standIn),
      () => standIn.translateX(-2),
      () => standIn.geometry.translate(0, 2, 0),
    ]
    const shown = steps.map((step) => {
      step()
      page.settle()
      return page.mesh.isShown
    })
    expect(shown).toEqual([true, true, false, true])
    const rays = vi.spyOn(Obstacles.prototype, 'block')
    page.settle()
    expect(rays).not.toHaveBeenCalled()
  })

  test("it agrees with three's raycaster among knots, mirrored ones and instances", () => {
    const random = seeded(3)
    const within = () => random(3001) / 1000 - 1.5
    const knot = new THREE.Mesh(new THREE.TorusKnotGeometry(0.7, 0.15).toNonIndexed()).rotateX(1)
    knot.scale.x = -1.3
    const blocks = new THREE.InstancedMesh(new THREE.BoxGeometry(0.3, 0.3, 0.3), new THREE.MeshBasicMaterial(), 30)
    for (let i = 0; i < 30; i++)
      blocks.setMatrixAt(i, new THREE.Matrix4().makeRotationY(i).setPosition(within(), within(), within()))
    const labels = Array.from({ length: 200 }, () => label({ occlusion: 'anchor' }))
    for (const { position } of labels) position.set(within(), within(), -2)
    const page = new Page(perspective(), declutter(false, ...labels), knot, blocks)
    page.settle()
    const { position: eye } = page.camera
    const expected = labels.map(({ position }) => {
      return (
        new THREE.Raycaster(eye, position.clone().sub(eye).normalize()).intersectObjects([knot, blocks]).length === 0
      )
    })
    expect(expected.filter(Boolean).length).toSatisfy((count) => count > 30 && count < 170)
    expect(shownOf(labels)).toEqual(expected)
  })
})

test('the sort agrees with the built-in one, for numbers of any size and sign', () => {
  const random = seeded(4)
  const odd = [0, -0, Infinity, -Infinity, 1.7e12, 1.7e12 + 1, -1e-300]
  const majors = Array.from({ length: 20_000 }, () => (random(2) ? odd[random(odd.length)] : (random(200) - 100) / 7))
  const minors = majors.map(() => random(2001) - 1000)
  const [high, low] = [0, 1].map(() => new Uint32Array(majors.length))
  majors.forEach((value, i) => setDoubleKey(value, high, low, i))
  let order = Uint32Array.from(majors.keys())
  for (const keys of [Uint32Array.from(minors, floatKey), low, high]) {
    const steps = sortByInteger(order, keys)
    let step = steps.next()
    while (!step.done) step = steps.next()
    order = step.value
  }
  expect([...order]).toEqual([...majors.keys()].sort((a, b) => majors[a] - majors[b] || minors[a] - minors[b]))
})
