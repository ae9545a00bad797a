import type { PlacedGlyphs } from '@letterfield/core'
import type { AtlasImage, Cell } from '../gpu/cell.ts'
import type { GlyphAtlas } from '../gpu/glyph-atlas.ts'
import { NEIGHBOURS } from '../gpu/record-layout.ts'

/** In texels: glyphs with less than this between them count as touching. It allows for reading the nearest texel. */
const LEAST_GAP = 1
/** In font units: pens this near each other stand at one place. */
const SAME_PLACE = 0.01

/** Two neighbouring glyphs whose boxes meet. Most such pairs, as in `To`, do not touch. */
export interface ClosePair {
  readonly earlier: Cell
  readonly later: Cell
  /** The later pen, in the earlier glyph's font units from its pen, y down. */
  readonly x: number
  readonly y: number
  /** The earlier glyph's font units for each of the later one's. */
  readonly ratio: number
  /** Undefined until both images are made. */
  touches: boolean | undefined
}

/** By the earlier cell and the later. Two glyphs nearly always meet in the same way. */
const knownPairs = /* @__PURE__ */ new WeakMap<Cell, WeakMap<Cell, ClosePair>>()

function pairOf(glyphs: PlacedGlyphs, cells: readonly Cell[], first: number, second: number): ClosePair {
  const [a, b] = [glyphs.inked[first], glyphs.inked[second]]
  const [earlier, later] = [cells[first], cells[second]]
  const { scale } = glyphs.runOf(a)
  const x = (glyphs.x[b] - glyphs.x[a]) / scale
  const y = (glyphs.y[a] - glyphs.y[b]) / scale
  const ratio = glyphs.runOf(b).scale / scale
  const known = knownPairs.get(earlier)?.get(later)
  if (known?.ratio === ratio && Math.abs(known.x - x) + Math.abs(known.y - y) < SAME_PLACE) return known

  const pair: ClosePair = { earlier, later, x, y, ratio, touches: undefined }
  if (!knownPairs.has(earlier)) knownPairs.set(earlier, new WeakMap())
  knownPairs.get(earlier)?.set(later, pair)
  return pair
}

function overlapInHeight(glyphs: PlacedGlyphs, first: number, second: number): boolean {
  const [, bottom, , top] = glyphs.inkOf(glyphs.inked[first])
  const other = glyphs.inkOf(glyphs.inked[second])
  return bottom <= other[3] && other[1] <= top
}

/** The sides of the boxes of the last few glyphs, each at its number modulo their length. */
const lefts = /* @__PURE__ */ new Float64Array(NEIGHBOURS)
const rights = /* @__PURE__ */ new Float64Array(NEIGHBOURS)

/**
 * The pairs that touch or have yet to be tested, if there are any. It stops at one that is known to touch. `untested` are
 * those of the layout before, which still count if some of its glyphs are unchanged.
 */
export function findClosePairs(
  glyphs: PlacedGlyphs,
  cells: readonly Cell[],
  untested: Set<ClosePair> | undefined,
): Set<ClosePair> | undefined {
  const { glyph, inked, x, unchangedCount } = glyphs
  const first = Math.max(unchangedCount - NEIGHBOURS, 0)
  let pairs = unchangedCount > 0 ? untested : undefined
  for (const { font, scale, inkedFrom, inkedTo } of glyphs.runs) {
    const { boxes } = font
    for (let later = Math.max(inkedFrom, first); later < inkedTo; later++) {
      const index = inked[later]
      const left = x[index] + boxes[glyph[index] * 4] * scale
      const right = left + boxes[glyph[index] * 4 + 2] * scale
      for (let earlier = Math.max(later - NEIGHBOURS, first); earlier < later; earlier++) {
        if (left > rights[earlier % NEIGHBOURS] || right < lefts[earlier % NEIGHBOURS]) continue
        if (!overlapInHeight(glyphs, earlier, later)) continue
        const pair = pairOf(glyphs, cells, earlier, later)
        if (pair.touches === false) continue
        pairs ??= new Set()
        pairs.add(pair)
        if (pair.touches) return pairs
      }
      lefts[later % NEIGHBOURS] = left
      rights[later % NEIGHBOURS] = right
    }
  }
  return pairs
}

/** The true distance at a texel of an image, in texels and positive inside. */
function depthAt({ texels }: GlyphAtlas, image: AtlasImage, column: number, row: number): number {
  const alpha = texels.data[((image.slot.y + row) * texels.width + image.slot.x + column) * 4 + 3]
  return (alpha / 255 - 0.5) * image.range
}

/** Between two glyphs, the sum of their distances is minus the gap. */
function imagesTouch(atlas: GlyphAtlas, earlier: AtlasImage, later: AtlasImage, { x, y, ratio }: ClosePair): boolean {
  // The later image's corner and the side of its texels, in the earlier one's texels.
  const left = (x + later.left * ratio - earlier.left) * earlier.texelsPerUnit
  const top = (y + later.top * ratio - earlier.top) * earlier.texelsPerUnit
  const side = (ratio * earlier.texelsPerUnit) / later.texelsPerUnit
  // A narrow field says no more of a distant texel than of one that is near.
  const leastGap = Math.min(LEAST_GAP, (earlier.range + later.range * side) / 4)
  const right = Math.min(left + later.slot.width * side - 0.5, earlier.slot.width)
  const bottom = Math.min(top + later.slot.height * side - 0.5, earlier.slot.height)
  for (let row = Math.max(Math.ceil(top), 0); row < bottom; row++) {
    const theirRow = Math.floor((row + 0.5 - top) / side)
    for (let column = Math.max(Math.ceil(left), 0); column < right; column++) {
      const theirs = depthAt(atlas, later, Math.floor((column + 0.5 - left) / side), theirRow)
      if (depthAt(atlas, earlier, column, row) + theirs * side > -leastGap) return true
    }
  }
  return false
}

/** Whether any of the pairs touch. Their images must have been asked for, and have arrived. */
export function anyTouch(atlas: GlyphAtlas, pairs: Set<ClosePair>): boolean {
  for (const pair of pairs) {
    const [earlier, later] = [pair.earlier.images.field, pair.later.images.field]
    if (earlier && later) pair.touches ??= imagesTouch(atlas, earlier, later, pair)
    if (pair.touches) return true
  }
  return false
}
