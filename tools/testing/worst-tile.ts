/**
 * The mean of `errors` in the square where it is greatest. A mean over the whole picture would hide one small fault.
 * @param errors One for each pixel, row by row.
 * @param step The distance between the squares that are tried.
 */
export function worstTile(errors: ArrayLike<number>, width: number, side: number, step = 1): number {
  const height = errors.length / width
  let worst = 0
  for (let top = 0; top + side <= height; top += step) {
    for (let left = 0; left + side <= width; left += step) {
      let sum = 0
      for (let y = top; y < top + side; y++) for (let x = left; x < left + side; x++) sum += errors[y * width + x]
      worst = Math.max(worst, sum)
    }
  }
  return worst / side ** 2
}
