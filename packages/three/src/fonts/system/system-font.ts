import {
  type FontMetrics,
  type GlyphRun,
  graphemeEnd,
  grown,
  isBreakingSpace,
  isInvisible,
  isJoiningAt,
  RecentValues,
  type ShapeSettings,
  warnOnce,
} from '@letterfield/core'
import { signedDistances } from './distance-transform.ts'
import type { DrawableFont, GlyphImage } from '../drawable-font.ts'
import { CANVAS_FAULTS, type CanvasFault, type Context2D, readableCanvas } from '../../images/readable-canvas.ts'

const SIZE = 96
const RANGE = 12
/** The cost of a glyph, and that of each square em of its ink. */
const GLYPH_COST = 25
const INK_COST = 100
const WIDE_SCALE = 0.5
const WIDE_REACH = 0.32 * SIZE * WIDE_SCALE
/** A joined word is drawn as one glyph, up to this many UTF-16 units. */
const LONGEST_WORD = 24
/**
 * After this many glyphs, which take some 20 MB, a fresh font takes over, and the old one goes when no text uses it. A text
 * that then changes has its glyphs made anew, so this is far more than a day's chat brings.
 */
const MOST_GLYPHS = 2 ** 17
const MOST_STYLES = 32
/** A virama, which ties the next consonant to its own. Graphemes end at it in most of these scripts. */
const TIES_NEXT = /[\u094d\u09cd\u0a4d\u0acd\u0b4d\u0bcd\u0c4d\u0ccd\u0d4d\u0dca\u1039\u17d2]\u200d?$/
const LONE_SURROGATE = /\p{Cs}/gu
/** An emoji that is in colour by default, unless U+FE0E asks for text. */
const COLOR_EMOJI = /^\p{Emoji_Presentation}(?!\ufe0e)/u
/** U+FE0F adds nothing to such an emoji, and WebKitGTK may find no glyph for the pair. */
const NEEDLESS_SELECTOR = /(\p{Emoji_Presentation})\ufe0f/gu

/** A glyph as the canvas drew it. */
type Drawing = Omit<GlyphImage, 'kind'>

let context: Context2D | CanvasFault | undefined
const byStyle = /* @__PURE__ */ new RecentValues<string | number, SystemFont>(MOST_STYLES)

/** The system's fonts, through a 2D canvas. Its glyphs are graphemes, conjuncts, or whole words where letters join. */
class SystemFont implements DrawableFont {
  readonly size = SIZE
  /** No height of its own, so that an emoji never moves the lines. */
  readonly metrics: FontMetrics = {
    ascent: 0,
    descent: 0,
    lineGap: 0,
    capHeight: 0,
    xHeight: 0,
    underlineOffset: 0,
    underlineThickness: 0,
  }
  boxes = new Float64Array(0)
  readonly glyphs: { text: string; rtl: boolean; advance: number }[] = []
  readonly #ids = new Map<string, number>()
  readonly hasPictures = true
  readonly #canvas: Context2D
  /** The CSS `font`, less its families. */
  readonly #css: string
  readonly #lang: string | undefined
  /** As CSS. */
  readonly #family: string | undefined

  constructor(canvas: Context2D, css: string, lang: string | undefined, family: string | undefined) {
    this.#family = family
    this.#canvas = canvas
    this.#css = css
    this.#lang = lang
  }

  covers(): boolean {
    return true
  }

  #prepare(text: string, rtl: boolean): Context2D {
    // WebKitGTK takes an emoji from `sans-serif`, in black and white, if that font has it.
    const families = this.#family ?? (COLOR_EMOJI.test(text) ? 'emoji, sans-serif' : 'sans-serif')
    const settings = {
      font: `${this.#css} ${families}`,
      direction: rtl ? 'rtl' : 'ltr',
      textAlign: 'left',
      lang: this.#lang ?? 'inherit',
    }
    return Object.assign(this.#canvas, settings)
  }

