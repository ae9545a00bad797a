import { OrthographicCamera, Scene, WebGLRenderer } from 'three'
import { GLMeter } from './gl-meter.ts'
import type { Counts } from './subject.ts'

export const SIDE = 1024
/** A pixel, in the stage's units. */
export const PIXEL = 2 / SIDE

/** A black canvas that shows the square from -1 to 1. */
export class Stage {
  // The canvas is not in the document, so that the compositor takes no time from either side.
  readonly renderer = new WebGLRenderer({ preserveDrawingBuffer: true })
  readonly scene = new Scene()
  readonly camera = new OrthographicCamera(-1, 1, 1, -1, -1, 1)
  readonly #gl = this.renderer.getContext() as WebGL2RenderingContext
  readonly meter = new GLMeter(this.#gl)
  readonly #pixel = new Uint8Array(4)

  constructor() {
    this.renderer.setSize(SIDE, SIDE)
  }

  /** Submits a frame. The browser's GPU process draws it later. */
  render(): void {
    this.renderer.render(this.scene, this.camera)
  }

  /** Waits until all that was submitted is drawn, and reports what that was and how long the wait took. */
  finish(): Counts {
    const gl = this.#gl
    const start = performance.now()
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, this.#pixel)
    const rasterMs = performance.now() - start
    const { draws, quads, uploadedBytes, buffersCreated, heldBytes } = this.meter
    this.meter.reset()
    return { rasterMs, draws, quads, uploadedBytes, buffersCreated, heldBytes }
  }

  /** The pixels that white text covers, in all and in the emptiest quarter of the canvas's height. */
  ink(): Counts {
    const gl = this.#gl
    const pixels = new Uint8Array(SIDE * SIDE * 4)
    gl.readPixels(0, 0, SIDE, SIDE, gl.RGBA, gl.UNSIGNED_BYTE, pixels)
    const bands = [0, 0, 0, 0]
    for (let i = 0; i < pixels.length; i += 4) bands[Math.floor((i / pixels.length) * 4)] += pixels[i] / 255
    return { ink: bands.reduce((sum, band) => sum + band), leastInk: Math.min(...bands) }
  }
}
