import { loadFont, TextMesh } from '@letterfield/three'
import { mountCanvas } from '@letterfield/testing/canvas'
import { expectPicture } from '@letterfield/testing/expect-picture'
import { browserFont, FONTS } from '@letterfield/testing/fonts'
import { inkOf, paintFinely } from '@letterfield/testing/picture'
import { BACKENDS } from '@letterfield/testing/stage'
import { Billboard, Bounds, Center, OrthographicCamera, RenderTexture, useBounds, View } from '@react-three/drei'
import { extend, useFrame } from '@react-three/fiber'
import { act, createRef, StrictMode, Suspense, useLayoutEffect } from 'react'
import * as THREE from 'three'
import { TextGeometry as ExtrudedTextGeometry } from 'three/addons/geometries/TextGeometry.js'
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { Span } from './span.ts'
import { TextBatch } from './text-batch.tsx'
import { Text } from './text.tsx'

const [WIDTH, HEIGHT] = [240, 100]
const style = { font: FONTS.ralewayBlack, fontSize: 48, anchorX: 'left', anchorY: 'top-baseline' }
const ref = createRef()
let canvas, family

beforeAll(async () => {
  family = await browserFont(FONTS.ralewayBlack)
  await loadFont(FONTS.ralewayBlack)
  canvas = await mountCanvas('WebGLRenderer', WIDTH, HEIGHT)
})
afterEach(() => canvas.render(null))

/** The browser's text, whose baseline starts in the middle of the canvas unless it is moved. */
function browserText(text, color = 'white', [x, y] = [0, 0]) {
  return paintFinely(WIDTH, HEIGHT, (context) => {
    Object.assign(context, { font: `48px ${family}`, fillStyle: color, textRendering: 'geometricPrecision' })
    context.fillText(text, WIDTH / 2 + x, HEIGHT / 2 - y)
  })
}

test.each(BACKENDS)('draws on %s with no set-up, under StrictMode, singly and batched', async (backend) => {
  const own = await mountCanvas(backend, WIDTH, HEIGHT)
  const text = (
    <Text {...style} color="gold" ref={ref}>
      Hi
    </Text>
  )
  for (const scene of [text, <TextBatch key="batch">{text}</TextBatch>]) {
    await own.render(<StrictMode>{scene}</StrictMode>)
    await own.until(() => ref.current instanceof TextMesh)
    expectPicture(own.frame(), browserText('Hi', 'gold'))
  }
  await own.unmount()
})

test('with no font it suspends once, then draws the default one, and no change of text suspends', async () => {
  const Fallback = vi.fn(() => null)
  const scene = (text) => (
    <Suspense fallback={<Fallback />}>
      <Text fontSize={40} ref={ref}>
        {text}
      </Text>
    </Suspense>
  )
  await canvas.render(scene('a'))
  await act(() => loadFont())
  const first = inkOf(canvas.frame())
  expect(Fallback).toHaveBeenCalled()
  Fallback.mockClear()
  await canvas.render(scene('aЖΩ😀'))
  expect(Fallback).not.toHaveBeenCalled()
  expect(inkOf(canvas.frame())).toBeGreaterThan(first * 3)
})

test("children follow React's rules, and spans nest", async () => {
  await canvas.render(
    <Text {...style} ref={ref}>
      {[null, true, undefined, 0, ['a', [1.5]]]}
      <>
        <Span color="red">
          b<Span underline>c</Span>
        </Span>
        <group name="kept" />
      </>
    </Text>,
  )
  expect(ref.current.text).toBe('0a1.5bc')
  expect(ref.current.spans).toEqual([
    { start: 5, end: 7, color: 'red' },
    { start: 6, end: 7, underline: true },
  ])
  expect(ref.current.children.map((child) => child.name)).toEqual(['kept'])
})

test('a prop that is removed returns to its default, and a Color that was passed is left alone', async () => {
  const red = new THREE.Color('red')
  for (const color of [red, 'blue', undefined]) await canvas.render(<Text {...style} color={color} text="Hi" />)
  expectPicture(canvas.frame(), browserText('Hi'))
  expect(red.getHex()).toBe(0xff0000)
})

test('takes a material as a child, and settings for its own', async () => {
  await canvas.render(
    <Text {...style}>
      Hi
      <meshBasicMaterial color="lime" />
    </Text>,
  )
  expectPicture(canvas.frame(), browserText('Hi', 'lime'))
  for (const opacity of [1, 0.5]) {
    await canvas.render(<Text {...style} text="Hi" outlineWidth={1} outlineOpacity={0} material-opacity={opacity} />)
  }
  expectPicture(canvas.frame(), browserText('Hi', '#ffffff80'))
})

