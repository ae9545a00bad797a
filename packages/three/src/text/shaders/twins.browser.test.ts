import { FONTS } from '@letterfield/testing/fonts'
import { createRenderer } from '@letterfield/testing/stage'
import { synced } from '@letterfield/testing/text'
import fc from 'fast-check'
import * as THREE from 'three'
import { bool, float, Fn, If, positionGeometry, varying, vec2, vec3, vec4 } from 'three/tsl'
import { NodeMaterial } from 'three/webgpu'
import { beforeAll, describe, expect, test } from 'vitest'
import { CELL, TEXT } from '../gpu/record-layout.ts'
import { TextMesh } from '../text-mesh.ts'
import { defineFeatures, FEATURE, nameFeatures } from './features.ts'
import * as depth from './depth-order.tsl.ts'
import * as overlaps from './overlaps.tsl.ts'
import * as paintBox from './paint-box.tsl.ts'
import { PAINT_FRAGMENT_GLSL } from './paint-fragment.glsl.ts'
import * as paint from './paint-fragment.tsl.ts'
import * as placeBox from './place-box.tsl.ts'
import * as point from './place-point.tsl.ts'
import { PLACE_VERTEX_GLSL, VERTEX_OUTPUTS_GLSL } from './place-vertex.glsl.ts'
import * as place from './place-vertex.tsl.ts'
import * as records from './read-records.tsl.ts'
import * as field from './sample-field.tsl.ts'
import * as varyings from './varyings.tsl.ts'

const lf = {
  ...records,
  ...varyings,
  ...place,
  ...field,
  ...overlaps,
  ...paint,
  ...point,
  ...depth,
  ...placeBox,
  ...paintBox,
}
const ALL_FEATURES = Object.values(FEATURE).reduce((all, bit) => all | bit)
/** The cases of each function. A row of this many fills WebGPU's 256 bytes evenly. */
const CASES = 128

const flag = (condition) => vec4(float(condition))
const flatten = ([x, y, z]) => vec4(x.add(y.mul(2)).add(z.mul(3)), 0)
const unpainted = () => ({ color: vec4(0).toVar(), coverage: float(0).toVar(), hasOwnColors: bool(false).toVar() })

