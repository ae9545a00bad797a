/** Returns a whole number from 0 up to, but not including, `limit`. */
export type Random = (limit: number) => number

/** A generator that gives the same numbers for the same seed. */
export function seeded(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1)
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
}
