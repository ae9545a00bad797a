import { expect } from 'vitest'
import { type Channels, errorInWorstTile, errorOverInk, type Picture } from './picture.ts'

export const SUMMED_BOUND = 0.04
/** A seam one pixel wide comes to 0.25, or 0.125 at half opacity. An edge that is 1/4 pixel out comes to 0.06. */
export const TILE_BOUND = 0.1
/**
 * Still under a seam. For outlines and strokes, whose corners a field and a canvas round differently and whose two
 * colours WebGPURenderer blends in linear light, and for the system's glyphs, which are resampled.
 */
export const ROUGH_TILE_BOUND = 0.2

export interface Likeness {
  /** The bound on `errorOverInk`. */
  summed?: number
  /** The bound on `errorInWorstTile`. */
  tile?: number
  channels?: Channels
  /** Names the picture in a failure. */
  label?: string
}

/** Holds a picture to another, as a whole and in every place. The test goes on, so that each back end is reported. */
export function expectPicture(actual: Picture, expected: Picture, likeness: Likeness = {}): void {
  const { summed = SUMMED_BOUND, tile = TILE_BOUND, channels, label = 'the picture' } = likeness
  expect.soft(errorOverInk(actual, expected, channels), `${label}, summed`).toBeLessThan(summed)
  expect.soft(errorInWorstTile(actual, expected, channels), `${label}, in its worst tile`).toBeLessThan(tile)
}
