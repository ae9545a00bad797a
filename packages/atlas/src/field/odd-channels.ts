// A texel of a multi-channel field has its median in two channels. The third is its odd channel, which is noted as a
// bit: 1 for red, 2 for green, 4 for blue, or 0 if all three are equal.

/** Whether the square under texels `p` and `p + 1` has different odd channels. If not, it interpolates as one channel. */
export function isMixed(odd: Uint8Array, p: number, below: number): boolean {
  const channels = odd[p] | odd[p + 1] | odd[below] | odd[below + 1]
  return (channels & (channels - 1)) !== 0
}

/** Gives the odd channel the median too. The texel loses its corner, but can clash with no neighbour. */
export function level(data: Uint8Array, odd: Uint8Array, texel: number): void {
  const channel = odd[texel] >> 1
  data[4 * texel + channel] = data[4 * texel + (channel ? 0 : 1)]
  odd[texel] = 0
}
