import { TextLayoutError } from '@letterfield/core'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { asSolid, frontArea, trianglesOf } from '@letterfield/testing/solids'
import { box, typeface } from '@letterfield/testing/typeface'
import { readFileSync } from 'node:fs'
import { Box3, BufferGeometryLoader, ExtrudeGeometry, ShapeUtils, Vector3 } from 'three'
import { afterEach, expect, test, vi } from 'vitest'
import { faceOf } from '../fonts/face.ts'
import { measureText } from '../layout/measure-text.ts'
import { loadFont } from '../load-font.ts'
import { Text3DGeometry } from './text-3d-geometry.ts'
import { textToShapes } from './text-to-shapes.ts'

const [FRONT, BACK, SIDES, BEVEL] = [0, 1, 2, 3]
/** The handle of a cubic that is nearest a quarter circle. */
const K = 0.5523 * 400
/** A circle of radius 0.4 around (0.5, 0.4). */
const CIRCLE =
  `m 900 400 b 500 800 900 ${400 + K} ${500 + K} 800 b 100 400 ${500 - K} 800 100 ${400 + K} ` +
  `b 500 0 100 ${400 - K} ${500 - K} 0 b 900 400 ${500 + K} 0 900 ${400 - K}`
const font = await loadFont(
  typeface({ a: [box(100, 0, 700, 500)], d: [box(0, 0, 800, 800), box(200, 200, 600, 600).reverse()], o: CIRCLE }),
)
const atPen = { font, anchorX: 'left', anchorY: 'top-baseline' }

afterEach(() => vi.restoreAllMocks())

const sum = (values) => values.reduce((total, value) => total + value, 0)
const closeTo = (values) => values.map((value) => expect.closeTo(value, 5))
const cornersOf = ({ min, max }) => [...min.toArray(), ...max.toArray()]

/** The vertices of one material group. */
function verticesOf({ index, groups, attributes }, materialIndex) {
  const { start, count } = groups.find((group) => group.materialIndex === materialIndex)
  return [...new Set(index.array.subarray(start, start + count))].map((i) => ({
    position: new Vector3().fromBufferAttribute(attributes.position, i),
    normal: new Vector3().fromBufferAttribute(attributes.normal, i),
    uv: [attributes.uv.getX(i), attributes.uv.getY(i)],
  }))
}

test('the front is at z = 0, and a bevel changes neither the outline nor the depth', () => {
  for (const bevelEnabled of [false, true]) {
    const geometry = new Text3DGeometry('aa', { ...atPen, fontSize: 2, depth: 0.3, bevelEnabled, bevelThickness: 9 })
    expect(cornersOf(geometry.boundingBox)).toEqual(closeTo([0.2, 0, -0.3, 3.4, 1, 0]))
    expect(cornersOf(new Box3().setFromBufferAttribute(geometry.attributes.position))).toEqual(
      closeTo([0.2, 0, -0.3, 3.4, 1, 0]),
    )
  }
})

test('it stands on the ink that measureText gives, wrapped and aligned', async () => {
  const options = {
    font: await loadFont(readTestFont('variable')),
    ...{ fontWeight: 700, maxWidth: 4, textAlign: 'right', lineHeight: 1.5, anchorY: 'bottom' },
    spans: [{ start: 4, end: 9, fontSize: 1.4, baselineShift: 0.2 }],
  }
  const { min, max } = new Text3DGeometry('AVA Today, we fly', options).boundingBox
  const { visibleBounds } = measureText('AVA Today, we fly', options)
  expect([min.x, min.y, max.x, max.y]).toEqual(visibleBounds.map((edge) => expect.closeTo(edge, 2)))
})

test('a chamfered box has the volume and the groups that arithmetic gives', () => {
  const options = { font, depth: 0.4, bevelEnabled: true, bevelSize: 0.1, bevelThickness: 0.05, bevelSegments: 1 }
  const geometry = new Text3DGeometry('a', options)
  const frustum = (0.05 / 6) * (0.6 * 0.5 + 4 * 0.5 * 0.4 + 0.4 * 0.3)
  expect(asSolid(geometry).volume).toBeCloseTo(0.6 * 0.5 * 0.3 + 2 * frustum, 6)
  const areas = [FRONT, BACK, SIDES, BEVEL].map((group) =>
    sum(trianglesOf(geometry, group).map((each) => each.getArea())),
  )
  expect(areas).toEqual(closeTo([0.12, 0.12, 2.2 * 0.3, 2 * 1.8 * Math.hypot(0.1, 0.05)]))

  // Every face of it is flat, so each vertex has its triangle's normal.
  const { index, attributes } = geometry
  trianglesOf(geometry).forEach((triangle, i) => {
    for (const vertex of index.array.subarray(3 * i, 3 * i + 3)) {
      const normal = new Vector3().fromBufferAttribute(attributes.normal, vertex)
      expect(normal.dot(triangle.getNormal(new Vector3()))).toBeCloseTo(1, 5)
    }
  })
})

test('normals are smooth round a curve, and across a round bevel', () => {
  const geometry = new Text3DGeometry('o', {
    ...atPen,
    depth: 0.4,
    bevelEnabled: true,
    bevelSize: 0.1,
    bevelSegments: 4,
  })
  for (const { position, normal } of [...verticesOf(geometry, SIDES), ...verticesOf(geometry, BEVEL)]) {
    // The bevels are parts of two rings, whose middles are circles of radius 0.3.
    const middle = new Vector3(position.x - 0.5, position.y - 0.4, 0).setLength(0.3)
    middle.add(new Vector3(0.5, 0.4, position.z > -0.2 ? -0.1 : -0.3))
    expect(normal.angleTo(position.sub(middle))).toBeLessThan(0.02)
  }
})

