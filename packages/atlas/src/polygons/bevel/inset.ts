import { between, cross, dot, moved, type Point } from '../plane.ts'
import { LEAST_DETAIL } from '../polygon.ts'
import { type Facet, type Rim, SHARPEST_MITRE } from './facet.ts'

/** In radians. Sides that turn further are nearly parallel, and would meet far away. */
const MOST_TURN = 2.9
/** The cosine between two normals above which their lines cross at too flat an angle to say where. */
const NEARLY_STRAIGHT = 0.85

/** A facet that has an inner edge, among the others that have. */
interface Link {
  readonly facet: Facet
  before: Link
  after: Link
  /** How far the contour turns between it and the next link. */
  turn: number
}

/** Where the inner edges of two facets meet. */
function mitre(first: Facet, second: Facet): Point {
  const cosine = dot(first.normal, second.normal)
  if (cosine > NEARLY_STRAIGHT) {
    const sum = moved(first.normal, second.normal, 1)
    return moved(between(first.to, second.from, 0.5), sum, (first.endWidth + second.startWidth) / 2 / (1 + cosine))
  }
  const start = moved(first.to, first.normal, first.endWidth)
  const short = second.startWidth + dot(second.from, second.normal) - dot(start, second.normal)
  const direction = { x: first.normal.y, y: -first.normal.x }
  return moved(start, direction, short / dot(direction, second.normal))
}

function join(first: Link, second: Link): void {
  first.after = second
  second.before = first
  first.facet.innerTo = mitre(first.facet, second.facet)
  second.facet.innerFrom = first.facet.innerTo
}

/** The length of the inner edge along the outer one. It is negative if the mitres at its ends have passed each other. */
function innerLength({ innerFrom, innerTo, normal }: Facet): number {
  return cross(innerTo, normal) - cross(innerFrom, normal)
}

function shouldCollapse({ facet, before, turn }: Link): boolean {
  const turnWithout = before.turn + turn
  // The facet in an inner corner gets this short only if the bevel is so narrow that any mitre fits.
  const leastTurn = facet.length === 0 ? -Math.PI : -SHARPEST_MITRE
  return innerLength(facet) < LEAST_DETAIL / 2 && turnWithout < MOST_TURN && turnWithout > leastTurn
}

/** Of some links, the one whose inner edge would vanish first as the bevel grew. */
function firstToVanish(links: Iterable<Link>): Link {
  const remaining = ({ facet }: Link): number => innerLength(facet) / (facet.length + LEAST_DETAIL)
  return [...links].reduce((first, link) => (remaining(link) < remaining(first) ? link : first))
}

/**
 * Sets the inner edges of a rim by its widths. An edge that would run backwards, as on a curve that is tighter than the
 * bevel is wide, shrinks to a point instead, and its neighbours meet there.
 */
export function inset(rim: Rim): void {
  const links = rim.map((facet) => ({ facet, turn: facet.turn }) as Link)
  links.forEach((link, i) => join(link, links[(i + 1) % links.length]))

  const collapsed = new Set<Facet>()
  const waiting = new Set(links.filter(shouldCollapse))
  while (waiting.size > 0 && rim.length - collapsed.size > 3) {
    const link = firstToVanish(waiting)
    const { before, after } = link
    waiting.delete(link)
    collapsed.add(link.facet)
    before.turn += link.turn
    join(before, after)
    for (const neighbour of [before, after]) {
      if (shouldCollapse(neighbour)) waiting.add(neighbour)
      else waiting.delete(neighbour)
    }
  }

  const start = rim.findIndex((facet) => !collapsed.has(facet))
  for (let i = start + 1; i < start + rim.length; i++) {
    const facet = rim[i % rim.length]
    if (!collapsed.has(facet)) continue
    facet.innerFrom = rim[(i - 1) % rim.length].innerTo
    facet.innerTo = facet.innerFrom
  }
}
