import { type FontMetrics, GlyphRun, isInvisible, isJoiningAt, type ShapeSettings } from '@letterfield/core'
import { type CanvasFault, type Context2D, readableCanvas } from '../../images/readable-canvas.ts'
import type { DrawableFont, GlyphImage } from '../drawable-font.ts'
import { systemFont } from '../system/system-font.ts'
import type { FaceRequest } from './match-faces.ts'

/** The pixels in an em as text is measured. At this size, a browser's rounding is lost. */
const MEASURE_SIZE = 1000
/** Characters of which any family has one. */
const SAMPLE = 'mw0 '
/** Two families that differ in all that both have. */
const YARDSTICKS = ['serif', 'monospace']
const COLOR_EMOJI = /\p{Emoji_Presentation}/u
const MOST_WIDTHS = 20_000
/** In ems. A canvas does not tell where a font's underline is. */
const UNDERLINE = { offset: 0.125, thickness: 0.05 }

let context: Context2D | CanvasFault | undefined

function measure(text: string, families: string, style = ''): TextMetrics | undefined {
  context ??= readableCanvas(1, 1)
  if (typeof context === 'string') return undefined
  const font = `${style} ${MEASURE_SIZE}px ${families}`
  Object.assign(context, { font, fontKerning: 'normal', textRendering: 'geometricPrecision' })
  return context.measureText(text)
}

/** Whether a family draws any of a text. A browser does not say, but the text's measures change if it does. */
function drawsAny(family: string, text: string): boolean {
  const shapeIn = (families: string): string => {
    const measured = measure(text, families)
    return `${measured?.width} ${measured?.actualBoundingBoxAscent} ${measured?.actualBoundingBoxRight}`
  }
  return YARDSTICKS.some((yardstick) => shapeIn(`${family}, ${yardstick}`) !== shapeIn(yardstick))
}

/** A family as CSS, if the system has it. A generic one is a keyword, and takes no quotes. */
export function findInstalled(name: string, isGeneric = false): string | undefined {
  const family = isGeneric ? name : `"${name.replace(/["\\]/g, '\\$&').replace(/\s/g, ' ')}"`
  return drawsAny(family, SAMPLE) ? family : undefined
}

/** The height of a normal line at `MEASURE_SIZE`, which only the DOM knows. */
function normalLineHeight(family: string, style: string): number {
  const root = globalThis.document?.documentElement
  if (!root) return 0
  const line = root.appendChild(document.createElement('div'))
  line.style.cssText = 'all: initial; position: fixed; visibility: hidden; white-space: pre'
  line.style.font = `${style} ${MEASURE_SIZE}px ${family}`
  line.textContent = ' '
  const height = line.offsetHeight
  line.remove()
  return height
}

function metricsOf(family: string, style: string, size: number): FontMetrics {
  const scale = size / MEASURE_SIZE
  const capital = measure('H', family, style) as TextMetrics
  const ascent = capital.fontBoundingBoxAscent ?? MEASURE_SIZE
  const descent = capital.fontBoundingBoxDescent ?? 0
  return {
    ascent: ascent * scale,
    descent: descent * scale,
    lineGap: Math.max(normalLineHeight(family, style) - ascent - descent, 0) * scale,
    capHeight: capital.actualBoundingBoxAscent * scale,
    xHeight: (measure('x', family, style) as TextMetrics).actualBoundingBoxAscent * scale,
    underlineOffset: UNDERLINE.offset * size,
    underlineThickness: UNDERLINE.thickness * size,
  }
}

/** One of the system's families. Its glyphs are the fallback's kind, but it has metrics, kerning and characters of its own. */
class InstalledFont implements DrawableFont {
  readonly size: number
  readonly metrics: FontMetrics
  readonly hasPictures = true
  readonly #glyphs: DrawableFont
  readonly #family: string
  /** The CSS `font`, less its size and family. */
  readonly #style: string
  readonly #coverage = new Map<number, boolean>()
  /** In ems, of single glyphs and of pairs. */
  readonly #widths = new Map<string, number>()
  readonly #shaped = new GlyphRun()

