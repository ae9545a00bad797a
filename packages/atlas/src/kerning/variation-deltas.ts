import type { FontAxis } from '../harfbuzz/axes.ts'
import type { Tables } from '../font-file/sfnt.ts'
import { LayoutTable } from './layout-table.ts'
import type { DeltaReader } from './pair-lookup.ts'

/** Coordinates in a design space are fixed-point numbers with this as 1. */
const ONE = 0x4000
const LONG_WORDS = 0x8000

/** Each axis's value from `-ONE` to `ONE`, bent by the segment maps of `avar`. */
function normalize(
  avar: LayoutTable,
  axes: Readonly<Record<string, FontAxis>>,
  values: Readonly<Record<string, number>>,
): number[] {
  let map = 8
  return Object.entries(axes).map(([tag, axis]) => {
    const offset = values[tag] - axis.default
    const linear = offset && (ONE * offset) / (offset < 0 ? axis.default - axis.min : axis.max - axis.default)
    const first = map + 2
    map = first + 4 * avar.u16(map)
    for (let point = first + 4; point < map; point += 4) {
      const [fromIn, fromOut, toIn, toOut] = [-4, -2, 0, 2].map((field) => avar.i16(point + field))
      if (linear <= toIn && fromIn < toIn)
        return Math.round(fromOut + ((linear - fromIn) * (toOut - fromOut)) / (toIn - fromIn))
    }
    return Math.round(linear)
  })
}

/** How much a region applies at some coordinates: a product of one tent for each axis. */
function regionWeight(gdef: LayoutTable, region: number, coordinates: number[]): number {
  return coordinates.reduce((weight, value, axis) => {
    const [start, peak, end] = [0, 2, 4].map((field) => gdef.i16(region + 6 * axis + field))
    if (peak === 0 || value === peak || start > peak || peak > end || (start < 0 && end > 0)) return weight
    if (value <= start || value >= end) return 0
    return weight * (value < peak ? (value - start) / (peak - start) : (end - value) / (end - peak))
  }, 1)
}

/** Evaluates the item variation store of `GDEF`, which holds how GPOS values change along the axes. */
export function createDeltaReader(
  tables: Tables,
  axes: Readonly<Record<string, FontAxis>>,
  values: Readonly<Record<string, number>>,
): DeltaReader | undefined {
  const gdef = new LayoutTable(tables.get('GDEF'))
  const store = gdef.u16(2) >= 3 ? gdef.u32(14) : 0
  if (!store) return undefined
  const coordinates = normalize(new LayoutTable(tables.get('avar')), axes, values)
  const regions = store + gdef.u32(store + 2)
  const weights = Array.from({ length: gdef.u16(regions + 2) }, (_, i) =>
    regionWeight(gdef, regions + 4 + 6 * gdef.u16(regions) * i, coordinates),
  )

  return (outer, inner) => {
    const data = store + gdef.u32(store + 8 + 4 * outer)
    if (outer >= gdef.u16(store + 6) || inner >= gdef.u16(data)) return 0
    // A row has some wide deltas, and then some of half the size.
    const narrow = gdef.u16(data + 2) & LONG_WORDS ? 2 : 1
    const wideCount = gdef.u16(data + 2) & ~LONG_WORDS
    const count = gdef.u16(data + 4)
    let at = data + 6 + 2 * count + inner * narrow * (count + wideCount)
    let sum = 0
    for (let i = 0; i < count; i++) {
      const size = i < wideCount ? 2 * narrow : narrow
      const delta = size === 4 ? gdef.u32(at) | 0 : size === 2 ? gdef.i16(at) : (gdef.u16(at - 1) << 24) >> 24
      sum += delta * (weights[gdef.u16(data + 6 + 2 * i)] ?? 0)
      at += size
    }
    return sum
  }
}
