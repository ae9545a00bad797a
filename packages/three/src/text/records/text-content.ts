import { Block, type Bounds, checkedFontSize, createFinalizer, finite } from '@letterfield/core'
import { Box3, type Matrix4 } from 'three'
import type { GlyphArena } from '../gpu/instance-buffer.ts'
import type { Cell } from '../gpu/glyph-atlas.ts'
import { textResources } from '../gpu/text-resources.ts'
import { barsOf } from '../../layout/decorations.ts'
import { type Letter, lettersOf } from '../state/letter.ts'
import { cellsFor } from '../gpu/preload-glyphs.ts'
import { TextRenderInfo } from '../text-render-info.ts'
import { differInPaint, setPlan, type TextPlan } from '../../layout/styled-text.ts'
import { isTranslucent, outlineExtent } from '../state/effects.ts'
import { PROPERTY_NAMES } from '../state/property-table.ts'
import type { TextValues } from '../text-properties.ts'
import { TextRecords } from './text-records.ts'
import { findCells, lendOldGlyphs, writeGlyphs, writePaints } from './write-glyphs.ts'
import { writeOverlaps } from './write-overlaps.ts'
import { writePoses } from './write-poses.ts'
import { checkEffects, outlineFit } from '../state/effect-reach.ts'
import { writeMatrix, writeStyle } from './write-style.ts'

/** Texts are set here in turn. What is drawn lives in the heap, so none needs a layout of its own. */
const block = /* @__PURE__ */ new Block()
const unmade = /* @__PURE__ */ new Set<Cell>()
/** Frees the records of a text that was dropped without `dispose`. */
const forgotten = /* @__PURE__ */ createFinalizer<TextRecords>((records) => records.release())

/** In ems: how far the soft edges of two glyphs can meet beyond their ink. */
const FRINGE = 0.02

const isBent = ({ path, curveRadius }: TextValues): boolean =>
  Boolean(path) || finite('curveRadius', curveRadius, 0) !== 0

/** A text once it is laid out: its records in the heap, and what can be asked about it. */
export class TextContent {
  readonly records: TextRecords
  plan!: TextPlan
  blockBounds!: Bounds
  /** The characters that fell through the listed fonts, if any did. */
  missing: string[] | undefined
  /** The largest font size in use. */
  em = 0
  /** The box around the centres of posed glyphs, and their greatest scale. */
  posed: { centers: Box3; scale: number } | undefined
  letters: Letter[] | undefined
  #info: TextRenderInfo | undefined
  /** Whether the bars were cut for a bend. Undefined with no bars. */
  #bentBars: boolean | undefined
  #hasHalos = false
  /** The margin that overlaps were listed for: undefined if none were, and NaN if the glyphs have moved since. */
  #overlapMargin: number | undefined
  #characters: { text: string; font: unknown } | undefined

  constructor(arena: GlyphArena | undefined) {
    this.records = new TextRecords(arena)
    forgotten?.register(this, this.records, this)
  }

  /** Lays the text out. Its glyphs may still be missing from the atlas: `style` asks for them. */
  layOut(plan: TextPlan, values: TextValues): void {
    const { records } = this
    const sameText = this.plan?.text === plan.text
    setPlan(block, plan, values)
    const bars = plan.segments ? barsOf(block, plan.segments, isBent(values)) : []
    records.cancelOrder()
    if (unmade.size > 0) unmade.clear()
    const count = findCells(block, unmade) + bars.length
    if (sameText && unmade.size > 0 && count === records.count) lendOldGlyphs(records, block)
    records.resize(count)
    writeGlyphs(records, block, plan.segments, bars)

    this.plan = plan
    this.blockBounds = block.blockBounds()
    this.missing = block.glyphs.missing.size > 0 ? block.missing() : undefined
    this.em = plan.styles.reduce((most, style) => Math.max(most, style.fontSize), checkedFontSize(values.fontSize, 1))
    this.letters &&= lettersOf(block, sameText ? this.letters : [])
    this.#info = undefined
    this.#bentBars = bars.length > 0 ? isBent(values) : undefined
    this.#hasHalos = false
    this.#overlapMargin &&= NaN
    this.#keepCharacters(values.characters)
  }

