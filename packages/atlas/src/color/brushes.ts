import { invert, type Matrix } from '../outline/matrix.ts'
import type { Brush, ColorLine, Gradient, PaintColor, Pixels } from './paint-graph.ts'

/** Writes the premultiplied RGBA of the pixel whose centre is at a point. */
export type Shader = (x: number, y: number, color: Float32Array) => void
/** Where on its colour line a point of a gradient is, if the gradient reaches it. */
type Locator = (x: number, y: number) => number | undefined

/** The most samples of a bitmap along each side of a pixel. */
const MOST_SAMPLES = 4

/** `foreground` is the grey level that stands for the text's colour. */
export function resolveColor({ rgba, isForeground }: PaintColor, foreground: number): readonly number[] {
  return isForeground ? [foreground, foreground, foreground, rgba[3]] : rgba
}

function locateOnLine([x0, y0, x1, y1, x2, y2]: readonly number[]): Locator {
  // The colour is the same along the direction from the first point to the third.
  const [alongX, alongY] = [x2 - x0, y2 - y0]
  const span = (x1 - x0) * alongY - (y1 - y0) * alongX
  return (x, y) => (span === 0 ? undefined : ((x - x0) * alongY - (y - y0) * alongX) / span)
}

/** Of the circles between the two and beyond them, the last that passes through the point and has a radius. */
function locateOnCone([x0, y0, r0, x1, y1, r1]: readonly number[]): Locator {
  const [dx, dy, dr] = [x1 - x0, y1 - y0, r1 - r0]
  const a = dx * dx + dy * dy - dr * dr
  const isTangent = Math.abs(a) <= 1e-6 * dr * dr
  return (x, y) => {
    // Such a circle's place t solves a t² − 2 b t + c = 0.
    const b = (x - x0) * dx + (y - y0) * dy + r0 * dr
    const c = (x - x0) * (x - x0) + (y - y0) * (y - y0) - r0 * r0
    if (isTangent) return b !== 0 && r0 + (dr * c) / (2 * b) >= 0 ? c / (2 * b) : undefined
    const discriminant = b * b - a * c
    if (discriminant < 0) return undefined
    const spread = Math.sqrt(discriminant) / Math.abs(a)
    if (r0 + dr * (b / a + spread) >= 0) return b / a + spread
    return r0 + dr * (b / a - spread) >= 0 ? b / a - spread : undefined
  }
}

function locateInSweep([centerX, centerY, start, end]: readonly number[], { extend }: ColorLine): Locator {
  return (x, y) => {
    const angle = Math.PI - Math.atan2(y - centerY, centerX - x)
    if (start !== end) return (angle - start) / (end - start)
    if (extend !== 'pad') return undefined
    return angle < start ? -Infinity : Infinity
  }
}

const LOCATORS = { linear: locateOnLine, radial: locateOnCone, sweep: locateInSweep }

/** Brings a place into the stretch that has stops. */
function extended(place: number, first: number, last: number, extend: ColorLine['extend']): number {
  if (extend === 'pad') return place
  const lengths = (place - first) / (last - first)
  const share = extend === 'repeat' ? lengths - Math.floor(lengths) : Math.abs(lengths - 2 * Math.round(lengths / 2))
  return first + share * (last - first)
}

function shadeGradient({ kind, geometry, line }: Gradient, inverse: Matrix, foreground: number): Shader | undefined {
  const { stops } = line
  if (stops.length === 0) return undefined
  const offsets = Float64Array.from(stops, (stop) => stop.offset)
  const colors = Float32Array.from(stops.flatMap((stop) => resolveColor(stop, foreground)))
  const lastStop = stops.length - 1
  const extend = lastStop === 0 ? 'pad' : line.extend
  if (extend !== 'pad' && offsets[0] === offsets[lastStop]) return undefined
  const locate = LOCATORS[kind](geometry, line)
  const [xx, yx, xy, yy, dx, dy] = inverse
  // The first stop past the place. It is kept, since the next pixel is seldom far from this one.
  let next = 0
  return (x, y, color) => {
    const found = locate(xx * x + xy * y + dx, yx * x + yy * y + dy)
    if (found === undefined) return void color.fill(0)
    const place = extended(found, offsets[0], offsets[lastStop], extend)
    while (next > 0 && offsets[next - 1] > place) next--
    while (next <= lastStop && offsets[next] <= place) next++
    const before = Math.max(next - 1, 0)
    const after = Math.min(next, lastStop)
    const share = before === after ? 0 : (place - offsets[before]) / (offsets[after] - offsets[before])
    // As in Chromium, sRGB is interpolated before it is premultiplied.
    const alpha = colors[4 * before + 3] * (1 - share) + colors[4 * after + 3] * share
    for (let c = 0; c < 3; c++)
      color[c] = (colors[4 * before + c] * (1 - share) + colors[4 * after + c] * share) * alpha
    color[3] = alpha
  }
}

/** Adds a bilinear sample of an image, times `weight`. Its edges go on outside it. */
function addSample({ data, width, height }: Pixels, x: number, y: number, weight: number, color: Float32Array): void {
  const column = Math.min(Math.max(x - 0.5, 0), width - 1)
  const row = Math.min(Math.max(y - 0.5, 0), height - 1)
  const across = column - Math.floor(column)
  const down = row - Math.floor(row)
  const at = 4 * (Math.floor(row) * width + Math.floor(column))
  const right = across > 0 ? 4 : 0
  const below = down > 0 ? 4 * width : 0
  for (let c = 0; c < 4; c++) {
    const upper = data[at + c] * (1 - across) + data[at + right + c] * across
    const lower = data[at + below + c] * (1 - across) + data[at + below + right + c] * across
    color[c] += (upper * (1 - down) + lower * down) * weight
  }
}

function shadeImage(image: Pixels, [xx, yx, xy, yy, dx, dy]: Matrix): Shader {
  // Rounding must not blur an image that is painted at its own size.
  const count = Math.min(Math.ceil(Math.abs(xx) - 0.01) || 1, MOST_SAMPLES)
  const weight = 1 / (255 * count * count)
  return (x, y, color) => {
    color.fill(0)
    for (let row = 0; row < count; row++) {
      const atY = y - 0.5 + (row + 0.5) / count
      for (let column = 0; column < count; column++) {
        const atX = x - 0.5 + (column + 0.5) / count
        addSample(image, xx * atX + xy * atY + dx, yx * atX + yy * atY + dy, weight, color)
      }
    }
  }
}

/** The shader of a brush whose space `matrix` maps to pixels, or undefined if it paints nothing. */
export function createShader(
  brush: Exclude<Brush, { kind: 'solid' }>,
  matrix: Matrix,
  foreground: number,
): Shader | undefined {
  const inverse = invert(matrix)
  if (!inverse) return undefined
  return brush.kind === 'image' ? shadeImage(brush.decode(), inverse) : shadeGradient(brush, inverse, foreground)
}
