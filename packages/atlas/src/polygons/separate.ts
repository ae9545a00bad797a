import {
  angleBetween,
  distance,
  distanceToSegment,
  forEachNearSegments,
  leftNormal,
  moved,
  type Point,
  rotated,
  type Segment,
} from './plane.ts'
import { type Contour, LEAST_DETAIL, type Vertex } from './polygon.ts'

/** In ems. A point that is nearer to another edge touches it. */
export const TOUCHING = LEAST_DETAIL / 4

interface Edge extends Segment {
  readonly bend: number
}

/** Where contours touch. */
interface Touches {
  /** For a point, another in the same place that stands for it. */
  readonly twins: Map<Point, Point>
  /** For an edge, the points that lie on it. */
  readonly stops: Map<Edge, Point[]>
}

function standIn(twins: Touches['twins'], point: Point): Point {
  const twin = twins.get(point)
  return twin ? standIn(twins, twin) : point
}

function findTouches(edges: readonly Edge[]): Touches {
  const twins = new Map<Point, Point>()
  const stops = new Map<Edge, Point[]>()
  const check = (point: Point, edge: Edge): void => {
    if (distance(point, edge.from) < TOUCHING) {
      const [first, second] = [standIn(twins, point), standIn(twins, edge.from)]
      if (first !== second) twins.set(first, second)
    } else if (distance(point, edge.to) >= TOUCHING && distanceToSegment(edge, point) < TOUCHING) {
      stops.set(edge, [...(stops.get(edge) ?? []), point])
    }
  }
  forEachNearSegments(edges, TOUCHING, (a, b) => {
    check(a.from, b)
    check(b.from, a)
  })
  return { twins, stops }
}

/** The edges that leave each point, after they are cut wherever they are touched. */
function edgesByStart(edges: readonly Edge[], { twins, stops }: Touches): Map<Point, Edge[]> {
  const byStart = new Map<Point, Edge[]>()
  for (const edge of edges) {
    const inOrder = (stops.get(edge) ?? []).sort((a, b) => distance(edge.from, a) - distance(edge.from, b))
    const points = [...new Set([edge.from, ...inOrder, edge.to].map((point) => standIn(twins, point)))]
    points.slice(1).forEach((to, i) => {
      const from = points[i]
      byStart.set(from, [...(byStart.get(from) ?? []), { from, to, bend: edge.bend / (points.length - 1) }])
    })
  }
  return byStart
}

const turnBetween = (a: Edge, b: Edge): number => angleBetween(leftNormal(a.from, a.to), leftNormal(b.from, b.to))

/** Walks round one piece of ink. Where there is a choice it turns furthest left, and draws the corner back into the ink. */
function walk(first: Edge, byStart: Map<Point, Edge[]>, walked: Set<Edge>): Contour {
  const contour: Vertex[] = []
  let edge = first
  do {
    const arriving = edge
    const leaving = byStart.get(arriving.to)!
    edge = leaving
      .filter((each) => !walked.has(each))
      .reduce((best, each) => (turnBetween(arriving, each) > turnBetween(arriving, best) ? each : best))
    walked.add(edge)
    const inwards = rotated(leftNormal(arriving.from, arriving.to), turnBetween(arriving, edge) / 2)
    contour.push({ ...moved(edge.from, inwards, leaving.length > 1 ? LEAST_DETAIL / 2 : 0), bend: edge.bend })
  } while (edge !== first)
  return contour
}

/** Parts contours where they touch in a point. Extruded, four walls would meet there in one edge. */
export function separate(contours: readonly Contour[]): readonly Contour[] {
  const edges = contours.flatMap((contour) =>
    contour.map((from, i): Edge => ({ from, to: contour[(i + 1) % contour.length], bend: from.bend })),
  )
  const touches = findTouches(edges)
  if (touches.twins.size + touches.stops.size === 0) return contours

  const byStart = edgesByStart(edges, touches)
  const walked = new Set<Edge>()
  const separated: Contour[] = []
  for (const edge of [...byStart.values()].flat()) if (!walked.has(edge)) separated.push(walk(edge, byStart, walked))
  return separated
}
