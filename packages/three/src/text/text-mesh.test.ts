import { Block } from '@letterfield/core'
import { gridFont } from '@letterfield/testing/grid-font'
import { encode } from 'fast-png'
import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import * as THREE from 'three'
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { BatchedTextMesh } from './batched-text-mesh.ts'
import { sharedResources } from './gpu/text-resources.ts'
import { loadFont } from '../load-font.ts'
import { measureText } from '../layout/measure-text.ts'
import { getCaretAtIndex, getCaretAtPoint, getSelectionRects } from '../layout/text-measurement.ts'
import { TextMesh } from './text-mesh.ts'
import { PROPERTIES } from './state/property-table.ts'

const fontFile = (name) => readFileSync(createRequire(import.meta.url).resolve(`@expo-google-fonts/${name}`))
const page = encode({ width: 100, height: 100, data: new Uint8Array(40_000).fill(255) })
const near = (values) => values.map((value) => expect.closeTo(value, 5))
let grid, garamond

beforeAll(async () => {
  grid = await loadFont(gridFont(), { pages: page, negate: false })
  garamond = await loadFont(fontFile('eb-garamond/400Regular/EBGaramond_400Regular.ttf'))
})
afterEach(() => vi.restoreAllMocks())

/** Each letter is one unit wide, and each line 1.2 high. */
const create = (properties) => new TextMesh({ font: grid, text: 'abcd', ...properties })

function boxOf(object, precise = false) {
  const { min, max } = new THREE.Box3().setFromObject(object, precise)
  return [...min.toArray(), ...max.toArray()]
}

function hits(object, from, towards = [0, 0, -1]) {
  object.updateMatrixWorld()
  return new THREE.Raycaster(new THREE.Vector3(...from), new THREE.Vector3(...towards).normalize()).intersectObject(
    object,
  )
}

describe('bounds', () => {
  test.each([false, true])('are those of the centred block, with no sync (precise: %s)', (precise) => {
    const text = create()
    expect(boxOf(text, precise)).toEqual(near([-2, -0.6, 0, 2, 0.6, 0]))
    text.text = 'ab'
    expect(boxOf(text, precise)).toEqual(near([-1, -0.6, 0, 1, 0.6, 0]))
  })

  test('follow the orientation and the curve', () => {
    expect(boxOf(create({ orientation: '+z-x' }))).toEqual(near([-0.6, 0, -2, 0.6, 0, 2]))
    const radius = 4 / Math.PI
    expect(boxOf(create({ curveRadius: radius }))).toEqual(near([-radius, -0.6, 0, radius, 0.6, radius]))
  })
})

describe('raycasting', () => {
  test('hits the block, with uv across it', () => {
    const [hit] = hits(create(), [1, 0.3, 5])
    expect([hit.distance, hit.uv.x, hit.uv.y]).toEqual(near([5, 0.75, 0.75]))
    expect(hits(create(), [2.1, 0, 5])).toEqual([])
  })

  test('misses what is clipped, and a side that is not drawn', () => {
    const text = create({ clipRect: [-1, -1, 0, 1] })
    expect([-1.5, -0.5, 0.5].map((x) => hits(text, [x, 0, 5]).length)).toEqual([0, 1, 0])
    expect(hits(text, [-0.5, 0, -5], [0, 0, 1])).toHaveLength(1)
    text.material = new THREE.MeshBasicMaterial()
    expect(hits(text, [-0.5, 0, -5], [0, 0, 1])).toEqual([])
  })

  test.each([2, -2])('follows a curve of radius %s', (radius) => {
    const text = create({ curveRadius: radius })
    const [x, z] = [Math.sin(1.5 / radius) * radius, radius - Math.cos(1.5 / radius) * radius]
    const found = hits(text, [x, 0, 9])
    expect(found.map(({ point }) => point.toArray())).toEqual([near([x, 0, z])])
    expect(text.worldPositionToTextCoords(found[0].point).toArray()).toEqual(near([1.5, 0]))
  })

  test('follows a path', () => {
    const text = create({ path: new THREE.LineCurve(new THREE.Vector2(9, 0), new THREE.Vector2(9, 10)) })
    expect([hits(text, [9, 6.4, 5]).length, hits(text, [0, 0, 5]).length]).toEqual([1, 0])
  })
})

