import {
  grown,
  nextTask,
  RecentValues,
  type Font,
  type FontMetrics,
  type GlyphRun,
  type ShapeSettings,
  warnOnce,
} from '@letterfield/core'
import type { ColorFace } from '../color/color-face.ts'
import type { ColorGlyphs } from '../color/color-glyphs.ts'
import type { GlyphPicture, Steps } from '../color/paint-picture.ts'
import type { Box, Outline } from '../field/outline.ts'
import { hasColorGlyphs } from '../font-file/color-tables.ts'
import type { FontFileOptions } from '../font-file/font-file.ts'
import type { FontAxis } from '../harfbuzz/axes.ts'
import { SUBUNITS } from '../harfbuzz/engine.ts'
import { openFace, type Face, type Variation } from '../harfbuzz/face.ts'
import {
  INFO_CLUSTER,
  INFO_FLAGS,
  INFO_GLYPH,
  POSITION_ADVANCE,
  POSITION_X,
  POSITION_Y,
  RECORD_INTS,
  UNSAFE_TO_BREAK,
  type ShapeRequest,
} from '../harfbuzz/shape-text.ts'
import { endOfPart } from '../shaping/long-rows.ts'
import { SegmentCache } from '../shaping/segment-cache.ts'
import { Shaper } from '../shaping/shaper.ts'
import { renderCoarseGlyphField, renderGlyphField, renderWideGlyphField, type GlyphField } from './glyph-field.ts'
import { importColorFace } from './lazy.ts'
import { spaceClusters, spacedFeatures } from './letter-spacing.ts'
import { synthesize } from './synthesize.ts'
import { type FontVariant, keyOfVariant, PLAIN_VARIANT, type ResolvedVariant } from './variant.ts'

const MAX_INSTANCES = 32
/** A square em of ink takes about as long to make a field of as this many lines and curves do. */
const INK_COST = 100
/** The texels for each em that a colour glyph's silhouette is traced with, for a wide field. */
const WIDE_SILHOUETTE_RESOLUTION = 64
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u

/** What all instances of one font file share. */
interface Family {
  readonly face: Face
  /** By their axes and variant. A text that is on screen must get the same one again, or its glyphs would be made anew. */
  readonly instances: RecentValues<string, OutlineFont>
  readonly shaper: Shaper
  readonly color: ColorFace | undefined
  /** By BMP code point: 1 if the font lacks it, 2 if it has it, and 0 until that is asked. */
  coverage: Uint8Array
}

/** A font file at one setting of its axes and in one variant, shaped by HarfBuzz and drawn as distance fields or, where it has colour glyphs, as pictures. */
export class OutlineFont implements Font {
  /** Font units in one em. */
  readonly size: number
  /** At this font's axes. */
  readonly metrics: FontMetrics
  /** The family name, or an empty string if the file has none. */
  readonly family: string
  /** The variation axes by tag. A static font has none. */
  readonly axes: Readonly<Record<string, FontAxis>>
  /** Whether it is a colour font. */
  readonly hasPictures: boolean
  boxes = new Float64Array(0)

  /** The file's id for each glyph that has been handed out. */
  private readonly fileGlyphs: number[] = []
  /** The other way: one more than the id handed out, or 0. It reaches only as far as the glyphs seen. */
  private denseGlyphs = new Int32Array(0)
  private readonly segments = new SegmentCache(this.shapeFully.bind(this))
  private readonly colorGlyphs: ColorGlyphs | undefined
  /** Whether a glyph that has been handed out can be neither painted nor drawn from an outline. */
  private hasLostGlyphs = false

  constructor(
    private readonly shared: Family,
    private readonly variation: Variation,
    private readonly variant = PLAIN_VARIANT,
  ) {
    const { info } = shared.face
    this.size = info.unitsPerEm
    this.metrics = shared.face.metrics(variation)
    this.family = info.family
    this.axes = info.axes
    this.colorGlyphs = shared.color?.glyphsAt(variation, variant)
    this.hasPictures = shared.color !== undefined
    shared.instances.set(variation.key + keyOfVariant(variant), this)
  }

  /** `metrics`, with the line metrics that a browser takes. */
  get browserMetrics(): FontMetrics {
    return this.shared.face.browserMetrics(this.variation)
  }

  covers(codePoint: number, text?: string, index?: number): boolean {
    const { shared } = this
    const inColor = this.colorGlyphs?.covers(codePoint, text, index)
    if (inColor !== undefined) return inColor
    if (codePoint < shared.coverage.length && shared.coverage[codePoint]) return shared.coverage[codePoint] === 2
    const covers = shared.shaper.covers(codePoint, this.variation)
    if (codePoint <= 0xffff)
      (shared.coverage = grown(shared.coverage, (codePoint | 0xff) + 1))[codePoint] = covers ? 2 : 1
    return covers
  }

