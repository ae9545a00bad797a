import { createRoot, events, extend, type RenderProps, type RootState } from '@react-three/fiber'
import { act, type ReactNode } from 'react'
import * as THREE from 'three'
import type { Picture } from './picture.ts'
import { type Backend, capture, createRenderer } from './stage.ts'

/** A mounted React Three Fiber canvas. */
interface TestCanvas {
  readonly element: HTMLCanvasElement
  state(): RootState
  render(children: ReactNode): Promise<void>
  /** Lets React work, on whatever suspended say, until a condition holds. */
  until(condition: () => unknown): Promise<void>
  /** Runs one frame, and returns what it drew. */
  frame(): Picture
  unmount(): Promise<void>
}

/** A canvas on which a unit is a pixel and the origin is in the middle. It draws a frame only when it is told to. */
export async function mountCanvas(
  backend: Backend,
  width: number,
  height: number,
  options: RenderProps<HTMLCanvasElement> = {},
): Promise<TestCanvas> {
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })
  extend(THREE as never)
  const element = document.body.appendChild(document.createElement('canvas'))
  const root = await createRoot(element).configure({
    gl: await createRenderer(backend, element),
    size: { width, height, top: 0, left: 0 },
    camera: { position: [0, 0, 100] },
    ...{ events, orthographic: true, flat: true, dpr: 1, frameloop: 'never' },
    ...options,
  })
  const store = await act(async () => root.render(null))
  return {
    element,
    state: store.getState,
    render: async (children) => void (await act(async () => root.render(children))),
    async until(condition) {
      while (!condition()) await act(() => new Promise((resolve) => setTimeout(resolve, 20)))
    },
    frame() {
      store.getState().advance(performance.now())
      return capture(element)
    },
    async unmount() {
      await act(async () => root.unmount())
      element.remove()
    },
  }
}
