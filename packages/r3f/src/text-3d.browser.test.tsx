import { mountCanvas } from '@letterfield/testing/canvas'
import { FONTS } from '@letterfield/testing/fonts'
import { errorOverInk, inkOf, pixelAt } from '@letterfield/testing/picture'
import { BACKENDS, capture, createRenderer } from '@letterfield/testing/stage'
import { box, typeface } from '@letterfield/testing/typeface'
import { clearFont, loadFont } from '@letterfield/three'
import { Center } from '@react-three/drei'
import { createRef, StrictMode, Suspense, useLayoutEffect, useRef } from 'react'
import { Box3, Vector3 } from 'three'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { Span } from './span.ts'
import { Text3D } from './text-3d.tsx'
import { Text } from './text.tsx'

const BLOCKS = typeface({ a: [box(100, 0, 700, 500)] })
let canvas

const show = (children) =>
  canvas.render(
    <StrictMode>
      <Suspense>{children}</Suspense>
    </StrictMode>,
  )

afterEach(async () => {
  await canvas.unmount()
  vi.restoreAllMocks()
})

describe.each(BACKENDS)('on %s', (backend) => {
  test('from the front it is within 2% of the ink of <Text>', async () => {
    const element = document.createElement('canvas')
    canvas = await mountCanvas(backend, 1000, 600, { gl: await createRenderer(backend, element, { antialias: true }) })
    const pictureOf = async (Component, { children, ...props }) => {
      const onSync = vi.fn()
      await show(
        <Component fontSize={260} onSync={onSync} {...props}>
          {children}
        </Component>,
      )
      await canvas.until(() => canvas.frame() && onSync.mock.calls.length > 0)
      canvas.frame()
      const picture = capture(element)
      await show(null)
      return picture
    }
    const spans = [
      'Ag ',
      <Span key="" fontSize={320} fontWeight={900} underline>
        8
      </Span>,
      ' fly',
    ]
    for (const props of [
      {
        font: FONTS.interVariable,
        fontWeight: 600,
        maxWidth: 700,
        textAlign: 'right',
        lineHeight: 0.9,
        children: spans,
      },
      { font: [FONTS.ralewayBlack, FONTS.arabic], children: 'Wo\nمحمد', lineHeight: 1, anchorX: 'right' },
      { font: BLOCKS, children: 'aaa' },
    ]) {
      const flat = await pictureOf(Text, props)
      const solid = await pictureOf(Text3D, { ...props, bevelEnabled: true })
      expect(errorOverInk(solid, flat, 'alpha')).toBeLessThan(0.02)
    }
  })

  test('typing replaces the geometry and frees the old one, with no suspense', async () => {
    canvas = await mountCanvas(backend, 400, 100)
    const font = await loadFont(BLOCKS)
    const ref = createRef()
    const disposed = vi.fn()
    for (const text of ['a', 'aaa', '', 'aa']) {
      await show(
        <Text3D ref={ref} font={font} fontSize={100} anchorY="top-baseline">
          {text}
        </Text3D>,
      )
      expect(inkOf(canvas.frame())).toBeCloseTo(text.length * 60 * 50, -1)
      ref.current.geometry.addEventListener('dispose', disposed)
    }
    const { geometry } = ref.current
    await show(
      <Text3D ref={ref} font={font} fontSize={100} anchorY="top-baseline" position-x={5}>
        aa
      </Text3D>,
    )
    expect(ref.current.geometry).toBe(geometry)
    await show(null)
    expect(disposed).toHaveBeenCalledTimes(4)
  })
})

test("the bounds are right for a ref, for a child's effect and for drei's Center, once the font has loaded", async () => {
  canvas = await mountCanvas('WebGLRenderer', 400, 100)
  clearFont(BLOCKS)
  const widths = []
  const note = (mesh) => void (mesh && widths.push(mesh.geometry.boundingBox.getSize(new Vector3()).x))
  function Child() {
    const group = useRef(null)
    useLayoutEffect(() => note(group.current.parent), [])
    return <group ref={group} />
  }
  await show(
    <Center>
      <Text3D font={BLOCKS} fontSize={100} depth={30} anchorX="left" ref={note}>
        aa
        <Child />
      </Text3D>
    </Center>,
  )
  await canvas.until(() => widths.length > 1)
  for (const width of widths) expect(width).toBeCloseTo(160)
  const { min, max } = new Box3().setFromObject(canvas.state().scene)
  expect([...min, ...max]).toEqual([-80, -25, -15, 80, 25, 15].map((edge) => expect.closeTo(edge)))
})

test('each group takes its own material, and spans their colours', async () => {
  canvas = await mountCanvas('WebGLRenderer', 400, 100)
  const font = await loadFont(BLOCKS)
  await show(
    <Text3D
      font={font}
      fontSize={100}
      anchorX="left"
      anchorY="top-baseline"
      bevelEnabled
      bevelSize={10}
      attributes={['color']}
    >
      a<Span color="lime">a</Span>
      <meshBasicMaterial attach="material-0" vertexColors />
      <meshBasicMaterial attach="material-3" color="red" />
    </Text3D>,
  )
  const picture = canvas.frame()
  expect([240, 340, 215].map((x) => pixelAt(picture, x, 25))).toEqual([
    [255, 255, 255, 255],
    [0, 255, 0, 255],
    [255, 0, 0, 255],
  ])
})

test('a later font of a list fills in when a new text needs it', async () => {
  canvas = await mountCanvas('WebGLRenderer', 400, 100)
  let release
  const held = new Promise((resolve) => (release = resolve))
  const realFetch = fetch
  vi.spyOn(window, 'fetch').mockImplementation((url) =>
    String(url).includes('late') ? held.then(() => realFetch(url)) : realFetch(url),
  )
  const font = [await loadFont(BLOCKS), `${FONTS.hebrew}?late`]
  const onMissing = vi.fn()
  const textOf = (text) => (
    <Text3D font={font} fontSize={100} onMissing={onMissing}>
      {text}
    </Text3D>
  )
  await show(textOf('a'))
  await show(textOf('aש'))
  const before = inkOf(canvas.frame())
  expect(before).toBeCloseTo(3000, -2.5)
  release()
  await canvas.until(() => inkOf(canvas.frame()) > before + 500)
  expect(onMissing).not.toHaveBeenCalled()
})

test("a character from the system's fonts is named, and leaves its room empty", async () => {
  canvas = await mountCanvas('WebGLRenderer', 400, 100)
  const font = await loadFont(BLOCKS)
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const ref = createRef()
  await show(
    <Text3D ref={ref} font={font} size={2}>
      a😀a
    </Text3D>,
  )
  expect(ref.current.geometry.boundingBox.getSize(new Vector3()).x).toBeGreaterThan(2.1)
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringContaining('no prop size. Use fontSize.'),
    expect.stringContaining('No listed font has an outline for 😀'),
  ])
})