// Each function's call in GLSL and in TSL. A case has an instance of a real text at `address`, its `image`, `matrix` and
// `transform`, a place `at` in or near that image, and two vectors `a` and `b` of random numbers from 0 to 1.
const VERTEX_PAIRS = {
  lfRecord: ['lfRecord(address)', (c) => lf.lfRecord(c.inputs, c.address)],
  lfIsLinked: ['vec4(lfIsLinked(floor(a.x * 2.0)))', (c) => flag(lf.lfIsLinked(c.a.x.mul(2).floor()))],
  lfHasFlag: ['vec4(lfHasFlag(a.x * 32.0, 4))', (c) => flag(lf.lfHasFlag(c.a.x.mul(32), 4))],
  lfInstance: [
    'vec4(lfPen(instance).x, lfScale(instance), lfPaintAddress(instance), lfTransformAddress(instance))',
    ({ instance }) => vec4(instance.pen.x, instance.scale, instance.paint, instance.transform),
  ],
  lfTransform: ['vec4(transform * vec3(1, 2, 3), 0)', (c) => flatten(c.transform)],
  lfImage: [
    'vec4(lfCorner(image), lfTexelsPerUnit(image), lfKind(image) + lfPadding(image))',
    ({ image }) => vec4(image.corner, image.texelsPerUnit, image.kind.add(image.padding)),
  ],
  lfIsMade: [
    'image[2].x = floor(a.x * 2.0); vec4(lfIsMade(image))',
    (c) => flag(lf.lfIsMade({ ...c.image, kind: c.a.x.mul(2).floor() })),
  ],
  lfIsSolid: ['vec4(lfIsSolid(image))', (c) => flag(lf.lfIsSolid(c.inputs, c.image))],
  lfIsPicture: ['vec4(lfIsPicture(image))', (c) => flag(lf.lfIsPicture(c.inputs, c.image))],
  lfIsWide: [
    'vec4(lfIsWide(lfWiden(instance, image, 20.0)))',
    (c) => flag(lf.lfIsWide(lf.lfWiden(c.inputs, c.instance, c.image, float(20)))),
  ],
  lfWiden: [
    'lfRectangle(lfWiden(instance, image, a.x * 6.0))',
    (c) => lf.lfWiden(c.inputs, c.instance, c.image, c.a.x.mul(6)).rectangle,
  ],
  lfToTexels: ['vec4(lfToTexels(image, a.xy), 0, 0)', (c) => vec4(lf.lfToTexels(c.image, c.a.xy), 0, 0)],
  lfBox: ['lfBox(image)', (c) => lf.lfBox(c.image)],
  lfReach: ['vec4(lfReach(image))', (c) => vec4(lf.lfReach(c.image))],
  lfTextMatrix: [
    'vec4(lfTextMatrix(lfTextAddress(instance), a.x * 8.0) * vec4(1, 2, 3, 0), 0)',
    (c) => flatten(lf.lfTextMatrix(c.inputs, c.instance.text, c.a.x.mul(8))),
  ],
  lfToClip: ['vec4(lfToClip(matrix, a.xyz, 1.0), 0)', (c) => vec4(lf.lfToClip(c.matrix, c.a.xyz, 1), 0)],
  lfScreenStep: [
    'vec4(lfScreenStep(a.xyz, b.xyz + 1.0), 0, 0)',
    (c) => vec4(lf.lfScreenStep(c.inputs, c.a.xyz, c.b.xyz.add(1)), 0, 0),
  ],
  lfPixelSize: [
    'vec4(lfPixelSize(matrix, transform, a * 50.0), 0, 0)',
    (c) => vec4(lf.lfPixelSize(c.inputs, c.matrix, c.transform, c.a.mul(50)), 0, 0),
  ],
  lfSight: ['vec4(lfSight(matrix, a.xyz * 50.0), 0)', (c) => vec4(lf.lfSight(c.matrix, c.a.xyz.mul(50)), 0)],
  lfPlacePoint: [
    'lfPlacePoint(matrix, transform, b.x * 99.0 + 9.0, b.y > 0.5, a.xy); vec4(letterfieldPosition + letterfieldNormal, 0)',
    ({ inputs, matrix, transform, a, b }) => {
      const placed = lf.lfPlacePoint(inputs, matrix, transform, b.x.mul(99).add(9), b.y.greaterThan(0.5), a.xy)
      return vec4(placed.position.add(placed.normal), 0)
    },
  ],
  lfPassStyle: [
    'lfPassStyle(instance, image, a.x * 32.0, a.y > 0.5); vLetterfieldStyle + vLetterfieldColor',
    (c) => {
      lf.lfPassStyle(c.inputs, c.instance, c.image, c.a.x.mul(32), c.a.y.greaterThan(0.5))
      return lf.vStyle.add(lf.vColor)
    },
  ],
  lfPlaceCorner: [
    'vec4(letterfieldPosition.xy + letterfieldUv, vLetterfieldTexel.xy)',
    (c) => vec4(c.placed.position.xy.add(lf.vUv), lf.vTexel.xy),
  ],
  lfLift: [
    'letterfieldPosition = a.xyz * 50.0; letterfieldNormal = b.xyz; lfLift(matrix, lfTextAddress(instance), a.w * 128.0, b.w * 2.0); vec4((letterfieldPosition - a.xyz * 50.0) * 9.0, 0)',
    ({ inputs, matrix, instance, a, b }) => {
      const position = a.xyz.mul(50).toVar()
      lf.lfLift(inputs, { position, normal: b.xyz }, matrix, instance.text, a.w.mul(128), b.w.mul(2))
      return vec4(position.sub(a.xyz.mul(50)).mul(9), 0)
    },
  ],
  lfBringToTop: [
    // WebGL's depth starts at −w, and WebGPU's at 0.
    'vLetterfieldStyle.x = floor(b.x * 32.0); vec4((lfBringToTop(vec4(a.xy, a.z * 2.0 - a.w, a.w)).z + a.w) * 0.5)',
    (c) => {
      lf.vStyle.assign(vec4(c.b.x.mul(32).floor()))
      return vec4(lf.lfBringToTop(c.a).z)
    },
  ],
  lfPlacedOpacity: [
    'vec4(lfPlacedOpacity(FADING + floor(a.x * 3.0)))',
    (c) => vec4(lf.lfPlacedOpacity(c.inputs, c.a.x.mul(3).floor().add(fading))),
  ],
  lfPassPlacement: [
    'vLetterfieldStyle = b; lfPassPlacement(FADING, a.x * 128.0); vLetterfieldStyle',
    (c) => {
      lf.vStyle.assign(c.b)
      lf.lfPassPlacement(c.inputs, float(fading), c.a.x.mul(128))
      return lf.vStyle
    },
  ],
  lfTangentPlane: [
    'vec4(lfTangentPlane(transform, b.x * 99.0 + 9.0, a.xy * 50.0) * vec3(1, 2, 3), 0)',
    (c) => flatten(lf.lfTangentPlane(c.inputs, c.transform, c.b.x.mul(99).add(9), c.a.xy.mul(50))),
  ],
  lfPointIn: [
    'vec4(lfPointIn(a, vec4(0.2, 0.3, 0.8, 0.7), b.xy), 0, 0)',
    (c) => vec4(lf.lfPointIn(c.a, vec4(0.2, 0.3, 0.8, 0.7), c.b.xy), 0, 0),
  ],
  lfPlaceBox: [
    'lfPlaceBox(BACKGROUND, a.xy); vec4(letterfieldPosition.xz + letterfieldUv, vLetterfieldBox.xy + vLetterfieldBoxEdge)',
    (c) =>
      vec4(lf.lfPlaceBox(c.inputs, float(background), c.a.xy).position.xz.add(lf.vUv), lf.vBox.xy.add(lf.vBoxEdge)),
  ],
  lfIsTextShown: [
    'vec4(lfIsTextShown(lfRunStyleAddress(instance) * floor(a.x * 2.0)))',
    (c) => flag(lf.lfIsTextShown(c.inputs, c.instance.runStyle.mul(c.a.x.mul(2).floor()))),
  ],
  lfPlaceIfShown: [
    'lfPlaceIfShown(address + floor(a.z * 9.0), a.xy, b.x > 0.5); vec4(letterfieldPosition, 0)',
    (c) =>
      vec4(
        lf.lfPlaceIfShown(c.inputs, c.address.add(c.a.z.mul(9).floor()), c.a.xy, c.b.x.greaterThan(0.5)).position,
        0,
      ),
  ],
  lfPlaceVertex: [
    'lfPlaceVertex(vec3(floor(a.x * 18.0), 2, address)); vec4(letterfieldPosition, 0)',
    (c) => vec4(lf.lfPlaceVertex(c.inputs, vec3(c.a.x.mul(18).floor(), 2, c.address)).position, 0),
  ],
}

