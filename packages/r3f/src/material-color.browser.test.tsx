import { mountCanvas } from '@letterfield/testing/canvas'
import { FONTS } from '@letterfield/testing/fonts'
import { pixelAt } from '@letterfield/testing/picture'
import { BACKENDS } from '@letterfield/testing/stage'
import { Text as DreiText } from '@react-three/drei'
import { loadFont, Text, TextBatch } from 'letterfield'
import 'letterfield/webgpu'
import { createRef } from 'react'
import { Color, MeshBasicMaterial } from 'three'
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest'

const [WIDTH, HEIGHT, BESIDE] = [128, 64, 40]
const letter = { font: FONTS.ralewayBlack, fontSize: 60, text: 'I' }
const red = new Color('red')
/** The sRGB bytes of a half and a quarter in linear light. */
const [HALF, QUARTER] = [188, 137]
const ref = createRef()
let canvas

beforeAll(() => loadFont(FONTS.ralewayBlack))

/** With an outline, `material` is `[outline, fill]`. */
const fadeToRed = (share = 0.5) => [ref.current.material].flat().at(-1).color.lerp(red, share)

/** Checks the middle of the I that stands at `x` on the next frame, to within the rounding of a byte. */
function expectColor(expected, x = 0) {
  const actual = pixelAt(canvas.frame(), WIDTH / 2 + x, HEIGHT / 2)
  const rounded = actual.map((value, i) => (Math.abs(value - expected[i]) <= 1 ? expected[i] : value))
  expect(rounded).toEqual([...expected, 255])
}

describe.each(BACKENDS)('material.color on %s', (backend) => {
  beforeAll(async () => (canvas = await mountCanvas(backend, WIDTH, HEIGHT)))
  afterEach(() => canvas.render(null))
  afterAll(() => canvas.unmount())

  function expectFadeFromWhite() {
    expectColor([255, 255, 255])
    fadeToRed()
    expectColor([255, HALF, HALF])
    fadeToRed()
    expectColor([255, QUARTER, QUARTER])
    fadeToRed(1)
    expectColor([255, 0, 0])
  }

  if (backend === 'WebGLRenderer') {
    test("of drei's Text fades as these tests expect", async () => {
      const onSync = vi.fn()
      await canvas.render(<DreiText {...letter} children="I" color="white" ref={ref} onSync={onSync} />)
      await canvas.until(() => onSync.mock.calls.length > 0)
      expectFadeFromWhite()
    })
  }

  describe.each([
    ['the default material', {}],
    ['a child material', { children: <meshBasicMaterial color="lime" /> }],
    ['an outline', { outlineWidth: 2 }],
  ])('with %s', (_, props) => {
    const show = (color) => canvas.render(<Text {...letter} {...props} color={color} ref={ref} />)

    test('fades a text that has a color, frame by frame', async () => {
      await show('white')
      expectFadeFromWhite()
    })

    test("starts from the text's color, lasts through a render, and gives way to a new color", async () => {
      await show('blue')
      fadeToRed()
      expectColor([HALF, 0, HALF])
      await show('blue')
      expectColor([HALF, 0, HALF])

      await show('cyan')
      expectColor([0, 255, 255])
      fadeToRed()
      expectColor([HALF, HALF, HALF])
    })
  })

  test("of a text with a color changes neither the user's material nor the texts that share it", async () => {
    const material = new MeshBasicMaterial({ color: 'lime' })
    const scene = (color) => (
      <>
        <Text {...letter} material={material} color="blue" position-x={-BESIDE} />
        <Text {...letter} material={material} color={color} ref={ref} />
        <Text {...letter} material={material} position-x={BESIDE} />
      </>
    )
    await canvas.render(scene('blue'))
    fadeToRed(1)
    expect(material.color.getHexString()).toBe('00ff00')
    expectColor([0, 0, 255], -BESIDE)
    expectColor([255, 0, 0])
    expectColor([0, 255, 0], BESIDE)

    await canvas.render(scene(undefined))
    expectColor([0, 255, 0])
  })

  test.each([Text, TextBatch])("with no color is that of the user's material (%#)", async (Component) => {
    const material = new MeshBasicMaterial({ color: 'blue' })
    const content = Component === Text ? letter : { children: <Text {...letter} /> }
    await canvas.render(<Component {...content} material={material} ref={ref} />)
    fadeToRed()
    expect(material.color.toArray()).toEqual([0.5, 0, 0.5])
    expectColor([HALF, 0, HALF])
  })
})
