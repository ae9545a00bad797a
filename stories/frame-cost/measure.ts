import { loadFont } from 'letterfield/three'
import { OrthographicCamera, type Scene, WebGLRenderer } from 'three'
import { buildScene, LETTERFIELD, TROIKA } from './build-scene.ts'
import { createFrameTimer, type FrameTimer } from './frame-timer.ts'
import { HEIGHT, type Picture, PICTURES, WIDTH } from './pictures.ts'
import { repeatDraws } from './repeat-draws.ts'

/** The milliseconds that one picture takes to draw. */
export interface Cost {
  readonly ours: number
  readonly drei: number
}

/** What has been measured so far. */
export interface Report {
  readonly gpu: string
  readonly method: FrameTimer['method']
  /** In the order of `PICTURES`. */
  readonly costs: readonly Cost[]
}

const ROUNDS = 5
/** Long enough for a clock with a step of one millisecond. */
const SHORTEST_SAMPLE_MS = 16
const MOST_REPEATS = 4096
/** How much more ink one side may have than the other. They differ in their anti-aliasing. */
const INK_TOLERANCE = 1.25

const camera = new OrthographicCamera(-WIDTH / 2, WIDTH / 2, HEIGHT / 2, -HEIGHT / 2, -1, 1)

const contextOf = (renderer: WebGLRenderer): WebGL2RenderingContext => renderer.getContext() as WebGL2RenderingContext
const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]

function gpuName(gl: WebGL2RenderingContext): string {
  const info = gl.getExtension('WEBGL_debug_renderer_info')
  return String(gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER))
}

/** Draws a scene, which also compiles its shaders, and sums its alpha. */
function inkOf(renderer: WebGLRenderer, scene: Scene): number {
  const gl = contextOf(renderer)
  const pixels = new Uint8Array(WIDTH * HEIGHT * 4)
  renderer.render(scene, camera)
  gl.readPixels(0, 0, WIDTH, HEIGHT, gl.RGBA, gl.UNSIGNED_BYTE, pixels)
  let ink = 0
  for (let i = 3; i < pixels.length; i += 4) ink += pixels[i]
  return ink
}

/** The median time of each scene. They take turns, so that a GPU that warms up or slows down favours neither. */
async function race(renderer: WebGLRenderer, timer: FrameTimer, scenes: readonly Scene[]): Promise<number[]> {
  let repeats = 1
  async function sampleEach(): Promise<number[]> {
    const times: number[] = []
    for (const scene of scenes) {
      const render = (): void => renderer.render(scene, camera)
      times.push(await timer.time(() => repeatDraws(contextOf(renderer), repeats, render)))
    }
    return times
  }
  while (repeats < MOST_REPEATS && Math.min(...(await sampleEach())) < SHORTEST_SAMPLE_MS) repeats *= 2
  const rounds: number[][] = []
  while (rounds.length < ROUNDS) rounds.push(await sampleEach())
  return scenes.map((_, i) => median(rounds.map((times) => times[i])) / repeats)
}

async function measurePicture(
  renderer: WebGLRenderer,
  timer: FrameTimer,
  picture: Picture,
  font: string,
): Promise<Cost> {
  const built = await Promise.all([LETTERFIELD, TROIKA].map((library) => buildScene(library, picture, font)))
  try {
    const scenes = built.map(({ scene }) => scene)
    const inks = scenes.map((scene) => inkOf(renderer, scene))
    const isSamePicture = Math.max(...inks) < Math.min(...inks) * INK_TOLERANCE
    if (!isSamePicture) throw new Error(`${picture.name}: the libraries drew different pictures, so no time is given.`)
    const [ours, drei] = await race(renderer, timer, scenes)
    return { ours, drei }
  } finally {
    for (const { dispose } of built) dispose()
  }
}

/** Times every picture on a canvas of its own, outside the page, and reports after each. */
export async function measure(font: string, onReport: (report: Report) => void): Promise<void> {
  // troika answers a missing font with one from the network. This throws first.
  await loadFont(font)
  const renderer = new WebGLRenderer({ alpha: true })
  try {
    renderer.setSize(WIDTH, HEIGHT)
    const gl = contextOf(renderer)
    const timer = createFrameTimer(gl)
    const costs: Cost[] = []
    for (const picture of PICTURES) {
      costs.push(await measurePicture(renderer, timer, picture, font))
      onReport({ gpu: gpuName(gl), method: timer.method, costs: [...costs] })
    }
  } finally {
    renderer.dispose()
    renderer.forceContextLoss()
  }
}