const FRAGMENT_PAIRS = {
  lfOwnAddress: ['vec4(lfOwnAddress())', () => vec4(lf.lfOwnAddress())],
  lfFragmentHas: ['vec4(lfFragmentHas(1))', () => flag(lf.lfFragmentHas(1))],
  lfIsOutlinePass: ['vec4(lfIsOutlinePass())', (c) => flag(lf.lfIsOutlinePass(c.inputs))],
  lfInside: ['vec4(lfInside(image, at), 0, 0)', (c) => vec4(lf.lfInside(c.image, c.at), 0, 0)],
  lfTexel: ['lfTexel(image, at)', (c) => lf.lfTexel(c.inputs, c.image, c.at)],
  lfSolidDistances: [
    'vec4(lfSolidDistances(a.xy * 2.0 - 0.5, b.xy), 0, 0)',
    (c) => vec4(lf.lfSolidDistances(c.a.xy.mul(2).sub(0.5), c.b.xy), 0, 0),
  ],
  lfDistances: [
    'vec4(lfDistances(image, at, b), 0, 0)',
    (c) => vec4(lf.lfDistances(c.inputs, c.image, c.at, c.b), 0, 0),
  ],
  lfSlope: ['vec4(lfSlope(image, a.x * 9.0 + 0.1))', (c) => vec4(lf.lfSlope(c.image, c.a.x.mul(9).add(0.1)))],
  lfCoverage: ['vec4(lfCoverage(a.x - 0.5, a.y * 3.0))', (c) => vec4(lf.lfCoverage(c.a.x.sub(0.5), c.a.y.mul(3)))],
  lfCoverageAt: [
    'vec4(lfCoverageAt(image, vLetterfieldInstance.xy, b.x + 2.0))',
    (c) => vec4(lf.lfCoverageAt(c.inputs, c.image, lf.vInstance.xy, c.b.x.add(2))),
  ],
  lfOutlineDepth: [
    'vec4(lfOutlineDepth(image, at, b.xy * 2.0, b.z), 0, 0)',
    (c) => vec4(lf.lfOutlineDepth(c.inputs, c.image, c.at, c.b.xy.mul(2), c.b.z), 0, 0),
  ],
  lfReproject: [
    'vec4(lfReproject(a.xy, b.xyz + vec3(0, 0, 2), transform, mat3(vec3(2, 0, a.z), vec3(a.w, 1, 0), b.xyz)), 0)',
    ({ a, b, transform }) =>
      vec4(lf.lfReproject(a.xy, b.xyz.add(vec3(0, 0, 2)), transform, [vec3(2, 0, a.z), vec3(a.w, 1, 0), b.xyz]), 0),
  ],
  lfPaintOpacity: ['vec4(lfPaintOpacity(instance))', (c) => vec4(lf.lfPaintOpacity(c.inputs, c.instance))],
  lfOverlaps: [
    'log(vec4(lfOverlaps(instance, 4.0, b * 3.0, a.z), 0, 0) + 1.0)',
    (c) =>
      vec4(lf.lfOverlaps(c.inputs, c.instance, float(4), c.b.mul(3), c.a.z), 0, 0)
        .add(1)
        .log(),
  ],
  lfFootprint: ['vec4(lfFootprint(a.xy))', (c) => vec4(lf.lfFootprint(c.a.xy))],
  lfAlphaBeside: [
    'vec4(lfAlphaBeside(a.x, a.y, a.z * 1.5))',
    (c) => vec4(lf.lfAlphaBeside(c.a.x, c.a.y, c.a.z.mul(1.5))),
  ],
  lfSampleCounts: ['vec4(lfSampleCounts(sides), 0, 0)', (c) => vec4(lf.lfSampleCounts(c.pixel.sides), 0, 0)],
  lfWithForeground: [
    'lfWithForeground(image, at, a, b.xyz)',
    (c) => lf.lfWithForeground(c.inputs, c.image, c.at, c.a, c.b.xyz),
  ],
  lfSamplePixel: [
    'lfSamplePixel(image, pixel, sides, a.xyz)',
    (c) => lf.lfSamplePixel(c.inputs, c.image, c.pixel, c.a.xyz),
  ],
  lfDecodePicture: [
    'vec4(lfDecodePicture(vec4(a.rgb * a.a, a.a)), 0)',
    ({ a }) => vec4(lf.lfDecodePicture(vec4(a.rgb.mul(a.a), a.a)), 0),
  ],
  lfPaintFill: [
    'lfPaintFill(image, pixel, sides, a.xyz, b.w) * letterfieldCoverage',
    (c, painted = unpainted()) => {
      lf.lfPaintFill(c.inputs, c.image, c.pixel, c.a.xyz, c.b.w, painted)
      return painted.color.mul(painted.coverage)
    },
  ],
  lfPaintOutline: [
    'lfPaintOutline(image, sides, b.w) * letterfieldCoverage',
    (c, painted = unpainted()) => {
      lf.lfPaintOutline(c.inputs, c.image, c.pixel.sides, c.b.w, painted)
      return painted.color.mul(painted.coverage)
    },
  ],
  lfBoxCoverage: [
    'vec4(lfBoxCoverage(a.xy * 12.0 - 6.0, b.zw * 4.0 + 1.0, a.z, pixel))',
    (c) => vec4(lf.lfBoxCoverage(c.a.xy.mul(12).sub(6).toVar(), c.b.zw.mul(4).add(1), c.a.z, [c.pixel.dx, c.pixel.dy])),
  ],
  lfPaintBox: [
    'lfPaintBox(pixel * 9.0, a.xyz, b.w) * letterfieldCoverage',
    (c, painted = unpainted()) => {
      lf.lfPaintBox([c.pixel.dx.mul(9), c.pixel.dy.mul(9)], c.a.xyz, c.b.w, painted)
      return painted.color.mul(painted.coverage)
    },
  ],
  lfCutOut: ['vec4(lfCutOut(a.x))', (c) => vec4(lf.lfCutOut(c.inputs, c.a.x))],
  lfPaint: [
    'lfPaint(a.xyz, b.w) * letterfieldCoverage',
    (c, { color, coverage } = lf.lfPaint(c.inputs, c.a.xyz, c.b.w)) => color.mul(coverage),
  ],
}

