const FAR = 1e12

/** Felzenszwalb and Huttenlocher's lower envelope of parabolas, in place along one row or column. */
function sweep(grid: Float64Array, first: number, stride: number, count: number, work: Float64Array): void {
  const [heights, sites, limits] = [0, count, 2 * count]
  let last = -1
  for (let i = 0; i < count; i++) {
    const height = grid[first + i * stride]
    work[heights + i] = height
    let limit = -Infinity
    for (; last >= 0; last--) {
      const site = work[sites + last]
      limit = (height - work[heights + site] + i * i - site * site) / (2 * (i - site))
      if (limit > work[limits + last]) break
    }
    last++
    work[sites + last] = i
    work[limits + last] = last === 0 ? -Infinity : limit
  }
  for (let i = 0, piece = 0; i < count; i++) {
    while (piece < last && work[limits + piece + 1] < i) piece++
    const site = work[sites + piece]
    grid[first + i * stride] = work[heights + site] + (i - site) ** 2
  }
}

/** Signed distances in pixels, positive inside, from the alpha of an anti-aliased RGBA picture. */
export function signedDistances(rgba: Uint8ClampedArray, width: number, height: number): Float64Array {
  const work = new Float64Array(3 * Math.max(width, height))
  const toSide = (inside: boolean): Float64Array => {
    const grid = new Float64Array(width * height)
    for (let i = 0; i < grid.length; i++) {
      const share = inside ? rgba[i * 4 + 3] / 255 : 1 - rgba[i * 4 + 3] / 255
      grid[i] = share === 0 ? FAR : Math.max(0.5 - share, 0) ** 2
    }
    for (let x = 0; x < width; x++) sweep(grid, x, width, height, work)
    for (let y = 0; y < height; y++) sweep(grid, y * width, 1, width, work)
    return grid
  }
  const toInk = toSide(true)
  return toSide(false).map((toPaper, i) => {
    const alpha = rgba[i * 4 + 3]
    // A partly covered pixel tells its own distance. The others are measured to pixel centres, half a pixel too far.
    if (alpha > 0 && alpha < 255) return alpha / 255 - 0.5
    return alpha === 0 ? 0.5 - Math.max(Math.sqrt(toInk[i]), 1) : Math.max(Math.sqrt(toPaper), 1) - 0.5
  })
}
