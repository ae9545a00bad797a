import * as hb from 'harfbuzzjs'
import type { GlyphFrame } from './msdfgen.ts'

/** Closed contours of `[x, y]` points, in pixels from the pen, y down. */
type Polygons = number[][][]

/** How far a magnified field is from the exact fill. Counts are samples. */
interface FillComparison {
  ink: number
  wrong: number
  /** The greatest distance in pixels from a wrong sample to a true edge. */
  worst: number
}

const CURVE_STEPS = 32

function pointOnCurve(controls: number[][], t: number): number[] {
  if (controls.length === 1) return controls[0]
  const between = controls
    .slice(1)
    .map(([x, y], i) => [controls[i][0] * (1 - t) + x * t, controls[i][1] * (1 - t) + y * t])
  return pointOnCurve(between, t)
}

/** A font opened through harfbuzzjs's own interface, which letterfield does not use. */
export function referenceFont(bytes: Uint8Array, axes: Record<string, number> = {}): hb.Font {
  const font = new hb.Font(new hb.Face(new hb.Blob(bytes.slice().buffer)))
  font.setVariations(Object.entries(axes).map(([tag, value]) => new hb.Variation(tag, value)))
  return font
}

/** A glyph's contours as fine polygons, at `scale` pixels for each font unit. */
export function glyphPolygons(font: hb.Font, glyph: number, scale: number): Polygons {
  const polygons: Polygons = []
  for (const { type, values } of font.glyphToJson(glyph)) {
    if (type === 'Z') continue
    const points = values.flatMap((value, i) => (i % 2 ? [] : [[value * scale, -values[i + 1] * scale]]))
    if (type === 'M') polygons.push([])
    const polygon = polygons.at(-1)!
    const controls = [polygon.at(-1)!, ...points]
    if (points.length === 1) polygon.push(points[0])
    else for (let step = 1; step <= CURVE_STEPS; step++) polygon.push(pointOnCurve(controls, step / CURVE_STEPS))
  }
  return polygons
}

/** The non-zero fill at the centres of `zoom` by `zoom` samples in each pixel: 1 for ink. */
export function exactFill(polygons: Polygons, { left, top, width, height }: GlyphFrame, zoom: number): Uint8Array {
  const [columns, rows] = [width * zoom, height * zoom]
  const steps = new Int16Array(columns * rows)
  for (const polygon of polygons) {
    const points = polygon.map(([x, y]) => [(x - left) * zoom - 0.5, (y - top) * zoom - 0.5])
    for (const [i, [x0, y0]] of points.entries()) {
      const [x1, y1] = points[(i + 1) % points.length]
      for (let row = Math.max(Math.ceil(Math.min(y0, y1)), 0); row < Math.min(Math.max(y0, y1), rows); row++) {
        const column = Math.max(Math.ceil(x0 + ((x1 - x0) * (row - y0)) / (y1 - y0)), 0)
        if (column < columns) steps[row * columns + column] += Math.sign(y1 - y0)
      }
    }
  }
  const fill = new Uint8Array(steps.length)
  for (let i = 0, winding = 0; i < steps.length; i++) {
    winding = (i % columns ? winding : 0) + steps[i]
    fill[i] = winding ? 1 : 0
  }
  return fill
}

/** What a shader fills at the same samples: where the median of bilinear RGB is over one half. */
export function fieldFill(
  rgba: Uint8Array,
  { width, height }: { width: number; height: number },
  zoom: number,
): Uint8Array {
  const fill = new Uint8Array(width * height * zoom * zoom)
  for (let row = 0, i = 0; row < height * zoom; row++) {
    const y = Math.min(Math.max((row + 0.5) / zoom - 0.5, 0), height - 1)
    const [y0, y1, v] = [Math.floor(y), Math.ceil(y), y % 1]
    for (let column = 0; column < width * zoom; column++, i++) {
      const x = Math.min(Math.max((column + 0.5) / zoom - 0.5, 0), width - 1)
      const x0 = Math.floor(x)
      const x1 = Math.ceil(x)
      const u = x - x0
      let votes = 0
      for (let c = 0; c < 3; c++) {
        const upper = rgba[4 * (y0 * width + x0) + c] * (1 - u) + rgba[4 * (y0 * width + x1) + c] * u
        const lower = rgba[4 * (y1 * width + x0) + c] * (1 - u) + rgba[4 * (y1 * width + x1) + c] * u
        if (upper * (1 - v) + lower * v > 127.5) votes++
      }
      fill[i] = votes >= 2 ? 1 : 0
    }
  }
  return fill
}

/** The specks and pinholes in a fill: patches of wrong samples that touch no right sample of their own kind. */
export function countSpecks(actual: Uint8Array, exact: Uint8Array, columns: number): number {
  const steps = [-columns, 0, columns].flatMap((step) => [step - 1, step, step + 1])
  const seen = new Uint8Array(actual.length)
  let specks = 0
  for (let start = 0; start < actual.length; start++) {
    if (seen[start] || actual[start] === exact[start]) continue
    const patch = new Set([start])
    let isJoined = false
    for (const at of patch) {
      seen[at] = 1
      for (const next of steps.map((step) => at + step).filter((next) => actual[next] === actual[start])) {
        if (exact[next] === actual[next]) isJoined = true
        else patch.add(next)
      }
    }
    if (!isJoined) specks++
  }
  return specks
}

/** Compares two fills that are `columns` samples wide. Distances are looked for up to two pixels. */
export function compareFills(actual: Uint8Array, exact: Uint8Array, columns: number, zoom: number): FillComparison {
  const result = { ink: 0, wrong: 0, worst: 0 }
  for (let i = 0; i < exact.length; i++) {
    result.ink += exact[i]
    if (actual[i] === exact[i]) continue
    result.wrong++
    let nearest = 2 * zoom
    for (let ring = 1; ring < nearest; ring++) {
      for (let dy = -ring; dy <= ring; dy++) {
        for (let dx = -ring; dx <= ring; dx += Math.abs(dy) === ring ? 1 : 2 * ring) {
          if ((exact[i + dy * columns + dx] ?? 0) !== exact[i]) nearest = Math.min(nearest, Math.hypot(dx, dy))
        }
      }
    }
    // The edge lies between the last sample on this side and the first on the other.
    result.worst = Math.max(result.worst, (nearest - 0.5) / zoom)
  }
  return result
}
