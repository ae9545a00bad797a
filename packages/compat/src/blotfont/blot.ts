import { checkTextPoints, type Polyline } from '@letterfield/stroke'

// Blot hands this to a program as a parameter, which a bundle pasted into it sees and `globalThis` does not hold.
declare const drawLines: ((polylines: Polyline[]) => void) | undefined

let collecting: { polylines: Polyline[]; points: number } | undefined

/** Sends polylines to Blot, if it is there, or to the `collect` that is running. */
export function draw(polylines: Polyline[]): void {
  if (collecting) {
    for (const line of polylines) {
      checkTextPoints((collecting.points += line.length))
      collecting.polylines.push(line)
    }
  } else if (typeof drawLines === 'function' && polylines.length > 0) drawLines(polylines)
}

/** Draws in one call all that `work` draws, and returns it. Glyphs that are functions have no other way to report. */
export function collect(work: () => void): Polyline[] {
  const outer = collecting
  const { polylines } = (collecting = { polylines: [], points: 0 })
  try {
    work()
  } finally {
    collecting = outer
  }
  draw(polylines)
  return polylines
}
