import type { LayoutTable } from '../kerning/layout-table.ts'

/** Glyphs as the rules of one GSUB or GPOS name them. It keeps offsets, and so reads no long list of glyphs. */
export class GlyphSet {
  readonly #glyphs = new Set<number>()
  readonly #coverages = new Set<number>()
  /** By the offset of their definition. */
  readonly #classes = new Map<number, Set<number>>()

  addGlyph(glyph: number): void {
    this.#glyphs.add(glyph)
  }

  addCoverage(offset: number): void {
    this.#coverages.add(offset)
  }

  /** With no definition, whose offset is then 0, every glyph is of class 0. */
  addClass(definition: number, id: number): void {
    const ids = this.#classes.get(definition) ?? new Set()
    this.#classes.set(definition, ids.add(id))
  }

  has(table: LayoutTable, glyph: number): boolean {
    if (this.#glyphs.has(glyph)) return true
    for (const coverage of this.#coverages) if (table.coverageIndex(coverage, glyph) >= 0) return true
    for (const [definition, ids] of this.#classes) {
      if (ids.has(definition && table.classOf(definition, glyph))) return true
    }
    return false
  }
}
