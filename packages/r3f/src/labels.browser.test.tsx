import { mountCanvas } from '@letterfield/testing/canvas'
import { FONTS } from '@letterfield/testing/fonts'
import { inkOf, pixelAt } from '@letterfield/testing/picture'
import { createRef } from 'react'
import { afterEach, expect, test, vi } from 'vitest'
import { Span } from './span.ts'
import { TextBatch } from './text-batch.tsx'
import { Text } from './text.tsx'

const LABEL = { font: FONTS.ralewayBlack, fontSize: 20, billboard: true, sizeAttenuation: false }
let canvas
afterEach(() => canvas.unmount())

function clickMiddle() {
  const { left, top } = canvas.element.getBoundingClientRect()
  const at = { clientX: left + 100, clientY: top + 50, bubbles: true }
  for (const type of ['pointerdown', 'click']) canvas.element.dispatchEvent(new PointerEvent(type, at))
}

test('on demand, a batch draws until its labels have faded in, and only those that are shown take clicks', async () => {
  canvas = await mountCanvas('WebGLRenderer', 200, 100, { frameloop: 'demand' })
  canvas.state().events.connect(canvas.element)
  const [clicked, placed] = [vi.fn(), vi.fn()]
  const labels = (winner) => (
    <TextBatch declutter={{ margin: 4 }} onPlacement={placed}>
      {['red', 'blue'].map((name) => (
        <Text
          key={name}
          {...LABEL}
          backgroundColor={name}
          fillOpacity={0}
          priority={Number(name === winner)}
          onClick={() => clicked(name)}
        >
          Hoes
        </Text>
      ))}
    </TextBatch>
  )
  const { gl } = canvas.state()
  const middle = new Uint8Array(4)
  const render = gl.render.bind(gl)
  gl.render = (...args) => {
    render(...args)
    gl.getContext().readPixels(100, 50, 1, 1, gl.getContext().RGBA, gl.getContext().UNSIGNED_BYTE, middle)
  }
  for (const [winner, color] of [
    ['blue', '0,0,255,255'],
    ['red', '255,0,0,255'],
  ]) {
    await canvas.render(labels(winner))
    await canvas.until(() => middle.join() === color && canvas.state().internal.frames === 0)
    clickMiddle()
    expect(clicked.mock.calls.splice(0)).toEqual([[winner]])
  }
  expect(placed).toHaveBeenCalledTimes(2)
})

test('occluders may be refs, and a span highlights', async () => {
  canvas = await mountCanvas('WebGLRenderer', 200, 100)
  const [wall, text] = [createRef(), createRef()]
  const shown = []
  const scene = (x) => (
    <>
      <Text
        ref={text}
        {...LABEL}
        fillOpacity={0}
        occlusion="anchor"
        occluders={[wall]}
        onPlacement={({ isShown }) => shown.push(isShown)}
      >
        <Span backgroundColor="lime">Hoes</Span>
      </Text>
      <mesh ref={wall} visible={false} position={[x, 0, 50]}>
        <planeGeometry args={[4, 4]} />
      </mesh>
    </>
  )
  await canvas.render(scene(10))
  await canvas.until(() => pixelAt(canvas.frame(), 100, 50).join() === '0,255,0,255')
  await canvas.render(scene(0))
  await canvas.until(() => inkOf(canvas.frame()) === 0 && shown.length === 2)
  expect(shown).toEqual([true, false])
})
