import { fillContours } from './fill.ts'
import { forEachNearSegments, meetingPoint, type Point, type Segment } from './plane.ts'
import { boundsOf, type Contour, encloses, LEAST_DETAIL, type PlacedPolygons } from './polygon.ts'

/** The box of one of the things to unite, as its diagonal. */
interface Box extends Segment {
  readonly index: number
}

function boxOf({ polygons, x, y, scale }: PlacedPolygons, index: number): Box {
  const [left, bottom, right, top] = boundsOf(polygons)
  return {
    from: { x: x + left * scale, y: y + bottom * scale },
    to: { x: x + right * scale, y: y + top * scale },
    index,
  }
}

/** The contours of `placed`, in the ems of `frame` and from its origin. */
function contoursIn(frame: PlacedPolygons, placed: PlacedPolygons): Contour[] {
  const scale = placed.scale / frame.scale
  const left = (placed.x - frame.x) / frame.scale
  const bottom = (placed.y - frame.y) / frame.scale
  return placed.polygons
    .flat()
    .map((contour) => contour.map(({ x, y, bend }) => ({ x: left + x * scale, y: bottom + y * scale, bend })))
}

function isInked(contours: readonly Contour[], point: Point): boolean {
  return contours.filter((contour) => encloses(contour, point)).length % 2 === 1
}

function touch(a: PlacedPolygons, b: PlacedPolygons): boolean {
  const sides = [contoursIn(a, a), contoursIn(a, b)]
  if (sides.some((contours, side) => contours.some(([point]) => isInked(sides[1 - side], point)))) return true
  const edges = sides.flatMap((contours, side) =>
    contours.flatMap((contour) => contour.map((to, i) => ({ from: contour.at(i - 1)!, to, side }))),
  )
  let meets = false
  forEachNearSegments(edges, LEAST_DETAIL, (first, second) => {
    meets ||= first.side !== second.side && meetingPoint(first, second, LEAST_DETAIL) !== undefined
  })
  return meets
}

/** Sorts things into groups that touch, directly or through others. Both keep their order. */
function touchingGroups<Placed extends PlacedPolygons>(all: readonly Placed[]): Placed[][] {
  const largest = all.reduce((most, { scale }) => Math.max(most, scale), 0)
  const near: [number, number][] = []
  forEachNearSegments(all.map(boxOf), largest * LEAST_DETAIL, (a, b) => near.push([a.index, b.index]))

  // A disjoint-set forest.
  const parents = all.map((_, index) => index)
  const rootOf = (index: number): number => {
    let root = index
    while (parents[root] !== root) root = parents[root]
    parents[index] = root
    return root
  }
  for (const [a, b] of near) {
    if (rootOf(a) !== rootOf(b) && touch(all[a], all[b])) parents[rootOf(b)] = rootOf(a)
  }
  const groups = new Map<number, Placed[]>()
  all.forEach((placed, index) => {
    const root = rootOf(index)
    if (!groups.has(root)) groups.set(root, [])
    groups.get(root)!.push(placed)
  })
  return [...groups.values()]
}

/** Makes one of each group of things that touch. It takes the place, and all but the polygons, of the group's first. */
export function unite<Placed extends PlacedPolygons>(all: readonly Placed[]): Placed[] {
  return touchingGroups(all.filter(({ polygons }) => polygons.length > 0)).map((group) => {
    const [first] = group
    if (group.length === 1) return first
    return { ...first, polygons: fillContours(group.flatMap((placed) => contoursIn(first, placed))) }
  })
}
