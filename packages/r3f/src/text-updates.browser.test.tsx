import { loadedFace, loadFont } from '@letterfield/three'
import { mountCanvas } from '@letterfield/testing/canvas'
import { expectPicture } from '@letterfield/testing/expect-picture'
import { FONTS } from '@letterfield/testing/fonts'
import { errorOverInk, inkOf } from '@letterfield/testing/picture'
import { Text as DreiText, MeshDistortMaterial, MeshWobbleMaterial } from '@react-three/drei'
import { act, Activity, createRef, startTransition, Suspense, useState } from 'react'
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { Span } from './span.ts'
import { TextBatch } from './text-batch.tsx'
import { Text } from './text.tsx'

const style = { font: FONTS.ralewayBlack, fontSize: 40 }
const ref = createRef()
let canvas

beforeAll(async () => {
  await loadFont(FONTS.ralewayBlack)
  canvas = await mountCanvas('WebGLRenderer', 240, 160)
})
afterEach(() => canvas.render(null))

/** A font that arrives when the test says so. */
function slowFont(url) {
  const blob = new Blob()
  const gate = Promise.withResolvers()
  const bytes = gate.promise.then(async () => (await fetch(url)).arrayBuffer())
  blob.arrayBuffer = () => bytes
  return { font: blob, arrive: () => act(() => (gate.resolve(), loadFont(blob))) }
}

async function pictureOf(scene) {
  await canvas.render(scene)
  return canvas.frame()
}

test('a callback ref, and a hidden Activity, meet the props and never load the default font', async () => {
  let seen
  const read = (text) => void (seen ??= text.textRenderInfo?.parameters.text)
  await pictureOf(
    <>
      <Text {...style} ref={read} text="Early" />
      <Activity mode="hidden">
        <Text {...style}>Hidden</Text>
      </Activity>
    </>,
  )
  expect(seen).toBe('Early')
  expect(loadedFace(null)).toBeUndefined()
})

describe.each([false, true])('a new font (batched: %s)', (batched) => {
  const wrap = (children) => (batched ? <TextBatch>{children}</TextBatch> : children)
  const scene = (font) =>
    wrap(
      <Suspense>
        <Text {...style} font={font} ref={ref} text="Font" />
      </Suspense>,
    )

  test('suspends again, and the last that was asked for wins', async () => {
    const [first, second] = [slowFont(FONTS.greatVibes), slowFont(FONTS.garamond)]
    await pictureOf(scene(style.font))
    const mesh = ref.current
    expect(inkOf(await pictureOf(scene(first.font)))).toBe(0)
    await canvas.render(scene(second.font))
    await second.arrive()
    await first.arrive()
    const picture = canvas.frame()
    expect(ref.current).toBe(mesh)
    expect(errorOverInk(picture, await pictureOf(<Text key="new" {...style} font={second.font} text="Font" />))).toBe(0)
  })

  test('in a transition leaves the old text on show', async () => {
    const slow = slowFont(FONTS.garamond)
    const control = {}
    function App() {
      const [font, setFont] = useState(style.font)
      Object.assign(control, { setFont })
      return scene(font)
    }
    const before = await pictureOf(<App />)
    await act(async () => startTransition(() => control.setFont(slow.font)))
    expect(errorOverInk(canvas.frame(), before)).toBe(0)
    await slow.arrive()
    expect(errorOverInk(canvas.frame(), before)).toBeGreaterThan(0.3)
  })
})

test('keyed members, some with children or in groups, are reordered, added and removed as single texts are', async () => {
  const label = (key, i) => {
    const props = { ...style, text: key, position: [i * 40 - 100, 0, 0] }
    if (key === 'g') return <group key={key} position-y={30} children={<Text {...props} />} />
    return (
      <Text key={key} {...props}>
        {key === 'p' && i > 0 && <Text {...style} text="c" position-y={-40} />}
        {key === 'p' && <mesh position-y={50} children={<planeGeometry args={[10, 10]} />} />}
      </Text>
    )
  }
  const orders = ['abpg', 'gpba', 'xgaypb', 'pyb', 'bapxg', 'a'].map((order) => [...order].map(label))
  const batched = []
  for (const labels of orders) batched.push(await pictureOf(<TextBatch>{labels}</TextBatch>))
  for (const [i, labels] of orders.entries()) {
    expectPicture(batched[i], await pictureOf(<group key={i}>{labels}</group>), { summed: 0.001 })
  }
})

test.each([Text, TextBatch])('a prop of the material can change while there is an outline (%#)', async (Component) => {
  const outlined = { ...style, text: 'Fade', outlineWidth: 2 }
  const inner = Component === Text ? outlined : { children: <Text {...outlined} /> }
  const whole = inkOf(await pictureOf(<Component {...inner} material-opacity={1} />))
  expect(inkOf(await pictureOf(<Component {...inner} material-opacity={0.5} />)) / whole).toBeCloseTo(0.5, 1)
})

test('onSync may set state, though each render makes its lists and spans anew', async () => {
  const axes = { wght: 400 }
  const onSync = vi.fn()
  function App() {
    const [, setInfo] = useState()
    return (
      <Text {...style} font={[style.font]} onSync={(text) => (onSync(), setInfo({ ...text.textRenderInfo }))}>
        <Span fontAxes={axes} color={[1, 0, 0]} children="Once" />
      </Text>
    )
  }
  await pictureOf(<App />)
  expect(onSync).toHaveBeenCalledOnce()
})

test.each([MeshDistortMaterial, MeshWobbleMaterial])("drei's own materials keep the letters (%#)", async (Material) => {
  const plain = await pictureOf(<Text {...style} text="Drei" />)
  const material = <Material distort={0} factor={0} />
  const picture = await pictureOf(<Text key="lit" {...style} text="Drei" children={material} />)
  expectPicture(picture, plain, { summed: 0.01, channels: 'alpha' })
})

test.each([
  { curveRadius: 70, 'rotation-x': 0.5 },
  { curveRadius: -70, 'rotation-x': 0.5, anchorX: 'left', 'position-x': -40 },
  { orientation: '+x-z', 'rotation-x': 1, curveRadius: 90 },
  { orientation: '-y+x', clipRect: [-50, -5, 30, 50] },
])("%o looks as it does in drei's", async (props) => {
  const onSync = vi.fn()
  const all = { ...style, fontSize: 50, glyphGeometryDetail: 4, children: 'Bend', ...props }
  await canvas.render(<DreiText {...all} onSync={onSync} />)
  await canvas.until(() => onSync.mock.calls.length > 0)
  const theirs = canvas.frame()
  // The tighter bend turns a letter edge-on, and troika and letterfield smooth such a sliver differently.
  const tile = props.curveRadius < 0 ? 0.35 : undefined
  expectPicture(await pictureOf(<Text {...all} />), theirs, { summed: 0.08, tile })
})
