import type { Tables } from '../font-file/sfnt.ts'
import { LayoutTable } from '../kerning/layout-table.ts'
import { activeLookups } from './active-lookups.ts'
import { addContextRules, addReverseRule } from './context-rules.ts'
import { GlyphSet } from './glyph-set.ts'

/** The glyphs that a font's rules may replace or look past. At any other glyph, only kerning ties the two sides. */
export interface InnerGlyphs {
  readonly GSUB: GlyphSet
  readonly GPOS: GlyphSet
}

type LookupKind = 'adjust' | 'pair' | 'ligature' | 'context' | 'chain' | 'reverse' | 'extension'
/** By lookup type. The types that are left out replace or attach each glyph that they cover. */
type LookupKinds = Readonly<Record<number, LookupKind | undefined>>

const GSUB: LookupKinds = { 4: 'ligature', 5: 'context', 6: 'chain', 7: 'extension', 8: 'reverse' }
const GPOS: LookupKinds = { 1: 'adjust', 2: 'pair', 7: 'context', 8: 'chain', 9: 'extension' }
const BASE_CLASS = 1
const IGNORES_BASES = 2
/** Keeps a huge or damaged table from causing a pause. */
const MOST_READS = 50_000

/** The font's rules may reach past any glyph, or are too many to read. */
class Unbounded extends Error {}

class BoundedTable extends LayoutTable {
  #reads = 0

  override u16(at: number): number {
    this.#reads++
    if (this.#reads > MOST_READS) throw new Unbounded()
    return super.u16(at)
  }
}

function addComponents(table: LayoutTable, subtable: number, inner: GlyphSet): void {
  for (const set of table.list(subtable + 4)) {
    for (const offset of table.list(subtable + set)) {
      const count = subtable + set + offset + 2
      for (let i = table.u16(count) - 1; i > 0; i--) inner.addGlyph(table.u16(count + 2 * i))
    }
  }
}

/** Returns the lookups that the subtable runs. */
function addSubtable(table: LayoutTable, kind: LookupKind | undefined, at: number, inner: GlyphSet): number[] {
  if (kind === 'context' || kind === 'chain') return addContextRules(table, at, kind === 'chain', inner)
  if (kind === 'reverse') addReverseRule(table, at, inner)
  else if (kind === 'pair') {
    // A pair that also moves its second glyph keeps that glyph from starting the next pair.
    if (table.u16(at + 6) !== 0) throw new Unbounded()
  } else if (kind !== 'adjust') {
    inner.addCoverage(at + table.u16(at + 2))
    if (kind === 'ligature') addComponents(table, at, inner)
  }
  return []
}

function readTable(bytes: Uint8Array | undefined, kinds: LookupKinds, tags: readonly string[]): GlyphSet {
  const table = new BoundedTable(bytes)
  // Each random alternate depends on all that were drawn before it.
  if (table.features().some(({ tag }) => tag === 'rand')) throw new Unbounded()
  const inner = new GlyphSet()
  const lookups = activeLookups(table, tags)
  // The loop also reaches the nested lookups that are added on the way.
  for (const index of lookups) {
    const lookup = table.lookup(index)
    if (table.u16(lookup + 2) & IGNORES_BASES) throw new Unbounded()
    const kind = kinds[table.u16(lookup)]
    for (const offset of table.list(lookup + 4)) {
      const at = lookup + offset
      const nested =
        kind === 'extension'
          ? addSubtable(table, kinds[table.u16(at + 2)], at + table.u32(at + 4), inner)
          : addSubtable(table, kind, at, inner)
      for (const each of nested) lookups.add(each)
    }
  }
  return inner
}

/**
 * Reads the rules of the default features and of `tags`, once through. Undefined if any glyph may be an inner one.
 *
 * HarfBuzz's own "unsafe to concatenate" flag cannot serve: it is set at every glyph that the font has a kerning pair for.
 */
export function readInnerGlyphs(tables: Tables, tags: readonly string[]): InnerGlyphs | undefined {
  try {
    return { GSUB: readTable(tables.get('GSUB'), GSUB, tags), GPOS: readTable(tables.get('GPOS'), GPOS, tags) }
  } catch (error) {
    if (error instanceof Unbounded) return undefined
    throw error
  }
}

/** Ligatures and marks count too, since rules can skip them. */
export function isInnerGlyph(inner: InnerGlyphs, tables: Tables, glyph: number): boolean {
  const gdef = new LayoutTable(tables.get('GDEF'))
  const classes = gdef.u16(4)
  if (classes && gdef.classOf(classes, glyph) > BASE_CLASS) return true
  return (['GSUB', 'GPOS'] as const).some((tag) => inner[tag].has(new LayoutTable(tables.get(tag)), glyph))
}