  #idOf(text: string, rtl: boolean): number {
    const key = `${Number(rtl)}${text}`
    let id = this.#ids.get(key)
    if (id !== undefined) return id
    const measured = this.#prepare(text, rtl).measureText(text)
    const { actualBoundingBoxLeft: left, actualBoundingBoxAscent: ascent } = measured
    id = this.glyphs.length
    this.glyphs.push({ text, rtl, advance: measured.width })
    this.#ids.set(key, id)
    this.boxes = grown(this.boxes, id * 4 + 4)
    const size = [left + measured.actualBoundingBoxRight, ascent + measured.actualBoundingBoxDescent]
    this.boxes.set([-left, -ascent, ...size], id * 4)
    return id
  }

  shape(text: string, start: number, end: number, { scale, letterSpacing, rtl }: ShapeSettings, run: GlyphRun): void {
    run.reserve(end - start)
    for (let from = start, to: number; from < end; from = to) {
      to = graphemeEnd(text, from, end)
      const joins = isJoiningAt(text, from)
      while (to < end && to - from < LONGEST_WORD && !isBreakingSpace(text.charCodeAt(to))) {
        if (!joins && !TIES_NEXT.test(text.slice(from, to))) break
        to = graphemeEnd(text, to, end)
      }
      const piece = text.slice(from, to)
      for (const char of piece) {
        const codePoint = char.codePointAt(0) as number
        if (!isInvisible(codePoint)) run.missing.add(codePoint)
      }
      const id = this.#idOf(piece.replace(LONE_SURROGATE, '\ufffd').replace(NEEDLESS_SELECTOR, '$1'), rtl)
      run.push(id, from, this.glyphs[id].advance * scale + (joins ? 0 : letterSpacing))
    }
  }

  /** Draws a glyph in black, so that any other colour in the result is its own. */
  #draw(glyph: number, scale: number, margin: number, range: number): Drawing | undefined {
    const [x, y, across, down] = this.boxes.subarray(glyph * 4, glyph * 4 + 4).map((value) => value * scale)
    if (across <= 0 || down <= 0) return undefined
    const [left, top] = [Math.floor(x - margin), Math.floor(y - margin)]
    // Piles of marks can be any height.
    const width = Math.min(Math.ceil(x + across + margin) - left, 2000)
    const height = Math.min(Math.ceil(y + down + margin) - top, 500)
    Object.assign(this.#canvas.canvas, { width, height })
    const { text, rtl } = this.glyphs[glyph]
    const canvas = this.#prepare(text, rtl)
    // Hinting would move a coarse glyph's stems by a large share of their width.
    if (scale < 1 || this.#family) canvas.textRendering = 'geometricPrecision'
    canvas.setTransform(scale, 0, 0, scale, -left, -top)
    canvas.fillText(text, 0, 0)
    canvas.textRendering = 'auto'
    const { data } = canvas.getImageData(0, 0, width, height)
    // The browser's measures are not exact, and it blurs the edges.
    const padding = Math.max(margin - 1.5, 0)
    return { data, width, height, left: left / scale, top: top / scale, texelsPerUnit: scale, range, padding }
  }

  #toField(image: Drawing, kind: 'field' | 'wideField'): GlyphImage {
    // Channels that are a quarter of a step apart give their mean two more bits.
    const dither = kind === 'wideField' ? 0.25 : 0
    const data = image.data as Uint8ClampedArray
    signedDistances(data, image.width, image.height).forEach((distance, i) => {
      for (let c = 0; c < 4; c++) data[i * 4 + c] = (0.5 + distance / image.range) * 255 + (c - 1.5) * dither
    })
    return { ...image, kind }
  }

  costOf(glyph: number): number {
    return GLYPH_COST + (INK_COST * this.boxes[glyph * 4 + 2] * this.boxes[glyph * 4 + 3]) / SIZE ** 2
  }

  renderField(glyph: number): GlyphImage | undefined {
    return this.renderCoarseField(glyph, SIZE)
  }

  renderCoarseField(glyph: number, texelsPerEm: number): GlyphImage | undefined {
    const scale = texelsPerEm / SIZE
    const image = this.#draw(glyph, scale, (RANGE / 2) * scale, RANGE * scale)
    if (!image) return undefined
    const { data } = image
    const hasColor = data.some((value, i) => i % 4 < 3 && value > 32 && data[i | 3] > 127)
    if (!hasColor) return this.#toField(image, 'field')
    for (let i = 0; i < data.length; i++) if (i % 4 < 3) data[i] = (data[i] * data[i | 3]) / 255
    return { ...image, kind: 'colorPicture', range: 1 }
  }

  renderWideField(glyph: number): GlyphImage | undefined {
    const image = this.#draw(glyph, WIDE_SCALE, WIDE_REACH, WIDE_REACH * 2)
    return image && this.#toField(image, 'wideField')
  }
}

/** The system's sans-serif fonts, or one `family` given as CSS, in one style. It is undefined where no canvas can be read. */
export function systemFont(
  weight: number,
  italic: boolean,
  lang: string | undefined,
  family?: string,
): DrawableFont | undefined {
  context ??= readableCanvas(1, 1)
  // Having no canvas is usual on a server, and is worth no warning.
  if (context === 'scrambled') {
    const effect = 'A character that no listed font covers is drawn as a placeholder. Add a font for it to the list.'
    warnOnce('system fonts', `System fonts are off, because ${CANVAS_FAULTS.scrambled}. ${effect}`)
  }
  if (typeof context === 'string') return undefined
  const hundreds = Math.min(Math.max(Math.round(weight / 100), 1), 9)
  // Every label asks for this, and most need no string to be built.
  const key = italic || lang || family ? `${hundreds} ${italic} ${lang ?? ''} ${family ?? ''}` : hundreds
  let font = byStyle.get(key)
  if (!font || font.glyphs.length > MOST_GLYPHS) {
    font = new SystemFont(context, `${italic ? 'italic ' : ''}${hundreds * 100} ${SIZE}px`, lang, family)
    byStyle.set(key, font)
  }
  return font
}
