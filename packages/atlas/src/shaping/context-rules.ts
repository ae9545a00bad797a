import type { LayoutTable } from '../kerning/layout-table.ts'
import type { GlyphSet } from './glyph-set.ts'

/** A contextual rule. Its places hold glyphs, classes or coverage offsets, as its subtable's format has it. */
interface Rule {
  /** The context, from the nearest place outwards. */
  readonly before: readonly number[]
  readonly input: readonly number[]
  readonly after: readonly number[]
  /** The lookups that it runs on its input. */
  readonly lookups: readonly number[]
}

/** Adds the glyphs of a place to a set. */
type PlaceAdder = (value: number) => void
type PlaceAdders = readonly [before: PlaceAdder, input: PlaceAdder, after: PlaceAdder]

/** Formats 1 and 2 leave the first place of the input out of their rules. */
function readRule(table: LayoutTable, start: number, isChained: boolean, omitted: 0 | 1): Rule {
  let at = start
  const next = (): number => {
    at += 2
    return table.u16(at - 2)
  }
  const take = (count: number): number[] => {
    const values: number[] = []
    while (values.length < count) values.push(next())
    return values
  }
  const before = isChained ? take(next()) : []
  const inputLength = next() - omitted
  const unchainedLookups = isChained ? 0 : next()
  const input = take(inputLength)
  const after = isChained ? take(next()) : []
  const lookupRecords = take(2 * (isChained ? next() : unchainedLookups))
  return { before, input, after, lookups: lookupRecords.filter((_, i) => i % 2 === 1) }
}

/** A rule sees the outermost places of its context, but neither changes them nor looks past them. */
function addInnerPlaces({ before, input, after }: Omit<Rule, 'lookups'>, adders: PlaceAdders): void {
  before.slice(0, -1).forEach(adders[0])
  input.forEach(adders[1])
  after.slice(0, -1).forEach(adders[2])
}

function byCoverage(subtable: number, inner: GlyphSet): PlaceAdders {
  const add: PlaceAdder = (offset) => inner.addCoverage(subtable + offset)
  return [add, add, add]
}

/** Adds what the rules of a contextual subtable change or look past to `inner`, and returns the lookups that they run. */
export function addContextRules(table: LayoutTable, subtable: number, isChained: boolean, inner: GlyphSet): number[] {
  const format = table.u16(subtable)
  if (format === 3) {
    const rule = readRule(table, subtable + 2, isChained, 0)
    addInnerPlaces(rule, byCoverage(subtable, inner))
    return [...rule.lookups]
  }

  const adderOf = (classesField: number): PlaceAdder => {
    if (format === 1) return (glyph) => inner.addGlyph(glyph)
    const offset = table.u16(subtable + (isChained ? classesField : 4))
    return (id) => inner.addClass(offset && subtable + offset, id)
  }
  const adders = [adderOf(4), adderOf(6), adderOf(8)] as const
  const setsField = format === 1 ? 4 : isChained ? 10 : 6
  const sets = table.list(subtable + setsField).filter((set) => set !== 0)
  const rules = sets.flatMap((set) =>
    table.list(subtable + set).map((offset) => readRule(table, subtable + set + offset, isChained, 1)),
  )
  inner.addCoverage(subtable + table.u16(subtable + 2))
  for (const rule of rules) addInnerPlaces(rule, adders)
  return rules.flatMap((rule) => rule.lookups)
}

/** The same for a reverse chaining subtable, which has one rule and runs no lookup. */
export function addReverseRule(table: LayoutTable, subtable: number, inner: GlyphSet): void {
  const before = table.list(subtable + 4)
  const after = table.list(subtable + 6 + 2 * before.length)
  addInnerPlaces({ before, input: [table.u16(subtable + 2)], after }, byCoverage(subtable, inner))
}
