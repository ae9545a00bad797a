import {
  type Font,
  type FontMetrics,
  type GlyphRun,
  isInvisible,
  KerningTable,
  type ShapeSettings,
} from '@letterfield/core'
import { countPoints, flatten, type Path } from '../path.ts'
import { measureStrokes, type Polyline } from '../polyline.ts'

/** A glyph in font units, y up from the baseline. */
export interface StrokeGlyph {
  readonly path: Path
  readonly advance: number
  /** Moves the path to the right. */
  readonly shift?: number
}

/** What a reader finds in a font file. Lengths are font units. */
export interface StrokeFontData {
  readonly name: string
  /** Font units in one em. */
  readonly size: number
  readonly ascent: number
  readonly descent: number
  /** By code point. */
  readonly glyphs: ReadonlyMap<number, StrokeGlyph>
  readonly placeholder?: StrokeGlyph | undefined
  /** What to add between two code points. */
  readonly kerning?: readonly (readonly [first: number, second: number, amount: number])[]
}

/** How far a polyline strays from a glyph's curves unless the caller says otherwise, in ems. */
export const DEFAULT_TOLERANCE = 0.0005

const PLACEHOLDER = 0
const SPACE = 1
const SOFT_HYPHEN = 0xad

/** A box with a slash, which no letter looks like. */
function slashedBox(em: number): StrokeGlyph {
  const [left, right, top] = [em / 12, (em * 5) / 12, (em * 2) / 3]
  const xs = [left, left, right, right, left, right]
  const ys = [0, top, top, 0, 0, top]
  return { path: xs.map((x, i) => ({ kind: i ? 'line' : 'move', to: [x, ys[i]] })), advance: em / 2 }
}

/** A font whose glyphs are lines for a pen to follow. `parseStrokeFont` makes one. */
export class StrokeFont implements Font {
  /** The family name, or `''` if the file has none. */
  readonly name: string
  /** Font units in one em. */
  readonly size: number
  readonly metrics: FontMetrics
  readonly boxes: Float64Array

  readonly #data: StrokeFontData
  readonly #glyphs: StrokeGlyph[]
  readonly #ids = new Map<number, number>()
  readonly #kerning: KerningTable | undefined
  readonly #usual: Polyline[][]
  #custom: { tolerance: number; strokes: Polyline[][] } | undefined
  #monospaced: StrokeFont | undefined

  /** @internal */
  constructor(data: StrokeFontData) {
    this.#data = data
    this.name = data.name
    this.size = data.size
    this.#glyphs = [
      data.placeholder ?? slashedBox(data.size),
      data.glyphs.get(0x20) ?? { path: [], advance: data.size / 3 },
    ]
    this.#ids.set(0x20, SPACE)
    for (const [codePoint, glyph] of data.glyphs) this.#ids.set(codePoint, this.#glyphs.push(glyph) - 1)