test('what useFrame sets on the ref shows on that frame, and outlasts a render', async () => {
  function Counter() {
    useFrame(() => Object.assign(ref.current, { text: 'Go', color: 'red' }), -1)
    return null
  }
  await canvas.render([<Text key="text" {...style} ref={ref} text="Wait" />, <Counter key="counter" />])
  expectPicture(canvas.frame(), browserText('Go', 'red'))
  await canvas.render([<Text key="text" {...style} ref={ref} text="Wait" name="renamed" />])
  expect(ref.current.text).toBe('Go')
})

test('onSync and onMissing follow each layout, and a change asks for a frame', async () => {
  const [onSync, onMissing] = [vi.fn(), vi.fn()]
  const own = await mountCanvas('WebGLRenderer', WIDTH, HEIGHT, { frameloop: 'demand' })
  const frames = () => own.state().gl.info.render.frame
  const show = (text, color) => own.render(<Text {...{ ...style, text, color, onSync, onMissing, ref }} />)
  await show('a')
  await show('a', 'red')
  await vi.waitFor(() => expect(own.state().internal.frames).toBe(0), 30_000)
  const before = frames()
  await show('a😀')
  expect(onSync.mock.calls.map(([text]) => text === ref.current)).toEqual([true, true])
  expect(onMissing.mock.calls).toEqual([[['😀']]])
  await vi.waitFor(() => expect(frames()).toBeGreaterThan(before), 30_000)
  await own.unmount()
})

test.each([false, true])('pointer events hit the block (batched: %s)', async (batched) => {
  const onClick = vi.fn()
  const Parent = batched ? TextBatch : 'group'
  await canvas.render(
    <Parent position-x={-100}>
      <group position-x={20}>
        <Text {...style} text="Hi" onClick={onClick} />
      </group>
    </Parent>,
  )
  canvas.frame()
  const { handlers } = canvas.state().events
  for (const offsetX of [30, 50, 150]) {
    for (const name of ['onPointerDown', 'onClick']) handlers[name]({ offsetX, offsetY: 40, target: canvas.element })
  }
  expect(onClick.mock.calls.map(([event]) => Math.round(event.point.x))).toEqual([-70])
})

test('unmounting frees what the text owns, and leaves the font', async () => {
  const { texture } = await loadFont(FONTS.ralewayBlack)
  const disposed = vi.fn()
  texture.addEventListener('dispose', disposed)
  const before = { ...canvas.state().gl.info.memory }
  await canvas.render(<Text {...style} text="Hi" />)
  canvas.frame()
  expect(canvas.state().gl.info.memory.geometries).toBe(before.geometries + 1)
  await canvas.render(null)
  expect(canvas.state().gl.info.memory).toEqual(before)
  expect(disposed).not.toHaveBeenCalled()
})

test("works in an app that gives the name textGeometry to three's own", async () => {
  extend({ TextGeometry: ExtrudedTextGeometry })
  await canvas.render(<Text {...style} text="Hi" />)
  expectPicture(canvas.frame(), browserText('Hi'))
})

describe("on the first frame inside drei's", () => {
  const text = <Text {...style} text="Hi" ref={ref} />

  test('Center', async () => {
    await canvas.render(<Center>{text}</Center>)
    const [left, bottom, right, top] = ref.current.textRenderInfo.blockBounds
    expectPicture(canvas.frame(), browserText('Hi', 'white', [-(left + right) / 2, -(bottom + top) / 2]))
  })

  test('Bounds', async () => {
    let size
    function Measure() {
      const bounds = useBounds()
      useLayoutEffect(() => void (size = bounds.refresh(ref.current).getSize().size), [bounds])
      return null
    }
    await canvas.render(
      <Bounds>
        {text}
        <Measure />
      </Bounds>,
    )
    const context = new OffscreenCanvas(1, 1).getContext('2d')
    Object.assign(context, { font: `48px ${family}`, textRendering: 'geometricPrecision' })
    expect(size.x).toBeCloseTo(context.measureText('Hi').width, 0)
  })

  test('Billboard', async () => {
    await canvas.render(<group rotation-y={1.3} children={<Billboard>{text}</Billboard>} />)
    expectPicture(canvas.frame(), browserText('Hi'))
  })

  test('RenderTexture', async () => {
    await canvas.render(
      <mesh>
        <planeGeometry args={[WIDTH, HEIGHT]} />
        <meshBasicMaterial blending={THREE.NoBlending}>
          <RenderTexture attach="map" width={WIDTH} height={HEIGHT} frames={1}>
            <OrthographicCamera makeDefault position-z={10} />
            {text}
          </RenderTexture>
        </meshBasicMaterial>
      </mesh>,
    )
    expectPicture(canvas.frame(), browserText('Hi'), { summed: 0.06 })
  })

  test('View', async () => {
    const track = { current: { getBoundingClientRect: () => new DOMRect(0, 0, WIDTH, HEIGHT) } }
    const own = await mountCanvas('WebGLRenderer', WIDTH, HEIGHT)
    await own.render(<View track={track}>{text}</View>)
    expectPicture(own.frame(), browserText('Hi'))
    await own.unmount()
  })
})