let text, firstRandom, background, fading
beforeAll(async () => {
  const spans = [
    { start: 0, end: 3, underline: true, color: 'red', opacity: 0.7 },
    { start: 5, end: 7, opacity: 0.4 },
  ]
  const effects = { outlineWidth: 5, outlineBlur: 1, outlineColor: 'teal', strokeWidth: 4, curveRadius: 300 }
  const layout = { text: 'Hoes 🎉gA\nsoHe', font: FONTS.ralewayBlack, fontSize: 40, lineHeight: 0.5, spans }
  const box = { backgroundColor: 'navy', backgroundOpacity: 0.6, padding: 9, borderRadius: 12, borderWidth: 3 }
  text = await synced(new TextMesh({ ...layout, ...effects, ...box, fillOpacity: 0.8, orientation: '+y-x' }))
  text.letters[1].rotation.set(0.2, 0.1, 0.5)
  text.sync()
  const { heap } = text.textResources
  background = text.textState.content.records.addressOf('boxes')
  // The placements of three texts: one that fades in, one that fades out, and one that is shown. Then their progress.
  const placements = heap.allocate(4)
  heap.set(placements, 0, 0, 1, placements + 3)
  heap.set(placements + 1, 0, 0, 0, placements + 3)
  heap.set(placements + 2, 0, 0, 1, 0)
  heap.set(placements + 3, 0.3, 0, 0, 0)
  fading = placements - TEXT.placement
  firstRandom = heap.allocate(CASES * 2)
  const numbers = fc.sample(fc.noBias(fc.integer({ min: 1, max: 9999 })), { seed: 1, numRuns: CASES * 8 })
  for (let i = 0; i < CASES * 2; i++) heap.set(firstRandom + i, ...numbers.slice(i * 4, i * 4 + 4).map((n) => n / 1e4))
})

