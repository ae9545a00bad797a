import { FONTS } from '@letterfield/testing/fonts'
import { Stage } from '@letterfield/testing/stage'
import { textAt } from '@letterfield/testing/text'
import * as THREE from 'three'
import { beforeAll, describe, expect, test } from 'vitest'
import { loadFont } from '../../load-font.ts'
import { strokeNodeMaterial } from '../../stroke-text/stroke-material.tsl.ts'
import { StrokeTextMesh } from '../../stroke-text/stroke-text-mesh.ts'
import { MSDFTextMaterial } from '../../text-geometry/materials/text-materials.glsl.ts'
import { MSDFTextNodeMaterial } from '../../text-geometry/materials/text-materials.tsl.ts'
import { TextGeometry } from '../../text-geometry/text-geometry.ts'
import { enableNodes } from './extend-material.tsl.ts'

beforeAll(enableNodes)

const TYPES = { float: 'bool', vec2: 'bvec2', vec3: 'bvec3', vec4: 'bvec4' }

/** Makes `mix` with a bool the arithmetic that ANGLE's Metal back end has made of it. Returns the shaders that it changed. */
function mixAsOnMetal({ renderer }) {
  const overloads = Object.entries(TYPES).flatMap(([type, bool]) =>
    [...new Set([type, bool, 'float'])].map(
      (share) => `${type} metalMix(${type} x, ${type} y, ${share} a) { return x + (y - x) * ${type}(a); }\n`,
    ),
  )
  const gl = renderer.getContext()
  const setSource = gl.shaderSource.bind(gl)
  const changed = []
  gl.shaderSource = (shader, source) => {
    const ours = source.indexOf('uniform highp sampler2D letterfieldRecords')
    if (ours >= 0) changed.push(shader)
    setSource(shader, source.slice(0, ours) + overloads.join('') + source.slice(ours).replace(/\bmix\(/g, 'metalMix('))
  }
  return changed
}

test('outlines, strokes and bars do not depend on a mix that selects', async () => {
  const [usual, metal] = [await Stage.open('WebGLRenderer', 300, 120), await Stage.open('WebGLRenderer', 300, 120)]
  const changed = mixAsOnMetal(metal)
  const text = await textAt(20, 80, {
    text: 'Hoes',
    font: FONTS.ralewayBlack,
    fontSize: 80,
    outlineWidth: '10%',
    strokeWidth: '3%',
    spans: [{ start: 0, end: 4, underline: true }],
  })
  const [expected, drawn] = [usual.show(text).data, metal.show(text).data]
  // Both stages of the outline's program and of the fill's.
  expect(changed).toHaveLength(4)
  expect(expected.filter((value) => value > 0).length).toBeGreaterThan(10_000)
  expect(drawn.filter((value, i) => Math.abs(value - expected[i]) > 8).length).toBe(0)
})

/** Collects the GLSL that a renderer compiles, with no comments. */
function recordShaders({ renderer }) {
  const gl = renderer.getContext()
  const setSource = gl.shaderSource.bind(gl)
  const sources = []
  gl.shaderSource = (shader, source) => {
    sources.push(source.replace(/\/\/.*|\/\*[^]*?\*\//g, ''))
    setSource(shader, source)
  }
  return sources
}

const structsOf = (sources) => new Set(sources.flatMap((source) => source.match(/\bstruct\s+\w+/g) ?? []))
const OUR_DISCARD = /(?:letterfield|glyph|stroke)Alpha < [^;]*discard;/

// WebGPURenderer's WebGL2 back end turns the TSL into GLSL, which the same drivers get.
describe.each(['WebGLRenderer', 'WebGPU on WebGL2'])('the shaders on %s', (backend) => {
  let ours, threes
  beforeAll(async () => {
    const stage = await Stage.open(backend, 300, 120)
    const sources = recordShaders(stage)
    stage.renderer.shadowMap.enabled = true
    const light = () => Object.assign(new THREE.DirectionalLight(), { castShadow: true })
    // A normal map takes derivatives after the colour is known.
    const lit = () => new THREE.MeshStandardMaterial({ normalMap: new THREE.Texture(), precision: 'mediump' })
    const shadowed = { castShadow: true, receiveShadow: true, frustumCulled: false }
    stage.show(light(), Object.assign(new THREE.Mesh(new THREE.PlaneGeometry(), lit()), shadowed))
    threes = sources.splice(0)

    const font = await loadFont(FONTS.ralewayBlack)
    const text = await textAt(20, 80, {
      ...{ text: 'Hoes 🎉', font, fontSize: 80, letterSpacing: -0.3, fillOpacity: 0.5, curveRadius: 500 },
      ...{ backgroundColor: 'navy', borderWidth: 2, occlusion: 'anchor' },
      ...{ outlineWidth: '10%', strokeWidth: '3%', billboard: true, spans: [{ start: 0, end: 4, underline: true }] },
    })
    Object.assign(text, shadowed, { material: lit() }).letters[0].offset.x = 1
    const PageMaterial = backend === 'WebGLRenderer' ? MSDFTextMaterial : MSDFTextNodeMaterial
    const quads = new THREE.Mesh(new TextGeometry('Hoes', { font }), new PageMaterial({ map: font.texture }))
    const strokes = new StrokeTextMesh(backend === 'WebGLRenderer' ? undefined : strokeNodeMaterial())
    strokes.setText('Hoes')
    stage.show(light(), text, ...[quads, strokes].map((mesh) => Object.assign(mesh, { frustumCulled: false })))
    ours = sources
  })

  test("have no struct but three's own, since Adreno cuts their members to 16 bits", () => {
    expect(ours.filter((source) => source.includes('vLetterfieldTexel')).length).toBeGreaterThanOrEqual(6)
    expect([...structsOf(ours)].filter((name) => !structsOf(threes).has(name))).toEqual([])
  })

  test('have no flat varying, for which ANGLE on Metal rewrites the index buffer', () => {
    for (const source of ours) expect(source).not.toMatch(/\bflat\b/)
  })

  test('read records in high precision, whatever the material asks for', () => {
    const readers = ours.filter((source) => source.includes('vLetterfieldTexel') && source.includes('texelFetch'))
    expect(readers.length).toBeGreaterThanOrEqual(3)
    for (const source of readers) {
      const before = source.slice(0, source.lastIndexOf('vLetterfieldTexel'))
      for (const type of ['float', 'int']) {
        expect([...before.matchAll(new RegExp(`precision (\\w+) ${type};`, 'g'))].at(-1)[1]).toBe('highp')
      }
    }
  })

  test('discard last, after which derivatives are undefined', () => {
    const discarding = ours.filter((source) => OUR_DISCARD.test(source))
    // The outline, the fill, their shadows, the quads and the strokes.
    expect(discarding.length).toBeGreaterThanOrEqual(5)
    for (const source of discarding) {
      const rest = source.slice(source.search(OUR_DISCARD))
      expect(rest).not.toMatch(/dFd[xy]|fwidth|texture\w*\s*\(|void\s/)
    }
  })
})
