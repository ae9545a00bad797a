export type Context2D = OffscreenCanvasRenderingContext2D | CanvasRenderingContext2D

/** Why no canvas can be read, as clauses for a message. */
export const CANVAS_FAULTS = {
  absent: 'there is no 2D canvas (neither OffscreenCanvas nor a <canvas> element)',
  scrambled: 'this browser hides the pixels of a canvas to resist fingerprinting',
}

export type CanvasFault = keyof typeof CANVAS_FAULTS

const PROBE_COLOR = [40, 120, 200, 255]
const PROBE_SIDE = 4
/** Milder protections change only the lowest bits of some pixels, which harms no glyph. */
const PROBE_TOLERANCE = 8

let isScrambled: boolean | undefined

function createContext(width: number, height: number): Context2D | null {
  const settings: CanvasRenderingContext2DSettings = { willReadFrequently: true }
  if (typeof OffscreenCanvas !== 'undefined') {
    const context = new OffscreenCanvas(width, height).getContext('2d', settings)
    if (context) return context
  }
  // A simulated DOM has the element without this class, and may log an error when it is asked for a context.
  if (typeof document === 'undefined' || typeof CanvasRenderingContext2D === 'undefined') return null
  const element: HTMLCanvasElement = Object.assign(document.createElement('canvas'), { width, height })
  return element.getContext('2d', settings)
}

/** Firefox with `privacy.resistFingerprinting`, and so Tor Browser, answers `getImageData` with noise or with white. */
function readsBackFill(context: Context2D): boolean {
  context.fillStyle = `rgb(${PROBE_COLOR.slice(0, 3).join()})`
  context.fillRect(0, 0, PROBE_SIDE, PROBE_SIDE)
  try {
    const { data } = context.getImageData(0, 0, PROBE_SIDE, PROBE_SIDE)
    return data.every((value, i) => Math.abs(value - PROBE_COLOR[i % 4]) <= PROBE_TOLERANCE)
  } catch {
    // An extension may refuse the call instead.
    return false
  }
}

/** A new, clear 2D canvas whose `getImageData` gives what was drawn, or the reason why there is none. */
export function readableCanvas(width: number, height: number): Context2D | CanvasFault {
  if (isScrambled === undefined) {
    const probe = createContext(PROBE_SIDE, PROBE_SIDE)
    if (!probe) return 'absent'
    isScrambled = !readsBackFill(probe)
  }
  if (isScrambled) return 'scrambled'
  return createContext(width, height) ?? 'absent'
}
