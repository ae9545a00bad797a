import type { Tables } from '../font-file/sfnt.ts'
import { LayoutTable } from '../kerning/layout-table.ts'
import { type Characters, coverageReader, type Origins, type RuleVisitor, visitRules } from './context-rules.ts'
import { defaultLookups } from './default-lookups.ts'

const GSUB = { single: 1, multiple: 2, alternate: 3, ligature: 4, context: 5, chain: 6, extension: 7 }
const GPOS = { single: 1, pair: 2, context: 7, chain: 8, extension: 9 }
const SKIPS_BASES_OR_LIGATURES = 6
const MARK_CLASS = 3
/** Bounds the time that a huge or damaged font can take. */
const MOST_READS = 4_000_000

const range = (first: string, last: string): Characters =>
  (2n << BigInt(last.charCodeAt(0))) - (1n << BigInt(first.charCodeAt(0)))
const LOWER_CASE = range('a', 'z')
const COMMON = LOWER_CASE | range('A', 'Z') | range('0', '9') | range(' ', ' ')

/** Where a font's rules may reach across ASCII text. Between all other neighbours there is only kerning. */
export interface LinkedPairs {
  /** By character code: the characters after it that a ligature or a contextual rule may see together with it. */
  readonly followers: Characters[]
  /** Characters that leave a whole text to HarfBuzz: marks, which rules reach over, and signs with far-reaching rules. */
  readonly excluded: Characters
}

/** The font does something that pairs cannot describe. */
class Unpredictable extends Error {}

class BoundedTable extends LayoutTable {
  private reads = 0

  override u16(at: number): number {
    if (++this.reads > MOST_READS) throw new Unpredictable()
    return super.u16(at)
  }
}

/** Follows the lookups from the glyphs of ASCII. It may link too many pairs, which costs time, but never too few. */
class Survey implements LinkedPairs {
  readonly followers = new Array<Characters>(128).fill(0n)
  excluded = 0n
  private changed = false

  constructor(
    private readonly origins: Origins,
    private readonly gdef: LayoutTable,
  ) {}

  /** Goes through a table until it finds nothing new, since a rule may match what another one makes. */
  walk(table: LayoutTable, types: typeof GSUB | typeof GPOS): void {
    const lookups = defaultLookups(table)
    const onRule: RuleVisitor = (places, nested) => {
      // A rule such as "a dash within five glyphs of a capital" would link everything, but cannot match without its sign.
      const isBroad = places.some((place) => (place & LOWER_CASE) === LOWER_CASE)
      const sign = isBroad ? places.find((place) => (place & COMMON) === 0n) : undefined
      if (sign) this.excluded |= sign
      else this.link(places)
      for (const index of nested) lookups.add(index)
    }
    do {
      this.changed = false
      const covered = coverageReader(table, this.origins)
      for (const index of lookups) {
        const lookup = table.lookup(index)
        for (const offset of table.list(lookup + 4)) {
          let [type, at] = [table.u16(lookup), lookup + offset]
          if (type === types.extension) [type, at] = [table.u16(at + 2), at + table.u32(at + 4)]
          const isContext = type === types.context || type === types.chain
          if (!isContext && !covered(at + table.u16(at + 2))) continue
          if (table.u16(lookup + 2) & SKIPS_BASES_OR_LIGATURES) throw new Unpredictable()

          if (isContext) visitRules(table, at, type === types.chain, this.origins, covered, onRule)
          else if (types === GSUB) this.substitute(table, type, at)
          // A pair that adjusts its second glyph keeps that glyph from starting the next pair.
          else if (type !== GPOS.single && (type !== GPOS.pair || table.u16(at + 6))) throw new Unpredictable()
        }
      }
    } while (this.changed)
  }

  /** Sets the characters that become marks aside. Text that holds one is not shaped by pairs. */
  dropMarks(): void {
    const classes = this.gdef.u16(4)
    for (const [glyph, from] of this.origins) {
      if (!classes || this.gdef.classOf(classes, glyph) !== MARK_CLASS) continue
      this.excluded |= from
      this.origins.delete(glyph)
    }
  }

  private substitute(table: LayoutTable, type: number, at: number): void {
    if (type > GSUB.ligature) throw new Unpredictable()
    for (const [glyph, from] of [...this.origins]) {
      const index = table.coverageIndex(at + table.u16(at + 2), glyph)
      if (index < 0) continue
      const entry = table.u16(at + 6 + 2 * index)
      if (type === GSUB.single) this.reach(table.u16(at) === 1 ? (glyph + table.u16(at + 4)) & 0xffff : entry, from)
      else if (type === GSUB.ligature) {
        for (const offset of table.list(at + entry)) this.ligate(table, at + entry + offset, from)
      } else {
        const results = table.list(at + entry)
        // A glyph that is deleted brings its neighbours together.
        if (results.length === 0) throw new Unpredictable()
        for (const result of results) this.reach(result, from)
      }
    }
  }

  private ligate(table: LayoutTable, ligature: number, first: Characters): void {
    const places = [first]
    for (let i = 1; i < table.u16(ligature + 2); i++)
      places.push(this.origins.get(table.u16(ligature + 2 + 2 * i)) ?? 0n)
    if (places.includes(0n)) return
    this.link(places)
    for (const from of places) this.reach(table.u16(ligature), from)
  }

  private reach(glyph: number, from: Characters): void {
    const known = this.origins.get(glyph) ?? 0n
    this.origins.set(glyph, known | from)
    this.changed ||= (known | from) !== known
  }

  private link(places: Characters[]): void {
    for (let i = 1; i < places.length; i++) {
      const bits = places[i - 1].toString(2)
      for (let code = 0; code < bits.length; code++) {
        if (bits[bits.length - 1 - code] === '1') this.followers[code] |= places[i]
      }
    }
  }
}

/** Reads a font's default rules. `glyphs` are by character code, 0 for none. Undefined if pairs cannot describe them. */
export function findLinkedPairs(tables: Tables, glyphs: readonly number[]): LinkedPairs | undefined {
  if (['morx', 'mort', 'kerx', 'trak'].some((tag) => tables.has(tag))) return undefined
  const origins: Origins = new Map()
  glyphs.forEach((glyph, code) => glyph && origins.set(glyph, (origins.get(glyph) ?? 0n) | (1n << BigInt(code))))
  const survey = new Survey(origins, new LayoutTable(tables.get('GDEF')))
  try {
    const gsub = new BoundedTable(tables.get('GSUB'))
    if (gsub.features().some(({ tag }) => tag === 'rand')) return undefined
    survey.walk(gsub, GSUB)
    survey.dropMarks()
    survey.walk(new BoundedTable(tables.get('GPOS')), GPOS)
    return survey
  } catch (error) {
    if (error instanceof Unpredictable) return undefined
    throw error
  }
}
