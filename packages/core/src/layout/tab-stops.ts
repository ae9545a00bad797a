/** Evenly spaced stops, counted from the block's start edge. Lengths are layout units. */
export interface TabStops {
  readonly interval: number
  /** As in CSS, a stop that is nearer than this is passed over. */
  readonly leastAdvance: number
}

/** Breaking and measuring add up a position in different orders, and must choose the same stop despite rounding. */
const ROUNDING = 1 - 1e-9

/** The advance of a tab that starts at `position` from the block's start edge. */
export function tabAdvance({ interval, leastAdvance }: TabStops, position: number): number {
  if (interval <= 0) return 0
  const toNextStop = (Math.floor(position / interval) + 1) * interval - position
  return toNextStop < leastAdvance * ROUNDING ? toNextStop + interval : toNextStop
}