  /** Takes a plan whose spans have other colours and opacities, or returns false if it differs in more. */
  repaint(plan: TextPlan): boolean {
    if (!differInPaint(this.plan, plan)) return false
    this.plan = plan
    this.#info = undefined
    writePaints(this.records, plan.segments)
    return true
  }

  #keepCharacters(text: string | null): void {
    const font = this.plan.styles[0].fonts[0]
    if (!text) this.records.spareCells = this.#characters = undefined
    else if (text !== this.#characters?.text || font !== this.#characters.font) {
      this.#characters = { text, font }
      this.records.spareCells = cellsFor(this.plan, text)
    }
    for (const cell of this.records.spareCells ?? []) if (!cell.hasField) unmade.add(cell)
  }

  /** Whether a change of `path` or `curveRadius` calls for other bars. */
  needsLayout(values: TextValues): boolean {
    return this.#bentBars !== undefined && this.#bentBars !== isBent(values)
  }

  /** Writes the style, and orders the glyphs and halos that are missing. Call it straight after `layOut`. */
  style(values: TextValues, visible: boolean, onProgress: () => void): void {
    const { records } = this
    const { atlas, queue } = textResources()
    writeStyle(records.address, values, this.blockBounds, visible, outlineFit(values, this.plan))
    const halos = checkEffects(values, this.plan)
    if (halos && !this.#hasHalos) {
      this.#hasHalos = true
      const addresses = new Set<number>()
      records.collectCells(addresses)
      for (const address of addresses) {
        const cell = atlas.cellsByAddress.get(address)
        if (cell && !(cell.hasField && cell.hasHalo)) unmade.add(cell)
      }
    }
    if (unmade.size === 0) return

    records.cancelOrder()
    const order = {
      cells: [...unmade],
      halos,
      onProgress: (complete: boolean): void => {
        if (records.order !== order) return
        if (complete) records.order = undefined
        onProgress()
      },
    }
    unmade.clear()
    atlas.exhausted = false
    if (!queue.place(order)) records.order = order
  }

  place(matrix: Matrix4): void {
    writeMatrix(this.records.address, matrix)
  }

  pose(values: TextValues): void {
    if (!this.letters && !values.path) return
    const centers = this.posed?.centers ?? new Box3()
    this.#overlapMargin &&= NaN
    this.posed = {
      centers,
      scale: writePoses(this.records, this.lettersFor(values), values, this.plan.segments, centers),
    }
  }

  /** Lists which glyphs overlap, if that would show: in anything translucent, and where a bar crosses letters. */
  blendOnce(values: TextValues, translucentMaterial: boolean): void {
    const shows =
      translucentMaterial ||
      isTranslucent(values) ||
      this.#bentBars !== undefined ||
      this.plan.segments?.some(({ opacity }) => opacity < 1) ||
      this.letters?.some(({ opacity }) => opacity < 1)
    const margin =
      shows && this.em > 0 ? outlineExtent(values, outlineFit(values, this.plan)) + this.em * FRINGE : undefined
    if (margin !== this.#overlapMargin) writeOverlaps(this.records, (this.#overlapMargin = margin), this.em)
  }

  /** Whether glyphs that blend once lie on a cylinder. */
  hugsCurve(values: TextValues): boolean {
    return this.#overlapMargin !== undefined && finite('curveRadius', values.curveRadius, 0) !== 0
  }

  lettersFor(values: TextValues): Letter[] {
    return (this.letters ??= lettersOf(this.infoFor(values).block, []))
  }

  /** `values` must be those of the last layout. */
  infoFor(values: TextValues): TextRenderInfo {
    if (this.#info) return this.#info
    const parameters = Object.fromEntries(PROPERTY_NAMES.map((name) => [name, values[name]])) as TextValues
    return (this.#info = new TextRenderInfo(this.plan, Object.freeze(parameters), this.blockBounds))
  }

  release(): void {
    forgotten?.unregister(this)
    this.records.release()
  }
}