/** Draws a point for each case of each function, and returns the four floats of each. */
async function evaluate(renderer, functions, createMaterial) {
  const { records: own } = text.textState.content
  const glyphs = own.count - text.textState.content.boxes.length
  const vertices = []
  for (let row = 0; row < functions; row++) {
    for (let column = 0; column < CASES; column++) vertices.push(column, row, own.firstInstance + (column % glyphs))
  }
  const geometry = new THREE.BufferGeometry().setAttribute('position', new THREE.Float32BufferAttribute(vertices, 3))
  const camera = new THREE.PerspectiveCamera(50, 1.5, 1, 1000).rotateY(0.4).rotateX(-0.2).translateZ(400)
  const target = new THREE.WebGLRenderTarget(CASES, functions, { type: THREE.FloatType })
  text.textResources.prepare(renderer, camera)
  text.textResources.uniforms.letterfieldViewport.value.set(600, 400, 2, 0)
  const points = Object.assign(new THREE.Points(geometry, createMaterial()), { frustumCulled: false })
  renderer.setRenderTarget(target)
  renderer.render(new THREE.Scene().add(points), camera)
  const buffer = renderer.isWebGPURenderer ? undefined : new Float32Array(CASES * functions * 4)
  return renderer.readRenderTargetPixelsAsync(target, 0, 0, CASES, functions, buffer)
}

function glslMaterial(stage, calls) {
  const declareCase = /* glsl */ `
    vec4 a = lfRecord(${firstRandom}.0 + vCase.x * 2.0), b = lfRecord(${firstRandom + 1}.0 + vCase.x * 2.0);
    float address = vCase.z;
    LfInstance instance = lfInstance(address);
    LfImage image = lfImage(instance, ${CELL.field}.0);
    mat3 transform = lfTransform(instance);`
  // A call ends with the expression that is its result.
  const choose = calls
    .map((call, row) => `if (vCase.y == ${row}.0) { ${call.replace(/[^;]+$/, 'result = $&;')} }`)
    .join('\n')
  const addresses = `#define BACKGROUND ${background}.0\n#define FADING ${fading}.0\n`
  const header = `${defineFeatures(ALL_FEATURES)}${addresses}flat varying vec3 vCase;\nvarying vec4 vResult;\n`
  const vertexShader = /* glsl */ `${header}${VERTEX_OUTPUTS_GLSL}${PLACE_VERTEX_GLSL}
    void main() {
      vCase = position;
      ${declareCase}
      mat4x3 matrix = lfTextMatrix(lfTextAddress(instance), 0.0);
      lfPlaceBox(BACKGROUND, b.xy);
      lfPlaceCorner(address, a.zw, b.z > 0.5);
      vec4 result = vec4(0.0);
      ${stage === 'vertex' ? choose : ''}
      vResult = result;
      gl_Position = vec4((position.xy + 0.5) / vec2(${CASES}, ${calls.length}) * 2.0 - 1.0, 0.5, 1.0);
      gl_PointSize = 1.0;
    }`
  const fragmentShader = /* glsl */ `${header}${PAINT_FRAGMENT_GLSL}
    void main() {
      ${declareCase}
      vec2 at = (a.xy * 1.2 - 0.1) * lfRectangle(image).zw;
      mat2 pixel = mat2(b.x * 5.0 + 0.5, a.x, a.y, b.y * 5.0 + 0.5);
      vec2 sides = vec2(length(pixel[0]), length(pixel[1]));
      vec4 result = vResult;
      ${stage === 'fragment' ? choose : ''}
      gl_FragColor = result;
    }`
  const { uniforms } = text.textResources
  return new THREE.ShaderMaterial({ vertexShader, fragmentShader, uniforms, blending: THREE.NoBlending })
}

