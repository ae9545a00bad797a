import type { Point, Polyline } from '../polyline.ts'

/** The straight lines for each curve of a shape. */
const CURVE_DIVISIONS = 32

type Points = readonly { x: number; y: number }[]

/** An area with holes, such as a `THREE.Shape` from `textToShapes`. */
export interface PlotShape {
  extractPoints(divisions: number): { shape: Points; holes: readonly Points[] }
}

/** What `toSVG` and `toGcode` write: lines, the edges of shapes, or both. */
export type Drawing = readonly (Polyline | PlotShape)[]

export function isShape(item: Polyline | PlotShape): item is PlotShape {
  return typeof (item as Partial<PlotShape> | null)?.extractPoints === 'function'
}

export function isClosed(line: Polyline): boolean {
  const last = line[line.length - 1]
  return line.length > 2 && line[0][0] === last[0] && line[0][1] === last[1]
}

function edgesOf(item: PlotShape): Polyline[] {
  const { shape, holes } = item.extractPoints(CURVE_DIVISIONS)
  // A part that has been cut out may shift, so its holes come first.
  return [...holes, shape].map((points) => {
    const line = points.map(({ x, y }): Point => [x, y])
    return line.length === 0 || isClosed(line) ? line : [...line, line[0]]
  })
}

/** A drawing with each shape as closed polylines. What is no drawing is left for `checkedPolylines` to refuse. */
export function polylinesOf(drawing: Drawing): readonly Polyline[] {
  if (!Array.isArray(drawing)) return drawing as readonly Polyline[]
  return (drawing as Drawing).flatMap((item) => (isShape(item) ? edgesOf(item) : [item]))
}
