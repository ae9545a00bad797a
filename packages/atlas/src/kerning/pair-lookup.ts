import type { LayoutTable } from './layout-table.ts'

const PAIR_ADJUSTMENT = 2
const EXTENSION = 9
const X_PLACEMENT = 0x1
const X_ADVANCE = 0x4
/** A value's device table, which holds its variation, is this many bits further up in the format. */
const DEVICE_SHIFT = 4

/** Hears of one pair: the second glyph, and the amount in font units. */
export type PairVisitor = (second: number, amount: number) => void

/** How far a value varies from its default, given the table's variation index. */
export type DeltaReader = (outer: number, inner: number) => number

const VARIATION_INDEX = 0x8000

/** The bytes that the fields of a value format take. */
function sizeOf(format: number): number {
  let size = 0
  for (let bits = format & 255; bits; bits &= bits - 1) size += 2
  return size
}

/** One GPOS lookup's pair adjustments among a set of glyphs. Lookups of other types have none. */
export class PairLookup {
  private readonly subtables: number[]
  /** For each class-based subtable that has been used, the set's glyphs in each second class. */
  private readonly classMembers = new Map<number, Map<number, number[]>>()

  constructor(
    private readonly gpos: LayoutTable,
    index: number,
    private readonly glyphs: ReadonlySet<number>,
    private readonly delta: DeltaReader | undefined,
  ) {
    const lookup = gpos.lookup(index)
    this.subtables = gpos.list(lookup + 4).flatMap((offset) => {
      const at = lookup + offset
      if (gpos.u16(lookup) === PAIR_ADJUSTMENT) return at
      return gpos.u16(lookup) === EXTENSION && gpos.u16(at + 2) === PAIR_ADJUSTMENT ? at + gpos.u32(at + 4) : []
    })
  }

  /** Visits the pairs that start with `first`. For each pair, the first subtable that has it decides. */
  forEachPair(first: number, visit: PairVisitor): void {
    const { gpos } = this
    let decided: Set<number> | undefined
    for (const subtable of this.subtables) {
      const index = gpos.coverageIndex(subtable + gpos.u16(subtable + 2), first)
      if (index < 0) continue
      const valuesSize = sizeOf(gpos.u16(subtable + 4)) + sizeOf(gpos.u16(subtable + 6))
      if (gpos.u16(subtable) === 1) {
        decided ??= new Set()
        const set = subtable + gpos.u16(subtable + 10 + 2 * index)
        for (let left = gpos.u16(set), record = set + 2; left > 0; left--, record += 2 + valuesSize) {
          const second = gpos.u16(record)
          if (!this.glyphs.has(second) || decided.has(second)) continue
          decided.add(second)
          visit(second, this.amount(subtable, record + 2, set))
        }
        continue
      }
      const firstClass = gpos.classOf(subtable + gpos.u16(subtable + 8), first)
      const secondClassCount = gpos.u16(subtable + 14)
      if (firstClass >= gpos.u16(subtable + 12)) continue
      for (const [secondClass, members] of this.secondClasses(subtable)) {
        if (secondClass >= secondClassCount) continue
        const amount = this.amount(
          subtable,
          subtable + 16 + (firstClass * secondClassCount + secondClass) * valuesSize,
          subtable,
        )
        if (amount !== 0) for (const second of members) if (!decided?.has(second)) visit(second, amount)
      }
      // Classes leave no glyph out, so later subtables are never reached.
      return
    }
  }

  private secondClasses(subtable: number): Map<number, number[]> {
    let classes = this.classMembers.get(subtable)
    if (classes) return classes
    this.classMembers.set(subtable, (classes = new Map()))
    for (const glyph of this.glyphs) {
      const glyphClass = this.gpos.classOf(subtable + this.gpos.u16(subtable + 10), glyph)
      if (!classes.has(glyphClass)) classes.set(glyphClass, [])
      classes.get(glyphClass)!.push(glyph)
    }
    return classes
  }

  /** How far a pair of value records moves the second glyph. Their device offsets count from `base`. */
  private amount(subtable: number, values: number, base: number): number {
    const firstFormat = this.gpos.u16(subtable + 4)
    const secondFormat = this.gpos.u16(subtable + 6)
    const advance = this.field(values, firstFormat, X_ADVANCE, base)
    return secondFormat ? advance + this.field(values + sizeOf(firstFormat), secondFormat, X_PLACEMENT, base) : advance
  }

  private field(record: number, format: number, flag: number, base: number): number {
    const { gpos, delta } = this
    const value = format & flag ? gpos.i16(record + sizeOf(format & (flag - 1))) : 0
    const deviceFlag = flag << DEVICE_SHIFT
    const offset = delta && format & deviceFlag ? gpos.u16(record + sizeOf(format & (deviceFlag - 1))) : 0
    if (!delta || !offset || gpos.u16(base + offset + 4) !== VARIATION_INDEX) return value
    return value + delta(gpos.u16(base + offset), gpos.u16(base + offset + 2))
  }
}