function tslMaterial(stage, calls) {
  const inputs = { ...lf.createUniforms(text.textResources), features: nameFeatures(ALL_FEATURES) }
  function caseOf(vertex) {
    const [a, b] = [0, 1].map((offset) => lf.lfRecord(inputs, vertex.x.mul(2), firstRandom + offset))
    const instance = lf.lfInstance(inputs, vertex.z)
    const [image, transform] = [lf.lfImage(inputs, instance, CELL.field), lf.lfTransform(inputs, instance)]
    return { inputs, a, b, address: vertex.z, instance, image, transform }
  }
  function choose(vertex, given) {
    const result = vec4(0).toVar()
    calls.forEach((call, row) => If(vertex.y.equal(row), () => void result.assign(call(given))))
    return result
  }
  const vertexResult = Fn(() => {
    const given = caseOf(positionGeometry)
    const matrix = lf.lfTextMatrix(inputs, given.instance.text, float(0))
    lf.lfPlaceBox(inputs, float(background), given.b.xy)
    const placed = lf.lfPlaceCorner(inputs, given.address, given.a.zw, given.b.z.greaterThan(0.5))
    return stage === 'vertex' ? choose(positionGeometry, { ...given, matrix, placed }) : vec4(0)
  })()
  const fragmentResult = Fn(() => {
    const vertex = varying(positionGeometry).round().toVar()
    const given = caseOf(vertex)
    const { a, b, image } = given
    const at = a.xy.mul(1.2).sub(0.1).mul(image.rectangle.zw).toVar()
    const [dx, dy] = [vec2(b.x.mul(5).add(0.5), a.x).toVar(), vec2(a.y, b.y.mul(5).add(0.5)).toVar()]
    return choose(vertex, { ...given, at, pixel: { dx, dy, sides: vec2(dx.length(), dy.length()).toVar() } })
  })
  // WebGPU's first row is at the top.
  const onScreen = positionGeometry.xy.add(0.5).div(vec2(CASES, calls.length)).mul(vec2(2, -2)).add(vec2(-1, 1))
  return Object.assign(new NodeMaterial(), {
    vertexNode: vec4(onScreen, 0.5, 1),
    fragmentNode: stage === 'vertex' ? varying(vertexResult) : varying(vertexResult).add(fragmentResult()),
    blending: THREE.NoBlending,
  })
}

test('every function of the GLSL has a pair of calls here', () => {
  // One of a single line only names a field, which in TSL is a property, or is `select`.
  const defined = (PLACE_VERTEX_GLSL + PAINT_FRAGMENT_GLSL).match(/(?<=^\w+ )lf\w+(?=\(.*\{$)/gm)
  expect(new Set(Object.keys({ ...VERTEX_PAIRS, ...FRAGMENT_PAIRS }))).toEqual(new Set(defined))
})

describe.each([
  ['vertex', VERTEX_PAIRS],
  ['fragment', FRAGMENT_PAIRS],
])('in the %s stage, GLSL and TSL give the same numbers', (stage, pairs) => {
  const names = Object.keys(pairs)
  const callsIn = (language) => Object.values(pairs).map((pair) => pair[language])
  let glsl, tsl
  beforeAll(async () => {
    glsl = await evaluate(await createRenderer('WebGLRenderer'), names.length, () => glslMaterial(stage, callsIn(0)))
    tsl = await evaluate(await createRenderer('WebGPU'), names.length, () => tslMaterial(stage, callsIn(1)))
  }, 120_000)

  test.each(names)('%s', (name) => {
    const start = names.indexOf(name) * CASES * 4
    const [first, second] = [glsl, tsl].map((all) => [...all.subarray(start, start + CASES * 4)])
    expect(new Set(first.filter((_, i) => i % 4 === 0)).size, 'the results vary').toBeGreaterThan(1)
    const errors = first.map((value, i) => Math.abs(value - second[i]) / Math.max(Math.abs(value), 1))
    expect(Math.max(...errors)).toBeLessThan(0.002)
  })
})
