/** What a timer can go by, in words that follow "Timed by". */
export const TIMER_METHODS = {
  query: 'GPU timer queries',
  readPixels: 'the wait until pixels can be read, as this browser has no timer queries',
}

/** Times work on a WebGL context. */
export interface FrameTimer {
  readonly method: keyof typeof TIMER_METHODS
  /** The milliseconds that what `draw` submits takes. */
  time(draw: () => void): Promise<number>
}

/** EXT_disjoint_timer_query_webgl2. */
interface TimerExtension {
  readonly TIME_ELAPSED_EXT: GLenum
  readonly GPU_DISJOINT_EXT: GLenum
}

const MOST_ATTEMPTS = 10

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve))

/** `gl.finish` does not wait in every browser. Reading a pixel does. */
function waitForPixels(gl: WebGL2RenderingContext): void {
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4))
}

async function timeByReading(gl: WebGL2RenderingContext, draw: () => void): Promise<number> {
  // The page stays responsive between samples.
  await nextTask()
  waitForPixels(gl)
  const start = performance.now()
  draw()
  waitForPixels(gl)
  return performance.now() - start
}

async function resultOf(gl: WebGL2RenderingContext, query: WebGLQuery): Promise<number> {
  while (!gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE)) {
    if (gl.isContextLost()) throw new Error('The WebGL context was lost. Measure again.')
    await nextTask()
  }
  return gl.getQueryParameter(query, gl.QUERY_RESULT) as number
}

async function timeByQuery(gl: WebGL2RenderingContext, timer: TimerExtension, draw: () => void): Promise<number> {
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const query = gl.createQuery()
    waitForPixels(gl)
    gl.beginQuery(timer.TIME_ELAPSED_EXT, query)
    draw()
    gl.endQuery(timer.TIME_ELAPSED_EXT)
    gl.flush()
    const nanoseconds = await resultOf(gl, query)
    gl.deleteQuery(query)
    // A disjoint event, such as a change of the GPU's clock, spoils the result.
    if (!gl.getParameter(timer.GPU_DISJOINT_EXT)) return nanoseconds / 1e6
  }
  throw new Error("The GPU's timer keeps being interrupted. Close other pages that draw, and measure again.")
}

/** The best timer that a context has. */
export function createFrameTimer(gl: WebGL2RenderingContext): FrameTimer {
  const extension = gl.getExtension('EXT_disjoint_timer_query_webgl2') as TimerExtension | null
  if (extension) return { method: 'query', time: (draw) => timeByQuery(gl, extension, draw) }
  return { method: 'readPixels', time: (draw) => timeByReading(gl, draw) }
}
