import type { Box } from '../field/outline.ts'
import { transformBox } from '../outline/matrix.ts'
import { type Clip, type Paint, PAINT_LIMITS, PaintFault } from './paint-graph.ts'

/** The box and the number of lines and curves of a glyph's outline. A blank one has no box. */
export type ShapeMeasurer = (glyph: number) => { readonly box: Box | undefined; readonly segments: number }

/** How long each takes for a pixel, against a clip. */
const WORK = { clip: 1, group: 4, solid: 1, linear: 5, radial: 7, sweep: 12, image: 30 }

export function intersect(a: Box, b: Box): Box | undefined {
  const left = Math.max(a.left, b.left)
  const top = Math.max(a.top, b.top)
  const right = Math.min(a.right, b.right)
  const bottom = Math.min(a.bottom, b.bottom)
  return left < right && top < bottom ? { left, top, right, bottom } : undefined
}

function unite(a: Box | undefined, b: Box | undefined): Box | undefined {
  if (!a || !b) return a ?? b
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  }
}

const areaOf = ({ left, top, right, bottom }: Box): number => (right - left) * (bottom - top)

/** Measures the clips of one graph, and refuses it once they have too many segments. */
class ClipMeasurer {
  segments = 0
  readonly #measureShape: ShapeMeasurer

  constructor(measureShape: ShapeMeasurer) {
    this.#measureShape = measureShape
  }

  boxOf({ shape, matrix }: Clip): Box | undefined {
    if (typeof shape !== 'number') return transformBox(shape, matrix)
    const { box, segments } = this.#measureShape(shape)
    this.segments += segments
    if (this.segments > PAINT_LIMITS.segments) {
      throw new PaintFault(`its shapes have more than the limit of ${PAINT_LIMITS.segments} lines and curves`)
    }
    return box && transformBox(box, matrix)
  }
}

/** The box of a graph's outermost clips, or undefined if it has no area. Layout waits for it, so it looks no deeper. */
export function boundsOf(graph: readonly Paint[], measureShape: ShapeMeasurer): Box | undefined {
  const clips = new ClipMeasurer(measureShape)
  const around = (paints: readonly Paint[]): Box | undefined => {
    let bounds: Box | undefined
    for (const paint of paints) {
      if (paint.kind === 'fill') throw new PaintFault('it has a paint with no bounds')
      bounds = unite(bounds, paint.kind === 'clip' ? clips.boxOf(paint) : around(paint.children))
    }
    return bounds
  }
  const bounds = around(graph)
  return bounds && areaOf(bounds) > 0 && areaOf(bounds) < Infinity ? bounds : undefined
}

/** An estimate of the work of painting a graph. */
export interface Work {
  /** The square font units that each paint covers, times its weight. */
  readonly area: number
  readonly segments: number
}

export function workOf(graph: readonly Paint[], bounds: Box, measureShape: ShapeMeasurer): Work {
  const clips = new ClipMeasurer(measureShape)
  const inside = (paints: readonly Paint[], area: Box | undefined): number => {
    let work = 0
    for (const paint of paints) {
      const box = paint.kind === 'clip' ? clips.boxOf(paint) : area
      const covered = area && box && intersect(area, box)
      if (covered) work += areaOf(covered) * WORK[paint.kind === 'fill' ? paint.brush.kind : paint.kind]
      // What is clipped away still counts towards the limit on segments.
      if (paint.kind !== 'fill') work += inside(paint.children, covered)
    }
    return work
  }
  // The picture itself is cleared and copied out, as a group is.
  const area = areaOf(bounds) * WORK.group + inside(graph, bounds)
  return { area, segments: clips.segments }
}
