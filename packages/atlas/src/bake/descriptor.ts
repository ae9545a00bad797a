import { LIMITS, type BMFont, type BMFontChar, type BMFontKern } from '@letterfield/core'
import { AtlasOptionError } from '../errors.ts'
import type { Tables } from '../font-file/sfnt.ts'
import type { Face } from '../harfbuzz/face.ts'
import { readKerning } from '../kerning/kerning.ts'
import { createDeltaReader } from '../kerning/variation-deltas.ts'
import type { Cell, CellPainter } from './cells.ts'
import type { Packing } from './pack.ts'
import type { BakeSettings } from './settings.ts'

/** All that has been decided about an atlas before its pixels are drawn. */
export interface AtlasPlan {
  readonly face: Face
  readonly tables: Tables
  readonly painter: CellPainter
  /** The glyph of each code point that is baked. */
  readonly glyphs: ReadonlyMap<number, number>
  /** One for each glyph with ink. Characters that share a glyph share its cell. */
  readonly cells: readonly Cell[]
  readonly packing: Packing
}

type Rounding = (value: number) => number

const ALL_CHANNELS = 15
/** The binary format spends the least on a kerning pair: ten bytes. */
const MAX_KERNINGS = Math.floor(LIMITS.descriptorBytes / 10)
const BLANK = { left: 0, top: 0, width: 0, height: 0, x: 0, y: 0, page: 0, rotated: false }

function describeChars(
  { face, painter, glyphs, cells, packing }: AtlasPlan,
  base: number,
  round: Rounding,
): BMFontChar[] {
  const placed = new Map(cells.map((cell, i) => [cell.glyph, i]))
  return Array.from(glyphs, ([id, index]) => {
    const i = placed.get(index)
    const { left, top, width, height } = i === undefined ? BLANK : cells[i]
    const { x, y, page, rotated } = i === undefined ? BLANK : packing.places[i]
    const xadvance = round(face.advance(index, painter.variation) * painter.scale)
    const char = String.fromCodePoint(id)
    const record: BMFontChar = {
      id,
      index,
      char,
      width,
      height,
      xoffset: left,
      yoffset: round(base + top),
      xadvance,
      chnl: ALL_CHANNELS,
      x,
      y,
      page,
    }
    if (rotated) record.rotated = true
    return record
  })
}

function describeKerning({ face, tables, painter, glyphs }: AtlasPlan, round: Rounding): BMFontKern[] {
  const codePoints = new Map<number, number[]>()
  for (const [codePoint, glyph] of glyphs)
    if (glyph !== 0) codePoints.set(glyph, [...(codePoints.get(glyph) ?? []), codePoint])
  const { key, values } = painter.variation
  const delta = key ? createDeltaReader(tables, face.info.axes, values) : undefined

  const kernings: BMFontKern[] = []
  for (const [firstGlyph, row] of readKerning(tables, new Set(codePoints.keys()), delta)) {
    const firsts = codePoints.get(firstGlyph)!
    row.forEach((units, secondGlyph) => {
      const amount = round(units * painter.scale)
      if (amount === 0) return
      for (const first of firsts)
        for (const second of codePoints.get(secondGlyph)!) kernings.push({ first, second, amount })
    })
    if (kernings.length > MAX_KERNINGS) {
      throw new AtlasOptionError(
        `${face.name} kerns more than ${MAX_KERNINGS} pairs of this charset, which no descriptor within the size limit can hold. Bake fewer characters.`,
      )
    }
  }
  return kernings
}

/** The BMFont data of a planned atlas. Cells lie on whole pixels, so rounding never moves the ink off the baseline. */
export function describeAtlas(plan: AtlasPlan, settings: BakeSettings): BMFont {
  const { fontSize, fieldType, distanceRange, roundDecimal, cellPadding = Math.ceil(distanceRange / 2) } = settings
  const { face } = plan
  const { bins, width, height } = plan.packing
  const { scale, variation } = plan.painter
  const metrics = face.metrics(variation)
  const hheaAscender = face.info.storedMetrics.hheaAscender + face.metricDelta('hasc', variation)
  const round: Rounding = (value) =>
    roundDecimal === null ? value : Math.round(value * 10 ** roundDecimal) / 10 ** roundDecimal + 0
  const base = round((settings.ascender === 'hhea' ? hheaAscender : metrics.ascent) * scale)
  const chars = describeChars(plan, base, round)
  return {
    pages: bins.map(() => ''),
    chars,
    info: {
      face: face.info.family,
      size: fontSize,
      bold: 0,
      italic: 0,
      charset: chars.map(({ char }) => char!),
      unicode: 1,
      stretchH: 100,
      smooth: 1,
      aa: 1,
      padding: [cellPadding, cellPadding, cellPadding, cellPadding],
      spacing: [0, 0],
      outline: 0,
    },
    common: {
      lineHeight: round((metrics.ascent + metrics.descent + metrics.lineGap) * scale),
      base,
      scaleW: width,
      scaleH: height,
      pages: bins.length,
      packed: 0,
      alphaChnl: 0,
      redChnl: 0,
      greenChnl: 0,
      blueChnl: 0,
    },
    distanceField: { fieldType, distanceRange },
    kernings: describeKerning(plan, round),
  }
}
