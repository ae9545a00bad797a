import { findContacts, SEAM_WIDTH, type Contacts } from './contacts.ts'
import { flatten } from './flatten.ts'
import { Loops, SAME_POINT } from './loops.ts'
import type { Outline } from './outline.ts'

/** Each point moves by up to this many texels, so that no point lies exactly on another's edge. */
const JITTER = 1e-6
/** Where along a piece to look for ink. Another contour often touches its middle, but never its golden section. */
const PROBE_AT = 0.381966
/** Past these, a glyph is taken to be damaged: the work would grow with their squares. */
const MAX_SEGMENTS = 100_000
const MAX_CHAINS = 10_000

/** A stretch of the boundary between two places where contours meet: x, y and bulge of each point, the last included. */
type Chain = number[]

const NO_CUTS: readonly number[] = []
const contours = /* @__PURE__ */ new Loops()
const boundary = /* @__PURE__ */ new Loops()

/** Undoes the jitter, so that corners which touch are the same point again. */
const snap = (value: number): number => Math.round(value * 2048) / 2048

function jitter({ count, x, y }: Loops): void {
  // A linear congruential generator with a fixed seed: the same glyph always moves the same way.
  let state = 1
  for (let i = 0; i < count; i++) {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0
    x[i] += (state / 2 ** 31) * JITTER
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0
    y[i] += (state / 2 ** 31) * JITTER
  }
}

/** 1 if the piece of segment `i` at a point has ink on its positive side only, -1 for the other side only, or 0. */
function inkSide(loops: Loops, i: number, px: number, py: number, isSeam: boolean): number {
  const dx = loops.x[loops.next[i]] - loops.x[i]
  const dy = loops.y[loops.next[i]] - loops.y[i]
  const negativeSide = loops.winding(px, py, i) - (dy < 0 ? 1 : 0)
  const side = negativeSide === 0 ? 1 : negativeSide === -1 ? -1 : 0
  if (side === 0 || !isSeam) return side
  // Between abutting contours lies a gap of no width, and inside a spike ink of no width. Look past them.
  const step = (side * SEAM_WIDTH) / loops.length(i)
  const hasInk = loops.winding(px - dy * step, py + dx * step) !== 0
  // Of several edges that lie on each other, only the outermost counts.
  return hasInk && !loops.crosses(px, py, dy * step, -dx * step, i) ? side : 0
}

function reversed(chain: Chain): Chain {
  const result: Chain = []
  for (let at = chain.length - 3; at >= 0; at -= 3) result.push(chain[at], chain[at + 1], at ? -chain[at - 1] : 0)
  return result
}

/** The pieces that part ink from no ink, each turned to have the ink on its positive side. */
function collectChains(loops: Loops, { cuts, seams }: Contacts): Chain[] {
  const { count, x, y, bulge, next } = loops
  const chains: Chain[] = []
  let chain: Chain = []
  let side = 0
  let isSideKnown = false

  function finish(endX: number, endY: number): void {
    if (chain.length === 0) return
    chain.push(endX, endY, 0)
    chains.push(side > 0 ? chain : reversed(chain))
    chain = []
  }

  for (let i = 0; i < count; i++) {
    const dx = x[next[i]] - x[i]
    const dy = y[next[i]] - y[i]
    const stops = (cuts.size > 0 && cuts.get(i)) || NO_CUTS
    const isSeam = seams.size > 0 && seams.has(i)
    for (let piece = 0, from = 0; piece <= stops.length; piece++) {
      const to = piece < stops.length ? stops[piece] : 1
      if (piece > 0 || isSeam) isSideKnown = false
      if (stops.length === 0 || (to - from) * loops.length(i) >= SAME_POINT) {
        if (!isSideKnown) {
          finish(x[i] + dx * from, y[i] + dy * from)
          const probe = from + (to - from) * PROBE_AT
          side = inkSide(loops, i, x[i] + dx * probe, y[i] + dy * probe, isSeam)
          isSideKnown = !isSeam
        }
        if (side !== 0) chain.push(x[i] + dx * from, y[i] + dy * from, bulge[i] * (to - from) ** 2)
      }
      from = to
    }
    if (next[i] <= i) {
      finish(x[next[i]], y[next[i]])
      isSideKnown = false
    }
  }
  return chains
}

/** Joins each chain to the one that starts nearest its end. Every loop closes, whatever rounding has done. */
function linkChains(chains: Chain[], loops: Loops): void {
  loops.clear()
  for (let first = chains.pop(); first; first = chains.pop()) {
    for (let chain: Chain | undefined = first; chain;) {
      const end: number = chain.length - 3
      for (let at = 0; at < end; at += 3) loops.add(snap(chain[at]), snap(chain[at + 1]), chain[at + 2])
      const endX: number = chain[end]
      const endY: number = chain[end + 1]
      let nearest = -1
      let gap = (first[0] - endX) ** 2 + (first[1] - endY) ** 2
      for (let i = 0; i < chains.length; i++) {
        const distance = (chains[i][0] - endX) ** 2 + (chains[i][1] - endY) ** 2
        if (distance >= gap) continue
        gap = distance
        nearest = i
      }
      // Across a seam the gap is too small to be an edge of its own.
      if (gap > (4 * SEAM_WIDTH) ** 2) loops.add(snap(endX), snap(endY), 0)
      chain = nearest < 0 ? undefined : chains.splice(nearest, 1)[0]
    }
    loops.close()
  }
}

/**
 * The edge of the non-zero fill of some loops, free of overlaps, with the ink on the positive side. It disturbs the
 * loops, and the next call overwrites the result. Undefined if they are absurdly tangled.
 */
export function removeOverlaps(loops: Loops): Loops | undefined {
  if (loops.count > MAX_SEGMENTS) return undefined
  jitter(loops)
  const contacts = findContacts(loops)
  const chains = contacts && collectChains(loops, contacts)
  if (!chains || chains.length > MAX_CHAINS) return undefined
  linkChains(chains, boundary)
  return boundary
}

/** The same for an outline, whose points are multiplied by `scale`, less `left` and `top`. */
export function traceBoundary(outline: Outline, scale: number, left: number, top: number): Loops | undefined {
  flatten(outline, scale, left, top, contours)
  return removeOverlaps(contours)
}
