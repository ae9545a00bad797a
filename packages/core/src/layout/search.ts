/** The index of the last item that starts at or before `position`, or 0. */
export function lastAtOrBefore(items: readonly { readonly start: number }[], position: number): number {
  let low = 0
  let high = items.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (items[middle].start <= position) low = middle
    else high = middle - 1
  }
  return low
}

/** The first index in `[from, to)` whose value is at least `value`, or `to`. The values never decrease. */
export function firstAtLeast(values: Int32Array, from: number, to: number, value: number): number {
  // Most text has one glyph for each character, which puts the answer here.
  const guess = from < to ? from + value - values[from] : from
  if (guess > from && guess < to && values[guess] >= value) {
    if (values[guess - 1] < value) return guess
    to = guess
  }
  while (from < to) {
    const middle = (from + to) >> 1
    if (values[middle] < value) from = middle + 1
    else to = middle
  }
  return from
}
