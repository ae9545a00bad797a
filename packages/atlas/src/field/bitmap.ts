/** RGBA pixels, top row first. */
export interface Bitmap {
  readonly data: Uint8Array
  readonly width: number
  readonly height: number
}

/** The byte value of a distance of zero. */
export const EDGE = 127.5