  constructor(glyphs: DrawableFont, family: string, style: string) {
    this.#glyphs = glyphs
    this.#family = family
    this.#style = style
    this.size = glyphs.size
    this.metrics = metricsOf(family, style, glyphs.size)
  }

  get boxes(): Float64Array {
    return this.#glyphs.boxes
  }

  covers(codePoint: number): boolean {
    let covers = this.#coverage.get(codePoint)
    covers ??= !isInvisible(codePoint) && this.#draws(String.fromCodePoint(codePoint))
    this.#coverage.set(codePoint, covers)
    return covers
  }

  #draws(character: string): boolean {
    // A text font may have an emoji in black and white, and a browser goes past it to one in colour.
    if (COLOR_EMOJI.test(character) && !/emoji/i.test(this.#family)) return false
    return drawsAny(this.#family, character)
  }

  #widthOf(text: string): number {
    let width = this.#widths.get(text)
    if (width === undefined) {
      if (this.#widths.size >= MOST_WIDTHS) this.#widths.clear()
      width = (measure(text, this.#family, this.#style) as TextMetrics).width / MEASURE_SIZE
      this.#widths.set(text, width)
    }
    return width
  }

  shape(text: string, start: number, end: number, settings: ShapeSettings, run: GlyphRun): void {
    const shaped = this.#shaped
    shaped.clear()
    this.#glyphs.shape(text, start, end, settings, shaped)
    // The fallback counts all that it draws as missing.
    shaped.missing.clear()
    const { count, cluster, glyph } = shaped
    const pieceAt = (i: number): string => text.slice(cluster[i], i + 1 < count ? cluster[i + 1] : end)
    const isKerned = settings.features?.kern === undefined || Boolean(settings.features.kern)
    const kerningAfter = (i: number): number => {
      if (!isKerned || i < 0 || i + 1 >= count) return 0
      const [first, second] = [pieceAt(i), pieceAt(i + 1)]
      return this.#widthOf(first + second) - this.#widthOf(first) - this.#widthOf(second)
    }
    run.reserve(count)
    for (let i = 0; i < count; i++) {
      const [before, after] = [kerningAfter(i - 1), kerningAfter(i)]
      // A glyph's spare room is on its right.
      const ems = this.#widthOf(pieceAt(i)) + (settings.rtl ? before : after)
      const spacing = isJoiningAt(text, cluster[i]) ? 0 : settings.letterSpacing
      run.push(glyph[i], cluster[i], ems * this.size * settings.scale + spacing, 0, 0, before !== 0)
    }
  }

  costOf(glyph: number): number {
    return this.#glyphs.costOf?.(glyph) ?? 0
  }

  renderField(glyph: number): GlyphImage | undefined {
    return this.#glyphs.renderField(glyph)
  }

  renderCoarseField(glyph: number, texelsPerEm: number): GlyphImage | undefined {
    return this.#glyphs.renderCoarseField?.(glyph, texelsPerEm)
  }

  renderWideField(glyph: number): GlyphImage | undefined {
    return this.#glyphs.renderWideField?.(glyph)
  }
}

const installedFonts = /* @__PURE__ */ new WeakMap<DrawableFont, InstalledFont>()

/** The font of a family that `findInstalled` has found. */
export function installedFont(family: string, { weight, italic, lang }: FaceRequest): DrawableFont {
  const hundreds = Math.min(Math.max(Math.round(weight / 100), 1), 9) * 100
  const glyphs = systemFont(hundreds, italic, lang, family) as DrawableFont
  const font = installedFonts.get(glyphs) ?? new InstalledFont(glyphs, family, `${italic ? 'italic ' : ''}${hundreds}`)
  installedFonts.set(glyphs, font)
  return font
}