    this.#usual = this.#flatten(DEFAULT_TOLERANCE)
    this.boxes = new Float64Array(this.#glyphs.length * 4)
    this.#usual.forEach((strokes, id) => {
      const [left, bottom, right, top] = measureStrokes(strokes).bounds
      this.boxes.set([left, -top, right - left, top - bottom], id * 4)
    })
    this.metrics = {
      ascent: data.ascent,
      descent: data.descent,
      lineGap: Math.max(1.2 * data.size - data.ascent - data.descent, 0),
      // Measured, because single-line SVG fonts commonly state a template's values.
      capHeight: this.#topOf('HEIT') || (data.size * 2) / 3,
      xHeight: this.#topOf('xzv') || data.size * 0.45,
      underlineOffset: data.size / 10,
      underlineThickness: data.size / 20,
    }

    this.#kerning = data.kerning?.length ? new KerningTable(data.kerning.length) : undefined
    for (const [first, second, amount] of data.kerning ?? [])
      this.#kerning?.set(this.#idOf(first), this.#idOf(second), amount)
  }

  /** The characters that the font has. */
  get characters(): string[] {
    return Array.from(this.#ids.keys(), (codePoint) => String.fromCodePoint(codePoint))
  }

  /** Whether the font has a glyph for a code point. */
  covers(codePoint: number): boolean {
    return this.#idOf(codePoint) !== PLACEHOLDER
  }

  shape(text: string, start: number, end: number, settings: ShapeSettings, run: GlyphRun): void {
    const { scale, letterSpacing, features } = settings
    const mirror = settings.rtl ? settings.unicode?.mirror : undefined
    const kerning = features?.kern === false || features?.kern === 0 ? undefined : this.#kerning
    run.reserve(end - start)
    let previous = PLACEHOLDER
    for (let at = start, next; at < end; at = next) {
      let codePoint = text.codePointAt(at) as number
      next = at + (codePoint > 0xffff ? 2 : 1)
      // Takes in each following accent that Unicode has one character for.
      while (next < end && text.charCodeAt(next) >= 0x300 && text.charCodeAt(next) < 0x370) {
        const composed = (String.fromCodePoint(codePoint) + text[next]).normalize()
        if (composed.length > 1) break
        codePoint = composed.charCodeAt(0)
        next++
      }
      const id = this.#idOf(mirror?.(codePoint) ?? codePoint)
      if (codePoint === SOFT_HYPHEN || (id === PLACEHOLDER && isInvisible(codePoint))) continue
      if (id === PLACEHOLDER) run.missing.add(codePoint)
      else if (kerning && previous !== PLACEHOLDER) run.pen += kerning.get(previous, id) * scale
      run.push(id, at, this.#glyphs[id].advance * scale + letterSpacing)
      previous = id
    }
  }

  /** @internal Each glyph's strokes in font units, by id, within `tolerance` ems of its curves. */
  strokes(tolerance: number): readonly (readonly Polyline[])[] {
    if (tolerance === DEFAULT_TOLERANCE) return this.#usual
    if (this.#custom?.tolerance !== tolerance) this.#custom = { tolerance, strokes: this.#flatten(tolerance) }
    return this.#custom.strokes
  }

  /** @internal This font with each glyph centred in the room of the widest ASCII one, and no kerning. */
  monospaced(): StrokeFont {
    if (this.#monospaced) return this.#monospaced
    const all = [...this.#data.glyphs]
    const ascii = all.filter(([codePoint]) => codePoint < 0x7f)
    const advance = (ascii.length > 0 ? ascii : all).reduce((most, [, glyph]) => Math.max(most, glyph.advance), 0)
    const centred = ({ path, shift = 0, advance: own }: StrokeGlyph): StrokeGlyph => ({
      path,
      advance,
      shift: shift + (advance - own) / 2,
    })
    const glyphs = new Map(Array.from(this.#ids, ([codePoint, id]) => [codePoint, centred(this.#glyphs[id])]))
    const placeholder = centred(this.#glyphs[PLACEHOLDER])
    return (this.#monospaced = new StrokeFont({ ...this.#data, glyphs, placeholder, kerning: [] }))
  }

  #idOf(codePoint: number): number {
    return this.#ids.get(codePoint) ?? (/\p{Zs}/u.test(String.fromCodePoint(codePoint)) ? SPACE : PLACEHOLDER)
  }

  #topOf(letters: string): number {
    const id = Array.from(letters, (letter) => this.#idOf(letter.charCodeAt(0))).find((id) => id !== PLACEHOLDER)
    return id === undefined ? 0 : Math.max(-this.boxes[id * 4 + 1], 0)
  }

  #flatten(ems: number): Polyline[][] {
    const tolerance = ems * this.size
    this.#glyphs.reduce((counted, { path }) => countPoints(path, tolerance, counted), 0)
    return this.#glyphs.map(({ path, shift = 0 }) =>
      flatten(path, tolerance).map((line) => line.map(([x, y]) => [x + shift, y])),
    )
  }
}
