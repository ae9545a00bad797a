import { mountCanvas } from '@letterfield/testing/canvas'
import { FONTS } from '@letterfield/testing/fonts'
import { pixelAt } from '@letterfield/testing/picture'
import { loadFont, Text, TextBatch } from 'letterfield'
import { act, useState } from 'react'
import { DataTexture, MeshBasicMaterial, ShaderMaterial } from 'three'
import { afterEach, beforeAll, describe, expect, test } from 'vitest'

const SIDE = 64
const RED = [255, 0, 0, 255]
const GREEN = [0, 255, 0, 255]
const BLUE = [0, 0, 255, 255]
const WHITE = [255, 255, 255, 255]
let canvas

beforeAll(async () => {
  await loadFont(FONTS.ralewayBlack)
  canvas = await mountCanvas('WebGLRenderer', SIDE, SIDE)
})
afterEach(() => canvas.render(null))

const middle = () => pixelAt(canvas.frame(), SIDE / 2, SIDE / 2)

/** Red, green and blue from left to right, so that the middle of a text is green until the map slides. */
function stripes() {
  return Object.assign(new DataTexture(new Uint8Array([...RED, ...GREEN, ...BLUE]), 3, 1), { needsUpdate: true })
}

/** Red at time 0 and blue at time 1. */
function clockMaterial() {
  const fragmentShader = 'uniform float time; void main() { gl_FragColor = vec4(1.0 - time, 0.0, time, 1.0); }'
  return new ShaderMaterial({ uniforms: { time: { value: 0 } }, fragmentShader })
}

describe.each([
  ['<Text>', false, 0],
  ['<Text> with an outline', false, 2],
  ['<TextBatch>', true, 0],
  ['<TextBatch> with an outline', true, 2],
])('on %s', (_, batched, outlineWidth) => {
  /** The colour in the middle of an I, once it is rendered with these props. */
  async function colorWith({ children, ...props }) {
    const letter = { font: FONTS.ralewayBlack, fontSize: 60, text: 'I', outlineWidth }
    await canvas.render(
      batched ? (
        <TextBatch {...props}>
          <Text {...letter} />
          {children}
        </TextBatch>
      ) : (
        <Text {...letter} {...props} children={children} />
      ),
    )
    return middle()
  }

  describe.each(['a prop', 'a child'])('with the material as %s', (way) => {
    const giving = (material) =>
      way === 'a prop' ? { material } : { children: <primitive object={material} attach="material" /> }

    test('material-map-offset-x slides the map, until it is removed', async () => {
      const given = giving(new MeshBasicMaterial({ map: stripes() }))
      expect(await colorWith({ ...given, 'material-map-offset-x': 1 / 3 })).toEqual(BLUE)
      expect(await colorWith({ ...given, 'material-map-offset-x': -1 / 3 })).toEqual(RED)
      expect(await colorWith(given)).toEqual(GREEN)
    })

    test('material-uniforms-time-value follows each change', async () => {
      const given = giving(clockMaterial())
      expect(await colorWith({ ...given, 'material-uniforms-time-value': 1 })).toEqual(BLUE)
      expect(await colorWith({ ...given, 'material-uniforms-time-value': 0 })).toEqual(RED)
      expect(await colorWith({ ...given, 'material-uniforms-time-value': 1 })).toEqual(BLUE)
    })

    test('a removed prop goes back to what the material had, not to the default of its class', async () => {
      const material = new MeshBasicMaterial({ color: 'blue', opacity: 0.75 })
      const given = giving(material)
      expect(await colorWith({ ...given, 'material-color': 'red', 'material-opacity': 1 })).toEqual(RED)
      expect(await colorWith({ ...given, 'material-color': 'lime', 'material-opacity': 1 })).toEqual(GREEN)
      expect(await colorWith({ ...given, 'material-opacity': 1 })).toEqual(BLUE)
      await colorWith(given)
      expect(material.opacity).toBe(0.75)
    })

    test('another material gets the props too', async () => {
      for (const color of ['blue', 'lime']) {
        expect(await colorWith({ ...giving(new MeshBasicMaterial({ color })), 'material-color': 'red' })).toEqual(RED)
      }
    })
  })

  test.each([{}, { 'material-color': undefined }])('the default material is white again with %o', async (removed) => {
    expect(await colorWith({ 'material-color': 'red' })).toEqual(RED)
    expect(await colorWith(removed)).toEqual(WHITE)
  })

  test('a new material-map gets the offset too', async () => {
    for (const map of [stripes(), stripes()]) {
      expect(await colorWith({ 'material-map': map, 'material-map-offset-x': 1 / 3 })).toEqual(BLUE)
    }
  })

  test("a removed prop leaves a value that the material's own props have set since", async () => {
    const child = (color) => <meshBasicMaterial color={color} />
    expect(await colorWith({ children: child('blue'), 'material-color': 'red' })).toEqual(RED)
    expect(await colorWith({ children: child('lime') })).toEqual(GREEN)
  })

  test('a material element that is swapped gets the props', async () => {
    for (const color of ['blue', 'lime']) {
      const children = <meshBasicMaterial key={color} color={color} />
      expect(await colorWith({ children, 'material-color': 'red' })).toEqual(RED)
    }
  })

  test('so does one that a child component swaps, with no render of the text', async () => {
    const control = {}
    function Paint() {
      const [color, setColor] = useState('blue')
      Object.assign(control, { setColor })
      return <meshBasicMaterial key={color} color={color} />
    }
    expect(await colorWith({ children: <Paint />, 'material-color': 'red' })).toEqual(RED)
    await act(async () => control.setColor('lime'))
    expect(middle()).toEqual(RED)
  })
})
