import { OTHER_SPACES, warnOnce } from '@letterfield/core'
import { type Box, Outline } from '../field/outline.ts'
import type { Face, Variation } from '../harfbuzz/face.ts'
import { IDENTITY, type Matrix, transformBox } from '../outline/matrix.ts'
import { SYNTHETIC_SLANT } from '../outline/synthesize.ts'
import type { ResolvedVariant } from '../outline/variant.ts'
import { toPolygon } from './coverage.ts'
import { boundsOf, type ShapeMeasurer, type Work, workOf } from './measure-paints.ts'
import { listPaints, type Paint, PaintFault } from './paint-graph.ts'
import { addRectangle, type Artwork, type GlyphPicture, paintPicture, type Steps } from './paint-picture.ts'
import { traceSilhouette } from './silhouette.ts'

export interface GlyphSource {
  readonly graph: readonly Paint[]
  /** That of a bitmap, and infinite for shapes. */
  readonly pixelsPerEm: number
}

/** Reads what suits a resolution, or gives undefined for a glyph with no colours. It may throw a `PaintFault`. */
export type GraphReader = (glyph: number, texelsPerEm: number) => GlyphSource | undefined

/** What is remembered of a glyph that is painted. Its graph is not, since that is large and quick to read again. */
interface Painted {
  /** In font units, before any slant. */
  readonly bounds: Box
  readonly pixelsPerEm: number
  /** Undefined until it is asked for. */
  work?: Work
}

/** A `plain` glyph is its outline, or is meant to be blank. A `lost` one has colours that cannot be painted, and no outline. */
type Status = Painted | 'plain' | 'lost'

const MOST_TEXELS_PER_EM = 512
/** The most texels across a picture, and the most weighted pixels in one. A glyph that would need more is painted coarser. */
const MOST_TEXELS = 768
const MOST_WORK = 2 ** 27
/** The texels for each em of a silhouette that serves as an outline. */
const STAND_IN_RESOLUTION = 160
/** A silhouette is traced in one go, so it gets at most this share of the finest resolution that the work allows. */
const SILHOUETTE_SHARE = 1 / 6
/** The weighted pixels and the segments in a unit of a glyph's cost, and the cost of reading a glyph. */
const PIXELS_PER_COST = 1000
const SEGMENTS_PER_COST = 4
const LEAST_COST = 40
const EMOJI_SELECTOR = 0xfe0f
const KEYCAP_BASES = Array.from('0123456789#*', (character) => character.charCodeAt(0))
const KEYCAP_ENDING = /^\ufe0f?\u20e3/
const SPACES = [0x20, 0xa0, ...OTHER_SPACES]

/** The colour glyphs of a font at one setting of its axes and in one variant. Glyphs are the file's own ids. */
export class ColorGlyphs {
  readonly #face: Face
  readonly #variation: Variation
  readonly #slant: Matrix
  readonly #read: GraphReader
  readonly #explainAbsence: (glyph: number) => string | undefined
  readonly #statuses = new Map<number, Status>()
  readonly #shapes = new Map<number, ReturnType<ShapeMeasurer>>()

  constructor(
    face: Face,
    variation: Variation,
    { syntheticItalic }: ResolvedVariant,
    read: GraphReader,
    explainAbsence: (glyph: number) => string | undefined,
  ) {
    this.#face = face
    this.#variation = variation
    this.#slant = syntheticItalic ? SYNTHETIC_SLANT : IDENTITY
    this.#read = read
    this.#explainAbsence = explainAbsence
    for (const space of SPACES) {
      const glyph = face.glyphOf(space)
      if (glyph !== 0) this.#statuses.set(glyph, 'plain')
    }
  }

  /** As `Font.covers`, where a colour font's character map would mislead. Undefined where it holds. */
  covers(codePoint: number, text = '', index = 0): boolean | undefined {
    // It asks for colour, and few emoji fonts have a glyph for it.
    if (codePoint === EMOJI_SELECTOR) return true
    const glyph = this.#face.glyphOf(codePoint)
    if (glyph === 0) return undefined
    const status = this.#statusOf(glyph)
    if (status === 'lost') return false
    // Some emoji fonts have blank digits, only to make keycaps of them.
    const isBlankDigit = status === 'plain' && KEYCAP_BASES.includes(codePoint) && !this.#hasOutline(glyph)
    return isBlankDigit ? KEYCAP_ENDING.test(text.slice(index + 1, index + 3)) : undefined
  }

  /** Whether a glyph has neither colours that can be painted nor an outline to take their place. */
  isLost(glyph: number): boolean {
    return this.#statusOf(glyph) === 'lost'
  }