  shape(text: string, start: number, end: number, settings: ShapeSettings, run: GlyphRun): void {
    if (end <= start) return
    const { features, letterSpacing, scale } = settings
    const first = run.count
    const request = letterSpacing ? { ...settings, features: spacedFeatures(text, start, end, features) } : settings
    const range = this.shared.shaper.segmenter.rangeOf(text, start, end, request)
    const isShaped = range && this.segments.shape(text, range, scale, request, run)
    if (!isShaped) this.shapeFully(text, start, end, scale, request, run)
    if (letterSpacing) spaceClusters(run, first, text, settings)
  }

  /** Returns false if a glyph stands in for something: a missing character, or the base that a mark lacks. */
  private shapeFully(
    text: string,
    start: number,
    end: number,
    unit: number,
    request: ShapeRequest,
    run: GlyphRun,
  ): boolean {
    let isSound = true
    let from = start
    while (from < end) {
      const to = endOfPart(text, from, end)
      if (!this.shapePart(text, from, to, unit, request, run)) isSound = false
      from = to
    }
    return isSound
  }

  private shapePart(
    text: string,
    start: number,
    end: number,
    unit: number,
    request: ShapeRequest,
    run: GlyphRun,
  ): boolean {
    const { rtl } = request
    const { count, ints, infos, positions, clusterBase } = this.shared.shaper.shape(
      this.variation,
      text,
      start,
      end,
      request,
    )

    const first = run.count
    const known = this.fileGlyphs.length
    const scale = unit / SUBUNITS
    const { dottedCircle } = this.shared.shaper
    let hasPlaceholder = false
    run.reserve(count)
    for (let i = 0; i < count; i++) {
      const record = (rtl ? count - 1 - i : i) * RECORD_INTS
      const glyph = ints[infos + record + INFO_GLYPH] & 0xffff
      if (glyph === 0 || glyph === dottedCircle) hasPlaceholder = true
      run.push(
        ((glyph < this.denseGlyphs.length && this.denseGlyphs[glyph]) || this.addGlyph(glyph)) - 1,
        ints[infos + record + INFO_CLUSTER] + clusterBase,
        ints[positions + record + POSITION_ADVANCE] * scale,
        ints[positions + record + POSITION_X] * scale,
        (0 - ints[positions + record + POSITION_Y]) * scale,
        (ints[infos + record + INFO_FLAGS] & UNSAFE_TO_BREAK) !== 0,
      )
    }

    // These call HarfBuzz again, which may move the memory that the loop reads.
    if (this.fileGlyphs.length > known) this.measureGlyphs(known)
    hasPlaceholder ||= this.hasLostGlyphs
    if (hasPlaceholder) this.reportMissing(text, end, run, first)
    return !hasPlaceholder
  }

  /** This font with some axes changed. Values are clamped to their axes, and unknown tags are ignored. */
  withAxes(values: Readonly<Record<string, number>>): OutlineFont {
    const variation = this.shared.face.vary(values, this.variation)
    return variation.key === this.variation.key ? this : this.instanceFor(variation, this.variant)
  }

  /** This font, at its axes, in another variant. */
  withVariant({ syntheticBold = false, syntheticItalic = false, palette }: FontVariant): OutlineFont {
    const paletteIndex = this.shared.color?.findPalette(palette ?? 'normal') ?? 0
    const variant: ResolvedVariant = { syntheticBold, syntheticItalic, paletteIndex }
    return keyOfVariant(variant) === keyOfVariant(this.variant) ? this : this.instanceFor(this.variation, variant)
  }

  /**
   * The contours of a glyph from `shape`, in font units, with any synthetic bold and italic. They may overlap, and are
   * filled by the non-zero rule. A colour glyph with no outline of its own gives its silhouette. The next glyph of any font overwrites them.
   */
  outline(glyph: number): Outline {
    const id = this.fileGlyphs[glyph]
    if (this.finestPicture(glyph) > 0) {
      const { name } = this.shared.face
      warnOnce(
        `colour geometry ${name}`,
        `${name} is a colour font, and a geometry has one colour: each glyph is its outline, or else its silhouette. ` +
          'Use <Text> or TextMesh for its colours.',
      )
    }
    const standIn = this.colorGlyphs?.standInFor(id)
    return standIn ?? synthesize(this.shared.face.outline(id, this.variation), this.variant, this.size)
  }

  /** The most texels for each em that `paint` uses for a glyph from `shape`, or 0 if it is no colour glyph. */
  finestPicture(glyph: number): number {
    return this.colorGlyphs?.finestResolution(this.fileGlyphs[glyph]) ?? 0
  }

  /** Paints a colour glyph in steps. One that proves damaged on the way comes to the field of its outline. */
  *paint(glyph: number, texelsPerEm: number): Steps<GlyphPicture | GlyphField | undefined> {
    const picture = this.colorGlyphs && (yield* this.colorGlyphs.paint(this.fileGlyphs[glyph], texelsPerEm))
    return picture ?? this.renderField(glyph)
  }

  /**
   * A glyph from `shape` as a multi-channel distance field with the true distance in alpha, or undefined if it is
   * blank. `texelsPerEm` defaults to what its finest detail needs, from 48 to 128.
   */
  renderField(glyph: number, texelsPerEm?: number): GlyphField | undefined {
    return renderGlyphField(this.outline(glyph), this.size, texelsPerEm)
  }

