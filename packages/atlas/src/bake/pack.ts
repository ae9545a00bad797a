import { LIMITS } from '@letterfield/core'
import { AtlasOptionError } from '../errors.ts'
import { Bin, type PackerBin } from './bin.ts'
import type { Cell } from './cells.ts'
import type { BakeSettings } from './settings.ts'

/** Where a cell lies. If it is rotated, the rectangle is its height wide. */
export interface Place {
  readonly page: number
  readonly x: number
  readonly y: number
  readonly rotated: boolean
}

/** Where all cells lie, on pages of one size. */
export interface Packing {
  readonly places: Place[]
  readonly width: number
  readonly height: number
  readonly bins: PackerBin[]
}

type Size = readonly [number, number]

/** The side at which a page that is sized to fit spills. Every GPU that runs WebGL 2 in practice takes it. */
const FITTED_SIDE = 4096
/** About how much of a page the packer fills. */
const DENSITY = 0.92

const powerOfTwoAbove = (value: number): number => 2 ** Math.ceil(Math.log2(value))
const powerOfTwoBelow = (value: number): number => 2 ** Math.floor(Math.log2(value))

/** The size that pages may grow to. */
function pageLimit(cells: readonly Cell[], settings: BakeSettings, shrinks: boolean): Size {
  const { textureSize, reuse, border, pot, square } = settings
  const saved = reuse?.bins[0]
  const longest = cells.reduce((side, cell) => Math.max(side, cell.width, cell.height), 0)
  const fitted = Math.min(Math.max(FITTED_SIDE, powerOfTwoAbove(longest + 2 * border)), LIMITS.pageSide)
  let [width, height] = textureSize ?? (saved ? [saved.maxWidth, saved.maxHeight] : [fitted, fitted])
  if (shrinks && pot) [width, height] = [powerOfTwoBelow(width), powerOfTwoBelow(height)]
  if (shrinks && square) width = height = Math.min(width, height)
  return [width, height]
}

function checkFits(
  cells: readonly Cell[],
  [width, height]: Size,
  { border, rot }: BakeSettings,
  describe: (cell: Cell) => string,
): void {
  const fits = (across: number, down: number): boolean => across + 2 * border <= width && down + 2 * border <= height
  const cell = cells.find((cell) => !fits(cell.width, cell.height) && !(rot && fits(cell.height, cell.width)))
  if (!cell) return
  throw new AtlasOptionError(
    `${describe(cell)} is ${cell.width}×${cell.height} px, larger than the ${width}×${height} px page` +
      `${border ? ` inside its ${border} px border` : ''}. Use a larger texture size or a smaller font size.`,
  )
}

/** The width that makes the content about square, so that a page which shrinks to it is not one long strip. */
function compactWidth(
  cells: readonly Cell[],
  [width, height]: Size,
  { texturePadding, border, pot }: BakeSettings,
): number {
  const area =
    cells.reduce((sum, cell) => sum + (cell.width + texturePadding) * (cell.height + texturePadding), 0) / DENSITY
  const widest = cells.reduce((side, cell) => Math.max(side, cell.width), 1)
  const wanted = Math.ceil(Math.max(Math.sqrt(area), area / height, widest)) + 2 * border
  return Math.min(pot ? powerOfTwoAbove(wanted) : wanted, width)
}

/** Fills `bins`, adding more as needed, tallest cell first. Undefined if that takes more than `maxPages`. */
function fill(
  cells: readonly Cell[],
  bins: Bin[],
  newBin: () => Bin,
  rot: boolean,
  maxPages: number,
): Place[] | undefined {
  const tallness = ({ width, height }: Cell): number => (rot ? Math.max(width, height) : height)
  const order = cells
    .map((_, i) => i)
    .sort((a, b) => tallness(cells[b]) - tallness(cells[a]) || cells[b].width - cells[a].width)
  const places = new Array<Place>(cells.length)
  for (const i of order) {
    const { width, height } = cells[i]
    for (let page = 0; !places[i]; page++) {
      if (page === maxPages) return undefined
      const rect = (bins[page] ??= newBin()).place(width, height, rot)
      if (rect) places[i] = { page, x: rect.x, y: rect.y, rotated: rect.width !== width }
    }
  }
  return places
}

/** Packs cells onto as few pages as it can, after the free space of a reused atlas. `describe` names a cell in errors. */
export function packCells(cells: readonly Cell[], settings: BakeSettings, describe: (cell: Cell) => string): Packing {
  const { reuse, textureSize, border, smartSize = false, pot = false, square = false, rot = false } = settings
  const isReusing = Boolean(reuse?.bins.length)
  const shrinks = smartSize || (!textureSize && !isReusing)
  const limit = pageLimit(cells, settings, shrinks)
  const [maxWidth, maxHeight] = limit
  checkFits(cells, limit, settings, describe)

  let bins: Bin[] = []
  let places: Place[] | undefined
  if (shrinks && !isReusing) {
    const narrow = compactWidth(cells, limit, settings)
    if (narrow < maxWidth) places = fill(cells, bins, () => new Bin(narrow, maxHeight, settings), rot, 1)
  }
  if (!places) {
    const newBin = (): Bin => new Bin(maxWidth, maxHeight, settings)
    bins = reuse?.bins.map((saved, page) => newBin().restore(saved, reuse.pages[page])) ?? []
    places = fill(cells, bins, newBin, rot, LIMITS.pages)
  }
  if (!places) {
    throw new AtlasOptionError(
      `${cells.length} glyphs need more than the limit of ${LIMITS.pages} pages of ${maxWidth}×${maxHeight} px. ` +
        'Use a larger texture size, a smaller font size or fewer characters.',
    )
  }
  if (bins.length === 0) bins.push(new Bin(maxWidth, maxHeight, settings))

  // A BMFont states one size for all of its pages.
  let width = Math.max(shrinks ? 1 : maxWidth, ...bins.map((bin) => bin.usedWidth))
  let height = Math.max(shrinks ? 1 : maxHeight, ...bins.map((bin) => bin.usedHeight))
  if (shrinks && pot) [width, height] = [powerOfTwoAbove(width), powerOfTwoAbove(height)]
  if (shrinks && square) width = height = Math.max(width, height)

  const options = { smart: shrinks, pot, square, allowRotation: rot, tag: false, border }
  const save = (bin: Bin): PackerBin => {
    const saved = { width, height, maxWidth, maxHeight, freeRects: bin.free, rects: [], options }
    if (bin.maxWidth === maxWidth) return saved
    // A narrowed bin knows nothing of the room to its right.
    const content = { ...saved, width: bin.usedWidth, height: bin.usedHeight }
    return { ...saved, freeRects: new Bin(maxWidth, maxHeight, settings).restore(content, saved).free }
  }
  return { places, width, height, bins: bins.map(save) }
}