  /** The box of a glyph's picture in font units, or undefined if it is not painted. */
  boxOf(glyph: number): Box | undefined {
    const status = this.#statusOf(glyph)
    return typeof status === 'string' ? undefined : transformBox(status.bounds, this.#slant)
  }

  /** The most texels for each em that a glyph is painted with, or 0 if it is not painted. */
  finestResolution(glyph: number): number {
    const painted = this.#measured(glyph)
    if (!painted) return 0
    const { left, top, right, bottom } = transformBox(painted.bounds, this.#slant)
    const scale = Math.min(MOST_TEXELS / Math.max(right - left, bottom - top), Math.sqrt(MOST_WORK / painted.work.area))
    return Math.min(scale * this.#face.info.unitsPerEm, painted.pixelsPerEm, MOST_TEXELS_PER_EM)
  }

  /** What painting a glyph costs, in the units of `OutlineFont.costOf`. Undefined if it is not painted. */
  costOf(glyph: number, texelsPerEm: number): number | undefined {
    const painted = this.#measured(glyph)
    if (!painted) return undefined
    const { area, segments } = painted.work
    return (
      LEAST_COST + segments / SEGMENTS_PER_COST + (area * this.#scaleFor(glyph, texelsPerEm) ** 2) / PIXELS_PER_COST
    )
  }

  /** Paints a glyph, at most at its finest. It comes to undefined if the glyph is not painted, or proves damaged now. */
  *paint(glyph: number, texelsPerEm: number): Steps<GlyphPicture | undefined> {
    const painted = this.#measured(glyph)
    if (!painted) return undefined
    try {
      const { graph } = this.#read(glyph, texelsPerEm) as GlyphSource
      const artwork: Artwork = {
        graph,
        slant: this.#slant,
        // A smaller strike may have another box.
        bounds: transformBox(boundsOf(graph, this.#measureShape) ?? painted.bounds, this.#slant),
        work: painted.work,
        outlineOf: (shape) => this.#face.outline(shape, this.#variation),
      }
      const { left, top, right, bottom } = artwork.bounds
      const largest = MOST_TEXELS / Math.max(right - left, bottom - top)
      return yield* paintPicture(artwork, Math.min(this.#scaleFor(glyph, texelsPerEm), largest))
    } catch (error) {
      this.#giveUp(glyph, error)
      return undefined
    }
  }

  /** The contours around a glyph's picture, traced with about `texelsPerEm`. Undefined if it is not painted. */
  silhouetteOf(glyph: number, texelsPerEm: number): Outline | undefined {
    const painted = this.#measured(glyph)
    if (!painted) return undefined
    const affordable = Math.sqrt(MOST_WORK / painted.work.area) * this.#face.info.unitsPerEm * SILHOUETTE_SHARE
    const steps = this.paint(glyph, Math.min(texelsPerEm, affordable))
    let step = steps.next()
    while (!step.done) step = steps.next()
    return step.value && traceSilhouette(step.value)
  }

  /**
   * What takes the place of an outline that a glyph lacks: its silhouette, or else a hollow box. Undefined if it has an
   * outline, or is meant to be blank. The placeholder never is, though most emoji fonts leave it so.
   */
  standInFor(glyph: number): Outline | undefined {
    if ((glyph !== 0 && this.#statusOf(glyph) === 'plain') || this.#hasOutline(glyph)) return undefined
    return this.silhouetteOf(glyph, STAND_IN_RESOLUTION) ?? this.#hollowBox(glyph)
  }

  /** A stray line, with which some fonts give a colour glyph its bounds, is no outline. */
  #hasOutline(glyph: number): boolean {
    if (!this.#measureShape(glyph).box) return false
    return Boolean(toPolygon(this.#face.outline(glyph, this.#variation))?.edges.length)
  }

  #hollowBox(glyph: number): Outline {
    const em = this.#face.info.unitsPerEm
    const width = Math.max(this.#face.advance(glyph, this.#variation), em / 2)
    const [left, top, right, line] = [em / 10, -0.7 * em, width - em / 10, em / 20]
    const outline = addRectangle(new Outline(), { left, top, right, bottom: 0 })
    return addRectangle(outline, { left: right - line, top: top + line, right: left + line, bottom: -line })
  }

  readonly #measureShape: ShapeMeasurer = (glyph) => {
    let shape = this.#shapes.get(glyph)
    if (!shape) {
      const segments = this.#face.segmentCount(glyph, this.#variation)
      shape = { segments, box: segments > 0 ? this.#face.outline(glyph, this.#variation).bounds() : undefined }
      this.#shapes.set(glyph, shape)
    }
    return shape
  }

  #scaleFor(glyph: number, texelsPerEm: number): number {
    return Math.min(texelsPerEm, this.finestResolution(glyph)) / this.#face.info.unitsPerEm
  }

  #statusOf(glyph: number): Status {
    if (!this.#statuses.has(glyph)) {
      try {
        this.#statuses.set(glyph, this.#examine(glyph))
      } catch (error) {
        this.#giveUp(glyph, error)
      }
    }
    return this.#statuses.get(glyph) as Status
  }

  #examine(glyph: number): Status {
    const source = this.#read(glyph, Infinity)
    if (!source) {
      const fault = this.#explainAbsence(glyph)
      if (fault) throw new PaintFault(fault)
      return 'plain'
    }
    const { graph, pixelsPerEm } = source
    const bounds = boundsOf(graph, this.#measureShape)
    // That is all that HarfBuzz leaves of a cycle, of a broken link, or of a paint with no bounds.
    if (!listPaints(graph).some((paint) => paint.kind === 'fill')) throw new PaintFault('its paint graph is empty')
    return bounds ? { bounds, pixelsPerEm } : 'plain'
  }

  #measured(glyph: number): Required<Painted> | undefined {
    const status = this.#statusOf(glyph)
    if (typeof status === 'string') return undefined
    try {
      status.work ??= workOf((this.#read(glyph, Infinity) as GlyphSource).graph, status.bounds, this.#measureShape)
      return status as Required<Painted>
    } catch (error) {
      this.#giveUp(glyph, error)
      return undefined
    }
  }

  #giveUp(glyph: number, error: unknown): void {
    if (!(error instanceof PaintFault)) throw error
    const { name } = this.#face
    const hasOutline = this.#hasOutline(glyph)
    this.#statuses.set(glyph, hasOutline ? 'plain' : 'lost')
    const effect = hasOutline ? 'drawn from its outline, in one colour' : 'left to the next font, or drawn as a box'
    warnOnce(
      `${name} ${error.message} ${effect}`,
      `${name}: glyph ${glyph} cannot be painted, because ${error.message}. Each such glyph is ${effect}. ` +
        'For colour, use a sound build of the font in COLR, CBDT or sbix.',
    )
  }
}