  /** The same field with at most `texelsPerEm`, for a glyph that is small on screen. */
  renderCoarseField(glyph: number, texelsPerEm: number): GlyphField | undefined {
    return renderCoarseGlyphField(this.outline(glyph), this.size, texelsPerEm)
  }

  /** An estimate of the work of making a glyph's field, or its picture at `texelsPerEm`. A plain Latin letter is about 50. */
  costOf(glyph: number, texelsPerEm = Infinity): number {
    const ofPicture = this.colorGlyphs?.costOf(this.fileGlyphs[glyph], texelsPerEm)
    if (ofPicture !== undefined) return ofPicture
    const ink = (this.boxes[4 * glyph + 2] * this.boxes[4 * glyph + 3]) / this.size ** 2
    return INK_COST * ink + this.shared.face.segmentCount(this.fileGlyphs[glyph], this.variation)
  }

  /** The same object for every instance of one font file. */
  get file(): object {
    return this.shared
  }

  /**
   * A glyph from `shape` as a true distance field that reaches 0.32 em on each side of the edge, or undefined if it is
   * blank. The mean of the four channels is the value, which gives it ten bits.
   */
  renderWideField(glyph: number): GlyphField | undefined {
    const silhouette = this.colorGlyphs?.silhouetteOf(this.fileGlyphs[glyph], WIDE_SILHOUETTE_RESOLUTION)
    return renderWideGlyphField(silhouette ?? this.outline(glyph), this.size)
  }

  /** Frees the font file at once, for every instance of it. Garbage collection also does. */
  dispose(): void {
    this.shared.face.dispose()
    this.shared.instances.clear()
    this.shared.shaper.release()
  }

  private instanceFor(variation: Variation, variant: ResolvedVariant): OutlineFont {
    const { instances } = this.shared
    return instances.get(variation.key + keyOfVariant(variant)) ?? new OutlineFont(this.shared, variation, variant)
  }

  private addGlyph(glyph: number): number {
    this.denseGlyphs = grown(this.denseGlyphs, glyph + 1)
    return (this.denseGlyphs[glyph] = this.fileGlyphs.push(glyph))
  }

  private measureGlyphs(from: number): void {
    this.boxes = grown(this.boxes, 4 * this.fileGlyphs.length)
    const isBoxInFile = !this.colorGlyphs && !this.variant.syntheticBold && !this.variant.syntheticItalic
    for (let i = from; i < this.fileGlyphs.length; i++) {
      const id = this.fileGlyphs[i]
      const ofPicture = this.colorGlyphs?.boxOf(id)
      if (this.colorGlyphs?.isLost(id)) this.hasLostGlyphs = true
      if (ofPicture) this.setBox(i, ofPicture)
      else if (isBoxInFile) this.shared.face.readBox(id, this.variation, this.boxes, 4 * i)
      else this.measureOutline(i)
    }
  }

  private setBox(glyph: number, { left, top, right, bottom }: Box): void {
    this.boxes.set([left, top, right - left, bottom - top], 4 * glyph)
  }

  private measureOutline(glyph: number): void {
    try {
      const box = this.outline(glyph).bounds()
      if (box) this.setBox(glyph, box)
    } catch {
      // A damaged glyph keeps the file's box. Its error comes when it is drawn, and does not stop the layout.
      this.shared.face.readBox(this.fileGlyphs[glyph], this.variation, this.boxes, 4 * glyph)
    }
  }

  /** Reports what is not covered in each cluster that holds a placeholder. */
  private reportMissing(text: string, end: number, run: GlyphRun, first: number): void {
    for (let i = first; i < run.count; i++) {
      const id = this.fileGlyphs[run.glyph[i]]
      if (id !== 0 && !this.colorGlyphs?.isLost(id)) continue
      const start = run.cluster[i]
      while (i + 1 < run.count && run.cluster[i + 1] === start) i++
      for (const character of text.slice(start, i + 1 < run.count ? run.cluster[i + 1] : end)) {
        const codePoint = character.codePointAt(0)!
        if (!this.covers(codePoint) && !INVISIBLE.test(character)) run.missing.add(codePoint)
      }
    }
  }
}

/** Opens a TTF, OTF, TTC, WOFF or WOFF2 file. The bytes are copied. Rejects with a `FontFileError` or a `ShaperError`. */
export async function openOutlineFont(bytes: Uint8Array, options: FontFileOptions = {}): Promise<OutlineFont> {
  const { face, file } = await openFace(bytes, options)
  const shaper = new Shaper(face, file.tables)
  const color = hasColorGlyphs(file.tables) ? await (await importColorFace()).openColorFace(face) : undefined
  shaper.warmUp()
  // The first layout and its glyphs need a task to themselves.
  await nextTask()
  return new OutlineFont(
    { face, shaper, color, instances: new RecentValues(MAX_INSTANCES), coverage: new Uint8Array(0) },
    face.defaultVariation,
  )
}