describe('sync', () => {
  test('calls back at once, changed or not, between its two events', () => {
    const text = create()
    const log = []
    for (const type of ['syncstart', 'synccomplete']) text.addEventListener(type, () => log.push(type))
    text.sync(() => log.push('first'))
    text.sync(() => log.push('second'))
    expect(log).toEqual(['syncstart', 'synccomplete', 'first', 'second'])
  })

  test('keeps the old layout until a new font is there', async () => {
    const text = create()
    text.sync()
    text.font = fontFile('raleway/400Regular/Raleway_400Regular.ttf')
    expect(text.textRenderInfo.width).toBe(4)
    expect(text.textRenderInfo.lines[0].width).toBe(4)
    await new Promise((resolve) => text.sync(resolve))
    expect(text.textRenderInfo.width).toBeLessThan(3)
  })

  test('calls back with the error of a damaged font, and recovers', async () => {
    const text = create({ font: fontFile('raleway/400Regular/Raleway_400Regular.ttf').subarray(0, 300) })
    const listener = vi.fn()
    text.addEventListener('error', listener)
    const error = await new Promise((resolve) => text.sync(resolve))
    expect(error.name).toBe('FontLoadError')
    expect(listener).toHaveBeenCalledOnce()
    text.font = grid
    expect(text.textRenderInfo.width).toBe(4)
  })

  test('lays out nothing for a move, a colour, or equal data', () => {
    const text = create({ fontFeatures: { kern: false }, spans: [{ start: 0, end: 1, color: 'red' }] })
    text.sync()
    const layouts = vi.spyOn(Block.prototype, 'set')
    Object.assign(text, {
      color: 'red',
      outlineOpacity: 0.1,
      fontFeatures: { kern: false },
      spans: [{ start: 0, end: 1, color: 'red' }],
    })
    text.position.x = 4
    text.updateMatrixWorld()
    expect(layouts).not.toHaveBeenCalled()
  })
})

test.each([
  ['a text', () => create()],
  ['a batch', () => new BatchedTextMesh()],
])('a child with a fixed matrix follows %s that moves', (_, make) => {
  const parent = make()
  const child = new THREE.Object3D()
  child.matrixAutoUpdate = false
  parent.add(child)
  parent.updateMatrixWorld()
  parent.position.set(1, 2, 3)
  expect(child.getWorldPosition(new THREE.Vector3()).toArray()).toEqual([1, 2, 3])
})

test('a clone has every property, and glyphs of its own', () => {
  const properties = {
    text: 'Clone',
    characters: 'xyz',
    font: garamond,
    fontSize: 2,
    fontWeight: 700,
    fontStyle: 'italic',
    fontAxes: { wdth: 80 },
    fontFeatures: { liga: false },
    systemFonts: false,
    lang: 'tr',
    direction: 'ltr',
    letterSpacing: 0.1,
    lineHeight: 1.5,
    maxWidth: 30,
    maxLines: 3,
    maxHeight: 20,
    ellipsis: '..',
    textAlign: 'right',
    textIndent: 0.25,
    whiteSpace: 'pre-wrap',
    overflowWrap: 'break-word',
    tabSize: 4,
    anchorX: 'left',
    anchorY: 'top',
    spans: [{ start: 0, end: 1, underline: true }],
    styleRanges: { 1: { size: 3 } },
    colorRanges: { 2: 'blue' },
    color: new THREE.Color('red'),
    fillOpacity: 0.5,
    outlineWidth: '5%',
    outlineBlur: 0.02,
    outlineOffsetX: 0.03,
    outlineOffsetY: 0.04,
    outlineColor: 'lime',
    outlineOpacity: 0.6,
    strokeWidth: 0.05,
    strokeColor: 'gold',
    strokeOpacity: 0.7,
    clipRect: [0, -5, 9, 1],
    curveRadius: 40,
    orientation: '+x-z',
    path: new THREE.LineCurve(new THREE.Vector2(0, 0), new THREE.Vector2(9, 1)),
    pathOffset: 0.2,
    pathUp: [0, 1, 0],
    billboard: true,
    sizeAttenuation: false,
    alphaMode: 'cutout',
    pixelated: true,
    depthOffset: -1,
    glyphGeometryDetail: 5,
    sdfGlyphSize: 128,
    gpuAccelerateSDF: false,
    debugSDF: true,
    unicodeFontsURL: '/fonts',
    fontFamily: '',
    fontPalette: 'dark',
    ...{ backgroundColor: 'navy', backgroundOpacity: 0.5, padding: [1, 2], borderRadius: 1, shrinkWrap: true },
    ...{ borderWidth: 0.1, borderColor: 'teal', borderOpacity: 0.5, priority: 3, occlusion: 'anchor' },
  }
  expect(Object.keys(properties).sort()).toEqual(Object.keys(PROPERTIES).sort())
  const plain = new TextMesh()
  const text = new TextMesh(properties)
  text.position.y = 3
  const clone = text.clone()
  for (const [name, value] of Object.entries(properties)) {
    expect(plain[name], `the default of ${name}`).not.toEqual(value)
    expect(clone[name], name).toEqual(value)
  }
  expect(clone.color).not.toBe(text.color)
  clone.text = ''
  expect([clone.position.y, clone.textRenderInfo.width, text.textRenderInfo.width > 0]).toEqual([3, 0, true])
})

