import { act, createRoot, extend } from '@react-three/fiber'
import { parseStrokeFont, strokeText } from '@letterfield/stroke'
import { expectPicture } from '@letterfield/testing/expect-picture'
import { inkOf, paintFinely } from '@letterfield/testing/picture'
import { BACKENDS, capture, createRenderer } from '@letterfield/testing/stage'
import { createRef, StrictMode } from 'react'
import { Box3, Group, Raycaster, Vector3 } from 'three'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { StrokeText } from './stroke-text.tsx'

const [WIDTH, HEIGHT] = [320, 160]
globalThis.IS_REACT_ACT_ENVIRONMENT = true
extend({ Group })

const alphaOf = ({ data }) => data.filter((_, i) => i % 4 === 3)

/** The polylines as Chromium's canvas strokes them, with the origin in the middle. */
function stroked(polylines, lineWidth) {
  return paintFinely(WIDTH, HEIGHT, (context) => {
    Object.assign(context, { lineWidth, lineCap: 'round', lineJoin: 'round' }).transform(
      1,
      0,
      0,
      -1,
      WIDTH / 2,
      HEIGHT / 2,
    )
    for (const line of polylines) line.forEach(([x, y], i) => (i ? context.lineTo(x, y) : context.moveTo(x, y)))
    context.stroke()
  })
}

function expectSame(actual, expected) {
  const alpha = alphaOf(expected)
  expect(alphaOf(actual).filter((value, i) => Math.abs(value - alpha[i]) > 110).length).toBe(0)
  expectPicture(actual, expected, { summed: 0.03, channels: 'alpha' })
}

// At fontSize 60 a grid unit is 10 pixels.
const font = parseStrokeFont({ L: 'f$6,l$90,f$4,mv$-6:0,to$-6:-5', o: 'arc$300:2,f$2,r$150,f$1.9', '.': 'f$0,f$0' })
const atOrigin = { font, fontSize: 60, anchorX: 'left', anchorY: 'top-baseline' }

