type Texels = Uint8Array | Uint8ClampedArray | Float32Array

/** A corner in an RGBA image whose rows are `stride` texels long. */
interface ImageCorner {
  readonly data: Texels
  readonly stride: number
  readonly x: number
  readonly y: number
}

export function copyRectangle(from: ImageCorner, to: ImageCorner, width: number, height: number): void {
  for (let row = 0; row < height; row++) {
    const start = ((from.y + row) * from.stride + from.x) * 4
    to.data.set(from.data.subarray(start, start + width * 4), ((to.y + row) * to.stride + to.x) * 4)
  }
}