test('with an outline, material reads as the outline and the fill', () => {
  const text = create({ font: garamond, outlineWidth: 0.1 })
  expect(text.material.map((material) => material.isTextOutlineMaterial)).toEqual([true, false])
  text.outlineWidth = undefined
  expect(text.material.isMeshBasicMaterial).toBe(true)
})

test('a baked font warns once about an outline that its field cannot hold', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  for (const outlineWidth of ['20%', '30%']) create({ outlineWidth }).sync()
  expect(warn.mock.calls).toEqual([[expect.stringContaining('--distance-range 6')]])
})

test("textRenderInfo has troika's fields, and is frozen", () => {
  const info = create({
    fontSize: 2,
    anchorX: 'left',
    anchorY: 'top',
    colorRanges: { 0: 'red', 2: 0x0000ff },
  }).textRenderInfo
  expect([info.ascender, info.descender, info.lineHeight, info.capHeight, info.topBaseline]).toEqual(
    near([1.8, -0.6, 2.4, 1.6, -1.8]),
  )
  expect(info.visibleBounds).toEqual(near([0, -1.8, 7.6, -0.2]))
  expect([...info.glyphBounds.slice(4, 8)]).toEqual(near([2, -1.8, 3.6, -0.2]))
  expect([...info.glyphColors]).toEqual([255, 0, 0, 255, 0, 0, 0, 0, 255, 0, 0, 255])
  expect(Object.isFrozen(info)).toBe(true)
})

describe('spans', () => {
  const widths = (options) => {
    const { caretPositions: at } = measureText('abcd', { font: grid, ...options })
    return [0, 1, 2, 3].map((i) => at[i * 4 + 1] - at[i * 4])
  }

  test('nest, and the inner one wins', () => {
    const spans = [
      { start: 1, end: 4, fontSize: 2 },
      { start: 2, end: 3, fontSize: 3, letterSpacing: 1 },
    ]
    expect(widths({ spans })).toEqual(near([1, 2, 6, 2]))
  })

  test("troika's styleRanges last until they are reset", () => {
    expect(widths({ styleRanges: { 1: { size: 2 }, 2: { color: 'red' }, 3: null } })).toEqual(near([1, 2, 2, 1]))
  })

  test('a baseline shift makes room for itself', () => {
    expect(measureText('ab', { font: grid, spans: [{ start: 1, end: 2, baselineShift: 0.5 }] }).height).toBeCloseTo(1.7)
  })
})

test('letters know their character, word, line and centre', () => {
  const { letters } = create({ text: 'ab c\nd', anchorX: 'left', anchorY: 'top' })
  expect(letters.map(({ charIndex, word, line, center }) => [charIndex, word, line, center.x, center.y])).toEqual(
    [
      [0, 0, 0, 0.4, -0.5],
      [1, 0, 0, 1.4, -0.5],
      [3, 1, 0, 3.4, -0.5],
      [5, 2, 1, 0.4, -1.7],
    ].map(near),
  )
})

describe('carets in an outline font', () => {
  test('divide a ligature evenly', () => {
    const text = create({ text: 'fi', font: garamond, anchorX: 'left' })
    const info = text.textRenderInfo
    expect(text.letters).toHaveLength(1)
    expect(getCaretAtIndex(info, 1).x).toBeCloseTo(info.width / 2)
    expect(getCaretAtPoint(info, info.width * 0.6, 0).charIndex).toBe(1)
    expect(getSelectionRects(info, 1, 2).map(({ left, right }) => [left, right])).toEqual([
      near([info.width / 2, info.width]),
    ])
  })

  test('never stand inside an emoji', () => {
    const info = measureText('a👩‍💻b', { font: garamond, anchorX: 'left' })
    const found = Array.from({ length: 101 }, (_, i) => getCaretAtPoint(info, (info.width * i) / 100, 0).charIndex)
    expect([...new Set(found)]).toEqual([0, 1, 6, 7])
  })

  test('lines fit their width unless a word cannot break', () => {
    const text = fc.string({ unit: fc.constantFrom(...'ffiTAVy   -\u00ad'), maxLength: 60, size: 'max' })
    const property = fc.property(
      text,
      fc.double({ min: 1.2, max: 8, noNaN: true }),
      fc.boolean(),
      (text, maxWidth, split) => {
        for (const line of measureText(text, {
          font: garamond,
          maxWidth,
          overflowWrap: split ? 'break-word' : 'normal',
        }).lines) {
          if (split || /[a-z] +[a-z]/i.test(line.text)) expect(line.width).toBeLessThanOrEqual(maxWidth + 1e-6)
        }
      },
    )
    fc.assert(property, { seed: 6, numRuns: 400 })
  })
})

