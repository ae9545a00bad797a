import { Outline } from '../field/outline.ts'
import type { Point } from '../outline/contours.ts'
import type { GlyphPicture } from './paint-picture.ts'

/** In texels: how far a point that is left out may lie from the line that takes its place. */
const TOLERANCE = 0.08
/** The most points that one line stands for, which bounds the work of checking it. */
const LONGEST_LINE = 64

/**
 * Marching squares. The side from texel `i` to the one on its right is numbered `2 i`, and to the one below `2 i + 1`.
 * For each side that the edge of the ink crosses, gives the side that it crosses next.
 */
function linkSides(isInk: (texel: number) => boolean, width: number, height: number): Map<number, number> {
  const links = new Map<number, number>()
  for (let y = 0; y < height - 1; y++) {
    for (let at = y * width; at < (y + 1) * width - 1; at++) {
      const first = isInk(at)
      if (first === isInk(at + 1) && first === isInk(at + width) && first === isInk(at + width + 1)) continue
      // Clockwise around the square, each side after the corner that it starts at.
      const corners = [at, at + 1, at + width + 1, at + width].map(isInk)
      const sides = [2 * at, 2 * (at + 1) + 1, 2 * (at + width), 2 * at + 1]
      for (let from = 0; from < 4; from++) {
        if (!corners[from] || corners[(from + 1) % 4]) continue
        let to = from + 1
        while (!corners[(to + 1) % 4]) to++
        links.set(sides[from], sides[to % 4])
      }
    }
  }
  return links
}

function isStraight(points: readonly Point[], from: number, to: number): boolean {
  const [startX, startY] = points[from]
  const [dx, dy] = [points[to][0] - startX, points[to][1] - startY]
  const most = TOLERANCE * Math.hypot(dx, dy)
  for (let i = from + 1; i < to; i++) {
    if (Math.abs((points[i][0] - startX) * dy - (points[i][1] - startY) * dx) >= most) return false
  }
  return true
}

function withoutStraightRuns(points: readonly Point[]): Point[] {
  const kept = [points[0]]
  let from = 0
  for (let to = 2; to < points.length; to++) {
    if (to - from <= LONGEST_LINE && isStraight(points, from, to)) continue
    from = to - 1
    kept.push(points[from])
  }
  return [...kept, points[points.length - 1]]
}

/** The contours, in font units, of where a picture is at least half as opaque as it gets. */
export function traceSilhouette({ data, width, height, left, top, texelsPerUnit, kind }: GlyphPicture): Outline {
  const rows = kind === 'foregroundPicture' ? height / 2 : height
  const alphaAt = (texel: number): number => data[4 * texel + 3]
  let greatest = 0
  for (let texel = 0; texel < width * rows; texel++) greatest = Math.max(greatest, alphaAt(texel))
  // Between two whole numbers, so that no crossing lies on a texel.
  const level = Math.floor(greatest / 2) + 0.5

  const crossingOf = (side: number): Point => {
    const texel = side >> 1
    const isDown = side % 2 === 1
    const share = (level - alphaAt(texel)) / (alphaAt(texel + (isDown ? width : 1)) - alphaAt(texel))
    return [(texel % width) + 0.5 + (isDown ? 0 : share), Math.floor(texel / width) + 0.5 + (isDown ? share : 0)]
  }

  const outline = new Outline()
  const links = linkSides((texel) => alphaAt(texel) > level, width, rows)
  for (const start of links.keys()) {
    const points: Point[] = []
    let side = start
    for (let next = links.get(side); next !== undefined; next = links.get(side)) {
      points.push(crossingOf(side))
      links.delete(side)
      side = next
    }
    for (const [i, [x, y]] of withoutStraightRuns(points).entries()) {
      outline[i === 0 ? 'moveTo' : 'lineTo'](left + x / texelsPerUnit, top + y / texelsPerUnit)
    }
  }
  return outline
}
