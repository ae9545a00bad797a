import type { LayoutTable } from '../kerning/layout-table.ts'

/** A set of ASCII characters, as one bit for each code. */
export type Characters = bigint

/** For each glyph that ASCII text can come to hold, the characters that it may be made of. */
export type Origins = Map<number, Characters>

/** Gets the characters that may stand at each place of a rule, in text order, and the lookups that the rule runs. */
export type RuleVisitor = (places: Characters[], lookups: number[]) => void

/** Turns a rule's glyph id, class or coverage offset into characters. */
type PlaceReader = (value: number) => Characters

/** Gives the characters behind the glyphs of a coverage table. Rules share these tables, so each is read once. */
export function coverageReader(table: LayoutTable, origins: Origins): PlaceReader {
  const known = new Map<number, Characters>()
  return (coverage) => {
    let characters = known.get(coverage)
    if (characters !== undefined) return characters
    characters = 0n
    for (const [glyph, from] of origins) if (table.coverageIndex(coverage, glyph) >= 0) characters |= from
    known.set(coverage, characters)
    return characters
  }
}

function byClass(table: LayoutTable, subtable: number, field: number, origins: Origins): PlaceReader {
  const offset = table.u16(subtable + field)
  const classes: Characters[] = []
  for (const [glyph, from] of origins) {
    const id = offset && table.classOf(subtable + offset, glyph)
    classes[id] = (classes[id] ?? 0n) | from
  }
  return (id) => classes[id] ?? 0n
}

/** Visits the rules of a contextual subtable of GSUB or GPOS, in any of its formats, that ASCII text may match. */
export function visitRules(
  table: LayoutTable,
  subtable: number,
  chained: boolean,
  origins: Origins,
  covered: PlaceReader,
  visit: RuleVisitor,
): void {
  /** Formats 1 and 2 leave the first glyph of the input out of a rule, and pass it as `first`. */
  const readRule = (at: number, [back, input, ahead]: PlaceReader[], first: Characters[]): void => {
    const next = (): number => table.u16((at += 2) - 2)
    const take = (count: number): number[] => Array.from({ length: count }, next)
    const before = chained ? take(next()).reverse() : []
    const length = next() - first.length
    const lookupCount = chained ? 0 : next()
    const middle = take(length)
    const after = chained ? take(next()) : []
    const lookups = take(2 * (chained ? next() : lookupCount)).filter((_, i) => i % 2 === 1)

    const places = [...first]
    const add = (values: number[], read: PlaceReader): boolean =>
      values.every((value) => places[places.push(read(value)) - 1] !== 0n)
    if (!add(middle, input) || !add(after, ahead)) return
    const earlier = before.map(back)
    if (!earlier.includes(0n)) visit([...earlier, ...places], lookups)
  }

  const format = table.u16(subtable)
  if (format === 3) {
    const byCoverage: PlaceReader = (offset) => covered(subtable + offset)
    return readRule(subtable + 2, [byCoverage, byCoverage, byCoverage], [])
  }

  const coverage = subtable + table.u16(subtable + 2)
  const inputClasses = subtable + table.u16(subtable + (chained ? 6 : 4))
  const firsts = new Map<number, Characters>()
  for (const [glyph, from] of origins) {
    const index = table.coverageIndex(coverage, glyph)
    if (index < 0) continue
    const set = format === 1 ? index : inputClasses === subtable ? 0 : table.classOf(inputClasses, glyph)
    firsts.set(set, (firsts.get(set) ?? 0n) | from)
  }
  if (firsts.size === 0) return

  const readers = (chained ? [4, 6, 8] : [4, 4, 4]).map((field): PlaceReader =>
    format === 1 ? (glyph) => origins.get(glyph) ?? 0n : byClass(table, subtable, field, origins),
  )
  const sets = table.list(subtable + (format === 1 ? 4 : chained ? 10 : 6))
  for (const [index, first] of firsts) {
    if (!sets[index]) continue
    const set = subtable + sets[index]
    for (const rule of table.list(set)) readRule(set + rule, readers, [first])
  }
}