test('mistaken values put no NaN on the GPU', () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const numeric = Object.keys(PROPERTIES).filter((name) => typeof PROPERTIES[name][0] === 'number')
  const odd = fc.constantFrom(0, -1, NaN, Infinity, null, 'x', 0.5)
  const properties = fc.record(Object.fromEntries(numeric.map((name) => [name, odd])), { requiredKeys: [] })
  const property = fc.property(fc.constantFrom('', 'a b', '\ud800\0\u0007', '\n'), properties, (text, properties) => {
    const mesh = create({
      ...properties,
      text,
      font: garamond,
      spans: [{ start: 0, end: 2, underline: true, fontSize: properties.tabSize }],
    })
    mesh.sync()
    expect(sharedResources().heap.texels.data.every(Number.isFinite)).toBe(true)
    expect([...boxOf(mesh), mesh.geometry.boundingSphere.radius].every(Number.isFinite)).toBe(true)
    mesh.dispose()
  })
  fc.assert(property, { seed: 7, numRuns: 200 })
})

describe('a batch', () => {
  const filled = (count) => {
    const batch = new BatchedTextMesh()
    const members = Array.from({ length: count }, (_, i) => create().translateY(i * 2))
    batch.add(...members).updateMatrixWorld()
    return { batch, members }
  }

  test('does nothing for members that did not change', () => {
    const { batch, members } = filled(20)
    const updates = vi.spyOn(TextMesh.prototype, 'update')
    const layouts = vi.spyOn(Block.prototype, 'set')
    batch.position.x = 1
    batch.updateMatrixWorld()
    expect(updates).not.toHaveBeenCalled()

    members[1].text = 'new'
    members[2].position.x = 1
    members[3].color = 'red'
    batch.updateMatrixWorld()
    expect(updates.mock.contexts.map((member) => members.indexOf(member))).toEqual([1, 2, 3])
    expect(layouts).toHaveBeenCalledOnce()
  })

  test('updates the members of a group only when it moves, and lays out none', () => {
    const { batch, members } = filled(4)
    const group = new THREE.Group().add(members[1], members[2])
    batch.add(new THREE.Group().add(group)).updateMatrixWorld()
    const updates = vi.spyOn(TextMesh.prototype, 'update')
    const layouts = vi.spyOn(Block.prototype, 'set')
    batch.updateMatrixWorld()
    expect(updates).not.toHaveBeenCalled()

    group.position.x = 1
    batch.updateMatrixWorld()
    expect(updates.mock.contexts.map((member) => members.indexOf(member))).toEqual([1, 2])
    expect(layouts).not.toHaveBeenCalled()
  })

  test("composes a group's matrix once a frame, and follows the group between frames too", () => {
    const group = new THREE.Group().add(create())
    const batch = new BatchedTextMesh().add(group)
    batch.updateMatrixWorld()
    const composes = vi.spyOn(group, 'updateMatrix')
    batch.updateMatrixWorld()
    expect(composes).toHaveBeenCalledOnce()

    const placements = vi.spyOn(group.children[0], 'update')
    group.position.x = 1
    batch.sync()
    expect(placements).toHaveBeenCalledOnce()
  })

  test('reuses the room of members that left', () => {
    const { batch, members } = filled(20)
    for (const member of members.slice(5, 10)) member.removeFromParent()
    batch.add(create({ text: 'a'.repeat(20) })).sync()
    expect(batch.geometry.recordCount).toBe(80)
  })

  test('has the bounds of its members, who keep their parent and their hits', () => {
    const { batch, members } = filled(3)
    batch.position.x = 10
    expect(boxOf(batch)).toEqual(near([8, -0.6, 0, 12, 4.6, 0]))
    expect(members[1].parent).toBe(batch)
    expect(hits(batch, [10, 2, 5]).map((hit) => members.indexOf(hit.object))).toEqual([1])
    expect(boxOf(batch.clone())).toEqual(boxOf(batch))
    expect(batch.clear().geometry.boundingBox).toBe(null)
    expect(members.map((member) => [member.parent, member.isMesh])).toEqual(members.map(() => [null, true]))
  })
})
