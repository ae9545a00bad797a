import type { Tables } from '../font-file/sfnt.ts'
import { LayoutTable } from './layout-table.ts'
import { PairLookup, type DeltaReader, type PairVisitor } from './pair-lookup.ts'

/** For each first glyph, the amount in font units for each second glyph. */
type GlyphKerning = Map<number, Map<number, number>>

/** A pair that several scripts kern differently takes its amount from the first of these, and then from the rest. */
const PREFERRED_SCRIPTS = ['latn', 'DFLT']

function adder(row: Map<number, number>): PairVisitor {
  return (second, amount) => {
    if (amount !== 0) row.set(second, (row.get(second) ?? 0) + amount)
  }
}

/** The distinct lists of lookups that the scripts' `kern` features use. */
function kernLookups(gpos: LayoutTable): number[][] {
  const features = gpos.features()
  const rank = ({ tag }: { tag: string }): number => [...PREFERRED_SCRIPTS, tag].indexOf(tag)
  const lists = new Map<string, number[]>()
  for (const { offset: script } of gpos.scripts().sort((a, b) => rank(a) - rank(b))) {
    // The default language, or else the first one.
    const language = gpos.u16(script) || (gpos.u16(script + 2) && gpos.u16(script + 8))
    if (!language) continue
    const kerns = gpos.list(script + language + 4).filter((index) => features[index]?.tag === 'kern')
    const lookups = [...new Set(kerns.flatMap((index) => gpos.list(features[index].offset + 2)))]
    if (lookups.length > 0) lists.set(lookups.join(), lookups)
  }
  return [...lists.values()]
}

function readGpos(
  gpos: LayoutTable,
  lists: number[][],
  glyphs: ReadonlySet<number>,
  delta?: DeltaReader,
): GlyphKerning {
  const lookups = new Map(lists.flat().map((index) => [index, new PairLookup(gpos, index, glyphs, delta)]))
  const kerning: GlyphKerning = new Map()
  for (const first of glyphs) {
    const row = new Map<number, number>()
    for (const list of lists) {
      const own = row.size > 0 ? new Map<number, number>() : row
      for (const index of list) lookups.get(index)!.forEachPair(first, adder(own))
      if (own !== row) for (const [second, amount] of own) if (!row.has(second)) row.set(second, amount)
    }
    if (row.size > 0) kerning.set(first, row)
  }
  return kerning
}

/** Reads the horizontal pair lists of a `kern` table, with Microsoft's header or Apple's. */
function readKernTable(kern: LayoutTable, glyphs: ReadonlySet<number>): GlyphKerning {
  const kerning: GlyphKerning = new Map()
  const isApple = kern.u16(0) === 1
  for (let left = kern.u16(isApple ? 6 : 2), at = isApple ? 8 : 4; left > 0; left--) {
    const length = isApple ? kern.u32(at) : kern.u16(at + 2)
    if (length === 0) break
    // The format is 0, and the pairs are horizontal, not across the line and not minimums or variations.
    const isPairList = isApple ? kern.u16(at + 4) === 0 : (kern.u16(at + 4) & 0xff07) === 1
    const list = at + (isApple ? 8 : 6)
    const end = list + 8 + 6 * kern.u16(list)
    for (let pair = list + 8; isPairList && pair < end; pair += 6) {
      const first = kern.u16(pair)
      if (!glyphs.has(first) || !glyphs.has(kern.u16(pair + 2))) continue
      if (!kerning.has(first)) kerning.set(first, new Map())
      adder(kerning.get(first)!)(kern.u16(pair + 2), kern.i16(pair + 4))
    }
    // A long list overflows its 16-bit length.
    at = isPairList ? Math.max(end, at + length) : at + length
  }
  return kerning
}

/**
 * The kerning among some glyphs, from GPOS or else from the `kern` table. It walks the font's own lists, so the time
 * goes with the number of kerned pairs. Pass `delta` when a variable font is away from its defaults.
 */
export function readKerning(tables: Tables, glyphs: ReadonlySet<number>, delta?: DeltaReader): GlyphKerning {
  const gpos = new LayoutTable(tables.get('GPOS'))
  const lists = kernLookups(gpos)
  return lists.length > 0
    ? readGpos(gpos, lists, glyphs, delta)
    : readKernTable(new LayoutTable(tables.get('kern')), glyphs)
}
