import { expectPicture } from '@letterfield/testing/expect-picture'
import { browserFont, FONTS } from '@letterfield/testing/fonts'
import { paintFinely } from '@letterfield/testing/picture'
import { BACKENDS, Stage } from '@letterfield/testing/stage'
import { textAt } from '@letterfield/testing/text'
import * as THREE from 'three'
import CustomShaderMaterial from 'three-custom-shader-material/vanilla'
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { enableNodes } from './shaders/extend-material.tsl.ts'

const [WIDTH, HEIGHT, X, Y, SIZE] = [200, 100, 20, 70, 64]
let stage, family, logged

beforeAll(async () => {
  enableNodes()
  family = await browserFont(FONTS.ralewayBlack)
  stage = await Stage.open('WebGLRenderer', WIDTH, HEIGHT)
  logged = vi.spyOn(console, 'error')
})
afterEach(() => expect(logged.mock.calls.splice(0)).toEqual([]))

async function word(material, properties) {
  const text = await textAt(X, Y, { text: 'Hoes', font: FONTS.ralewayBlack, fontSize: SIZE, ...properties })
  return Object.assign(text, { material })
}

/** The browser's picture of the word, `rise` pixels higher up. */
function reference(color, rise = 0) {
  return paintFinely(WIDTH, HEIGHT, (context) => {
    Object.assign(context, { font: `${SIZE}px ${family}`, textRendering: 'geometricPrecision', fillStyle: color })
    context.fillText('Hoes', X, Y - rise)
  })
}

describe('three-custom-shader-material', () => {
  test.each([
    ['csm_DiffuseColor = vec4(0.0, 1.0, 0.0, 1.0);', 'lime'],
    ['csm_DiffuseColor = vec4(0.0, 1.0, 0.0, 0.5);', '#00ff0080'],
    ['csm_FragColor = vec4(0.0, 0.0, 1.0, 1.0);', 'blue'],
    ['csm_FragColor = vec4(0.0, 0.0, 1.0, 0.5);', '#0000ff80'],
  ])('%s keeps the letters smooth', async (statement, color) => {
    const fragmentShader = `void main() { ${statement} }`
    const material = new CustomShaderMaterial({ baseMaterial: THREE.MeshBasicMaterial, fragmentShader })
    expectPicture(stage.show(await word(material)), reference(color))
  })

  test('csm_Position moves them', async () => {
    const vertexShader = 'void main() { csm_Position = position + vec3(0.0, 10.0, 0.0); }'
    const material = new CustomShaderMaterial({ baseMaterial: THREE.MeshBasicMaterial, vertexShader })
    expectPicture(stage.show(await word(material)), reference('white', 10))
  })
})

test('a premultiplied material has the same edges', async () => {
  const material = new THREE.MeshBasicMaterial({ color: 'red', opacity: 0.5, premultipliedAlpha: true })
  expectPicture(stage.show(await word(material)), reference('#ff000080'))
})

describe.each(['ShaderMaterial', 'RawShaderMaterial'])("a %s's vertex shader", (type) => {
  const inputs = 'attribute vec3 normal, position;\nuniform mat4 projectionMatrix, modelViewMatrix;\n'
  const project = (point) => `gl_Position = projectionMatrix * modelViewMatrix * vec4(${point}, 1.0);`

  test.each([
    [
      'in a function of its own',
      `vec3 lifted() { return position + vec3(0.0, 10.0, 0.0); } void main() { ${project('lifted()')} }`,
    ],
    ['through a macro', `#define LIFTED (position + vec3(0.0, 10.0, 0.0))\nvoid main() { ${project('LIFTED')} }`],
    [
      'beside a parameter of the same name',
      `vec3 twice(in vec3 position) { return position * 2.0; } void main() { ${project('position + twice(vec3(0.0, 5.0, 0.0))')} }`,
    ],
    [
      "beside a struct's member",
      `struct Light { vec3 position; vec3 normal; }; uniform Light light; // position }
      void main() { ${project('position + light.position + light . normal * normal.z')} }`,
    ],
  ])("reads the glyph's position %s", async (_, source) => {
    const material = new THREE[type]({
      uniforms: { light: { value: { position: new THREE.Vector3(0, 4, 0), normal: new THREE.Vector3(0, 6, 0) } } },
      vertexShader: (type === 'RawShaderMaterial' ? inputs : '') + source,
      fragmentShader: 'precision highp float; void main() { gl_FragColor = vec4(1.0); }',
    })
    expectPicture(stage.show(await word(material)), reference('white', 10))
  })
})

test('a material with a second output has the same edges', async () => {
  const material = new THREE.MeshBasicMaterial()
  material.onBeforeCompile = (shader) => {
    shader.fragmentShader = shader.fragmentShader.replace(
      'void main() {',
      'layout(location = 1) out vec4 glow;\n$& glow = vec4(1.0);',
    )
  }
  expectPicture(stage.show(await word(material)), stage.show(await word(new THREE.MeshBasicMaterial())))
})

test('a vertex shader reads a member named `position` through macros', async () => {
  const vertexShader = `
    struct Lamp { vec3 position; };
    #define LAMP_PLACE lamp.position
    #define saturated(a) clamp(a, 0.0, 1.0)
    vec3 nothing(Lamp lamp) { return saturated(lamp.position) - LAMP_PLACE; }
    void main() {
      #include <begin_vertex>
      vec3 place = (transformed + position) * 0.5 + nothing(Lamp(vec3(0.5)));
      gl_Position = projectionMatrix * modelViewMatrix * vec4(place, 1.0);
    }`
  const material = new THREE.ShaderMaterial({
    vertexShader,
    fragmentShader: 'void main() { gl_FragColor = vec4(1.0); }',
  })
  expectPicture(stage.show(await word(material)), stage.show(await word(new THREE.MeshBasicMaterial())))
})

test("a vertex shader reads the position of one of three's lights", async () => {
  const material = new THREE.ShaderMaterial({
    lights: true,
    uniforms: THREE.UniformsUtils.clone(THREE.UniformsLib.lights),
    vertexShader: `#include <common>
      #include <lights_pars_begin>
      void main() { gl_Position = projectionMatrix * modelViewMatrix * vec4(position + pointLights[0].position, 1.0); }`,
    fragmentShader: 'void main() { gl_FragColor = vec4(1.0); }',
  })
  const light = new THREE.PointLight().translateY(10)
  expectPicture(stage.show(await word(material), light), reference('white', 10))
})

test.each(BACKENDS)('an emoji keeps its colours under a map, on %s', async (backend) => {
  const own = await Stage.open(backend, WIDTH, HEIGHT)
  const map = Object.assign(new THREE.DataTexture(new Uint8Array([0, 0, 255, 255]), 1, 1), { needsUpdate: true })
  const plain = own.show(await word(new THREE.MeshBasicMaterial({ color: 'blue' }), { text: 'H😀' }))
  const mapped = own.show(await word(new THREE.MeshBasicMaterial({ map }), { text: 'H😀' }))
  expect(plain.data.some((value, i) => i % 4 === 0 && value > 200)).toBe(true)
  expectPicture(mapped, plain, { summed: 0.001 })
})