test('UVs span the block, and run along the sides in local units', () => {
  const geometry = new Text3DGeometry('aa', { ...atPen, lineHeight: 1, fontSize: 2, depth: 0.3 })
  for (const { position, uv } of verticesOf(geometry, FRONT)) {
    expect(uv).toEqual(closeTo([position.x / 4, (position.y + 0.4) / 2]))
  }
  const sides = verticesOf(geometry, SIDES)
  expect(Math.max(...sides.map(({ uv }) => uv[0]))).toBeCloseTo(4.4)
  for (const { position, uv } of sides) expect(uv[1]).toBeCloseTo(position.z + 0.3)
})

test('with no depth it is flat triangles', () => {
  const geometry = new Text3DGeometry('d', { font, depth: 0, bevelEnabled: true })
  expect(geometry.groups).toEqual([{ start: 0, count: 24, materialIndex: FRONT }])
  expect(sum(trianglesOf(geometry).map(frontArea))).toBeCloseTo(0.64 - 0.16)
  expect(geometry.attributes.position.count).toBe(8)
})

test('a bevel that is too fine for 32-bit floats is left out', () => {
  const geometry = new Text3DGeometry('a', { font, depth: 1, bevelEnabled: true, bevelSize: 1e-9 })
  expect(asSolid(geometry).volume).toBeCloseTo(0.3)
})

test('curveSegments is honoured, and otherwise curves keep to the tolerance', () => {
  const edgesOf = (options) => textToShapes('o', { ...atPen, ...options })[0].curves
  expect([1, 3, 40].map((curveSegments) => edgesOf({ curveSegments }).length)).toEqual([4, 12, 160])
  for (const [curveTolerance, error] of [
    [undefined, 0.0005],
    [0.01, 0.01],
  ]) {
    const sag = Math.max(
      ...edgesOf({ curveTolerance }).map((edge) => 0.4 - edge.getPoint(0.5).distanceTo({ x: 0.5, y: 0.4 })),
    )
    expect(sag).toBeLessThan(error)
    expect(sag).toBeGreaterThan(error / 4)
  }
})

test("spans' colours and glyphs' indices are attributes on request", () => {
  const spans = [{ start: 2, end: 3, color: [1, 0.5, 0], underline: true }]
  expect(Object.keys(new Text3DGeometry('aaa', { font, spans }).attributes)).toEqual(['position', 'normal', 'uv'])
  const { position, color, glyphIndex } = new Text3DGeometry('aaa', {
    ...atPen,
    spans,
    attributes: ['color', 'glyphIndex'],
  }).attributes
  for (let i = 0; i < position.count; i++) {
    const index = position.getY(i) < -0.05 ? 3 : Math.floor(position.getX(i))
    expect([glyphIndex.getX(i), color.getY(i), color.getZ(i)]).toEqual(index < 2 ? [index, 1, 1] : [index, 0.5, 0])
  }
})

test('each distinct glyph is drawn from its outline once, whatever the size and the depth', async () => {
  const fresh = await loadFont(readTestFont('sans'))
  const outline = vi.spyOn(faceOf(fresh).instance(), 'outline')
  new Text3DGeometry('abba', { font: fresh, bevelEnabled: true })
  new Text3DGeometry('abbac', { font: fresh, bevelEnabled: true, fontSize: 3, depth: 1 })
  expect(outline).toHaveBeenCalledTimes(3)
})

test('it survives clone and JSON, and an empty text has no triangles', () => {
  const geometry = new Text3DGeometry('do', { font, bevelEnabled: true })
  for (const copy of [geometry.clone(), new BufferGeometryLoader().parse(geometry.toJSON())]) {
    expect(asSolid(copy)).toEqual(asSolid(geometry))
  }
  expect(new Text3DGeometry('', { font }).index.count).toBe(0)
  expect(new Text3DGeometry('a', { font, fontSize: 0 }).index.count).toBe(0)
})

test('shapes have their holes, and three extrudes them to the same solid', () => {
  const shapes = textToShapes('da', { font })
  const areas = shapes.map((shape) => [shape, ...shape.holes].map((path) => ShapeUtils.area(path.getPoints())))
  expect(areas).toEqual([closeTo([0.64, -0.16]), closeTo([0.3])])
  const extruded = new ExtrudeGeometry(shapes, { depth: 2, bevelEnabled: false })
  extruded.setIndex([...Array(extruded.attributes.position.count).keys()])
  expect(asSolid(extruded).volume).toBeCloseTo(2 * 0.78, 5)
})

test.each([
  [{ depth: Infinity }, /depth is Infinity, past the limit/],
  [{ curveSegments: 1e9 }, /curveSegments is 1000000000, past the limit of 256/],
  [{ bevelEnabled: true, bevelSegments: 1e9 }, /bevelSegments is 1000000000, past the limit of 64/],
  [{ bevelEnabled: true, bevelSegments: 64, curveSegments: 256 }, /limit of 5,000,000 triangles/],
])('%j is refused', (options, message) => {
  const build = () => new Text3DGeometry('o'.repeat(1000), { font, ...options })
  expect(build).toThrow(TextLayoutError)
  expect(build).toThrow(message)
})

test('a font that is not loaded, or is baked, is named', async () => {
  expect(() => new Text3DGeometry('a', { font: new File([], 'Late.ttf') })).toThrow(
    'Text3DGeometry needs Late.ttf to be loaded',
  )
  const read = (name) => readFileSync(new URL(`../../../../tools/releases/73764db/baked/${name}`, import.meta.url))
  const baked = await loadFont(read('blocks.fnt'), { pages: read('blocks.png') })
  expect(() => textToShapes('A', { font: baked })).toThrow(/"Blocks" is a baked font, which has no outlines/i)
})