describe.each(BACKENDS)('%s', (backend) => {
  const canvas = document.createElement('canvas')
  const root = createRoot(canvas)
  const ref = createRef()
  let store

  beforeAll(async () => {
    const size = { width: WIDTH, height: HEIGHT, top: 0, left: 0 }
    await root.configure({
      gl: await createRenderer(backend, canvas),
      size,
      dpr: 1,
      orthographic: true,
      camera: { position: [0, 0, 500] },
      frameloop: 'never',
    })
  })
  afterAll(() => act(async () => root.unmount()))

  async function draw(element) {
    await act(async () => (store = root.render(<StrictMode>{element}</StrictMode>)))
    await vi.waitFor(() => act(async () => expect(ref.current?.parent).toBeTruthy()), 30_000)
    const { gl, scene, camera } = store.getState()
    gl.render(scene, camera)
    return capture(canvas)
  }

  test("it draws what a canvas draws with round caps and joins, in <Text>'s layout", async () => {
    const layout = { maxWidth: 200, textAlign: 'right', letterSpacing: 0.05 }
    for (const text of ['A', 'Waves & 38 jig', 'Hi']) {
      const expected = stroked(strokeText(text, { ...layout, size: 60, anchorX: 'center', anchorY: 'middle' }), 6)
      expectSame(
        await draw(
          <StrokeText ref={ref} fontSize={60} lineWidth="10%" {...layout}>
            {text}
          </StrokeText>,
        ),
        expected,
      )
    }
    expect(inkOf(await draw(<StrokeText ref={ref} fontSize={60} />))).toBe(0)
  })

  test('progress writes in pen order at an even speed, and uploads nothing', async () => {
    const at = (progress) =>
      draw(
        <StrokeText ref={ref} {...atOrigin} lineWidth={12} progress={progress}>
          L
        </StrokeText>,
      )
    expect(inkOf(await at(0))).toBe(0)
    const { data } = ref.current.geometry.attributes.strokeEnds
    const { version } = data
    // The strokes are 60, 40 and 50 long.
    expectSame(
      await at(30 / 150),
      stroked(
        [
          [
            [0, 0],
            [30, 0],
          ],
        ],
        12,
      ),
    )
    expectSame(
      await at(62 / 150),
      stroked(
        [
          [
            [0, 0],
            [60, 0],
            [60, 2],
          ],
        ],
        12,
      ),
    )
    expectSame(
      await at(120 / 150),
      stroked(
        [
          [
            [0, 0],
            [60, 0],
            [60, 40],
          ],
          [
            [-60, 0],
            [-60, -20],
          ],
        ],
        12,
      ),
    )
    expect(ref.current.geometry.attributes.strokeEnds.data).toBe(data)
    expect(data.version).toBe(version)
  })

  test('a translucent line is even through its curves and corners', async () => {
    const picture = await draw(
      <StrokeText ref={ref} {...atOrigin} lineWidth={8} opacity={0.5}>
        o
      </StrokeText>,
    )
    const inside = alphaOf(stroked(strokeText('o', { font, size: 60 }), 5))
    const values = alphaOf(picture).filter((_, i) => inside[i] === 255)
    expect(values.length).toBeGreaterThan(400)
    expect(values.filter((value) => Math.abs(value - 128) > 2).length / values.length).toBeLessThan(0.02)
    expect(Math.min(...values)).toBeGreaterThan(125)
  })

  test('a line thinner than a pixel fades and keeps its ink, and a dot is a disc', async () => {
    const thin = await draw(
      <StrokeText ref={ref} {...atOrigin} lineWidth={0.25} rotation-z={0.3}>
        L
      </StrokeText>,
    )
    expect(inkOf(thin) / (150 * 0.25)).toBeCloseTo(1, 1)
    const dot = await draw(
      <StrokeText ref={ref} {...atOrigin} lineWidth={20}>
        .
      </StrokeText>,
    )
    expect(inkOf(dot) / (Math.PI * 100)).toBeCloseTo(1, 1)
  })

  test('each text has its own width and progress', async () => {
    const both = await draw(
      <group>
        <StrokeText ref={ref} {...atOrigin} lineWidth={4} progress={0.2}>
          L
        </StrokeText>
        <StrokeText {...atOrigin} lineWidth={10} progress={0.4} position-y={-40}>
          L
        </StrokeText>
      </group>,
    )
    expect(inkOf(both) / (30 * 4 + Math.PI * 4 + 60 * 10 + Math.PI * 25)).toBeCloseTo(1, 1)
  })

  test('a font from a URL, missing characters, bounds, rays and clones', async () => {
    const url = `data:application/json,${encodeURIComponent('{"1":"to$2:4"}')}`
    const onMissing = vi.fn()
    await draw(
      <StrokeText key="url" ref={ref} {...atOrigin} font={url} lineWidth={2} color="red" onMissing={onMissing}>
        {1}x
      </StrokeText>,
    )
    expect(onMissing.mock.calls).toEqual([[['x']]])
    const clone = ref.current.clone()
    expect(clone.geometry).not.toBe(ref.current.geometry)
    expect(clone.material.color.getHex()).toBe(0xff0000)
    // The placeholder starts at 25, and its box ends 25 further on.
    const { min, max } = new Box3().setFromObject(clone)
    expect([min.x, min.y, max.x, max.y]).toEqual([-1, -1, 51, 41])
    const hits = (x) =>
      new Raycaster(new Vector3(x, 5, 9), new Vector3(0, 0, -1)).intersectObject(clone).map((hit) => hit.distance)
    expect([hits(20), hits(60)]).toEqual([[9], []])
    expect(ref.current.toJSON().object.userData.letterfield).toMatchObject({
      children: '1x',
      fontSize: 60,
      lineWidth: 2,
    })
  })
})
