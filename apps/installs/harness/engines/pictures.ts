import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { encode } from 'fast-png'
import { worstTile } from '../../../../tools/testing/worst-tile.ts'
import { HEIGHT, WIDTH } from '../../fixtures/browsers/scene.ts'
import { ROOT } from '../run.ts'

/** The side of the squares in which pictures are compared: about that of an accent or a full stop. */
const PATCH = 10
const BACKGROUND = 48

/** A picture from a report, with its colours multiplied by alpha. */
export function readPicture(base64: string | undefined): Uint8Array {
  const data = Buffer.from(base64 ?? '', 'base64')
  if (data.length !== WIDTH * HEIGHT * 4) throw new Error('The page sent no whole picture.')
  return Uint8Array.from(data, (value, i) => (i % 4 === 3 ? value : Math.round((value * data[i | 3]) / 255)))
}

/** For each pixel, the difference in its worst channel. */
function differences(a: Uint8Array, b: Uint8Array): Uint8Array {
  const result = new Uint8Array(WIDTH * HEIGHT)
  for (let i = 0; i < a.length; i++) result[i >> 2] = Math.max(result[i >> 2], Math.abs(a[i] - b[i]))
  return result
}

/** The mean difference in the patch where it is greatest, from 0 to 1. A mean over all would hide one lost glyph. */
export function worstPatch(a: Uint8Array, b: Uint8Array): number {
  return worstTile(differences(a, b), WIDTH, PATCH, 2) / 255
}

/** Writes what was drawn, what was expected and their difference side by side, and returns the file's path. */
export function savePictures(name: string, actual: Uint8Array, expected: Uint8Array): string {
  const errors = differences(actual, expected)
  const data = new Uint8Array(WIDTH * 3 * HEIGHT * 3)
  for (let pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
    const at = (Math.floor(pixel / WIDTH) * WIDTH * 3 + (pixel % WIDTH)) * 3
    for (const [panel, picture] of [actual, expected].entries()) {
      const behind = BACKGROUND * (1 - picture[pixel * 4 + 3] / 255)
      for (let c = 0; c < 3; c++) data[at + panel * WIDTH * 3 + c] = picture[pixel * 4 + c] + behind
    }
    data.fill(errors[pixel], at + WIDTH * 6, at + WIDTH * 6 + 3)
  }
  const file = join(ROOT, 'apps/installs/generated/browsers', `${name.replace(/[^\w/]+/g, '-')}.png`)
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, encode({ data, width: WIDTH * 3, height: HEIGHT, channels: 3 }))
  return file
}
