import { createFinalizer, hasInk, type FontMetrics, nextTask } from '@letterfield/core'
import { FontFileError } from '../errors.ts'
import type { Outline } from '../field/outline.ts'
import { tagToNumber } from '../font-file/byte-reader.ts'
import { hasColorBitmaps } from '../font-file/color-tables.ts'
import { damaged, noOutlines, ONLY_SVG } from '../font-file/faults.ts'
import { readFontFile, type FontFile, type FontFileOptions } from '../font-file/font-file.ts'
import { resolveMetrics, type MetricTag } from '../font-file/metrics.ts'
import { readSfnt, sfntSize, type Tables, writeSfnt } from '../font-file/sfnt.ts'
import { compileHarfBuzz } from './compile.ts'
import { acquireEngine, SUBUNITS, type Engine } from './engine.ts'
import type { Pointer } from './exports.ts'
import { readFontInfo, type FontInfo } from './font-info.ts'

/** A point in a variable font's design space. */
export interface Variation {
  /** A value for each of the font's axes. */
  readonly values: Readonly<Record<string, number>>
  /** Equal for equal values, and empty at the defaults. */
  readonly key: string
}

/** What a face owns in its engine's memory. */
interface Handles {
  readonly engine: Engine
  readonly face: Pointer
  readonly fonts: Map<string, Pointer>
}

const WRITABLE = 2
const MAX_FONTS = 32
const LARGE_FILE = 2 ** 20

function release({ engine, face, fonts }: Handles): void {
  for (const font of fonts.values()) engine.hb.hb_font_destroy(font)
  engine.hb.hb_face_destroy(face)
}

const collected = /* @__PURE__ */ createFinalizer(release)

/** A font face inside HarfBuzz. Lengths are font units, y down, and glyphs are the font's own ids. */
export class Face {
  readonly name: string
  readonly info: FontInfo
  readonly defaultVariation: Variation
  private handles: Handles | undefined
  /** Where the font file starts and ends in the engine's memory. */
  private readonly file: [Pointer, Pointer]

  constructor(engine: Engine, { name, tables }: FontFile) {
    this.name = name
    const size = sfntSize(tables)
    const data = engine.allocate(size)
    this.file = [data, data + size]
    writeSfnt(tables, engine.bytes.subarray(...this.file))
    const blob = engine.hb.hb_blob_create(data, size, WRITABLE, data, engine.freeCallback)
    const face = engine.hb.hb_face_create(blob, 0)
    this.handles = { engine, face, fonts: new Map() }
    engine.hb.hb_blob_destroy(blob)
    collected?.register(this, this.handles, this)

    this.info = this.orDispose(() => readFontInfo(engine, face, tables))
    const defaults = Object.entries(this.info.axes).map(([tag, axis]) => [tag, axis.default] as const)
    this.defaultVariation = { values: Object.fromEntries(defaults), key: '' }
    this.orDispose(() => checkUsable(this))
  }

  get engine(): Engine {
    return this.live().engine
  }

  /** The `hb_face_t`. */
  get pointer(): Pointer {
    return this.live().face
  }

  /** The font's tables, valid until the next call into HarfBuzz. */
  tables(): Tables {
    return readSfnt(this.engine.bytes.subarray(...this.file), this.name, 0).tables
  }

  /** `from` with some axes changed. Values are clamped, and unknown tags are ignored. */
  vary(changes: Readonly<Record<string, number>>, from = this.defaultVariation): Variation {
    const values = { ...from.values }
    let key = ''
    for (const [tag, axis] of Object.entries(this.info.axes)) {
      const value = Math.min(Math.max(changes[tag], axis.min), axis.max)
      if (!Number.isNaN(value)) values[tag] = value
      if (values[tag] !== axis.default) key += `${tag}${values[tag]}`
    }
    return { values, key }
  }

  /** The `hb_font_t` at a variation. Only the latest few are kept, so ask again for each use. It uses the scratch memory. */
  font({ key, values }: Variation): Pointer {
    const { engine, face, fonts } = this.live()
    let font = fonts.get(key)
    if (font !== undefined) return font
    if (fonts.size >= MAX_FONTS) {
      const [[oldestKey, oldest]] = fonts
      engine.hb.hb_font_destroy(oldest)
      fonts.delete(oldestKey)
    }
    fonts.set(key, (font = engine.hb.hb_font_create(face)))
    engine.hb.hb_font_set_scale(font, this.info.unitsPerEm * SUBUNITS, this.info.unitsPerEm * SUBUNITS)
    if (key) {
      const settings = Object.entries(values)
      const list = engine.scratch(8 * settings.length)
      for (const [i, [tag, value]] of settings.entries()) {
        engine.ints[(list >> 2) + 2 * i] = tagToNumber(tag)
        engine.floats[(list >> 2) + 2 * i + 1] = value
      }
      engine.hb.hb_font_set_variations(font, list, settings.length)
    }
    return font
  }

  /** How far a metric is from its value at the default axes. */
  metricDelta(tag: MetricTag, variation: Variation): number {
    if (!variation.key) return 0
    return this.engine.hb.hb_ot_metrics_get_variation(this.font(variation), tagToNumber(tag))
  }

  metrics(variation: Variation): FontMetrics {
    return resolveMetrics(this.info.storedMetrics, (tag) => this.metricDelta(tag, variation))
  }

  /** The same, with the line metrics that a browser takes. */
  browserMetrics(variation: Variation): FontMetrics {
    const stored = this.info.storedMetrics
    return resolveMetrics({ ...stored, line: stored.browserLine }, (tag) => this.metricDelta(tag, variation))
  }

  /** The glyph for a code point, or 0 if there is none. */
  glyphOf(codePoint: number, variation = this.defaultVariation): number {
    const { engine } = this
    const font = this.font(variation)
    const result = engine.scratch(4)
    return engine.hb.hb_font_get_nominal_glyph(font, codePoint, result) ? engine.ints[result >> 2] : 0
  }

  /** Every code point that has a glyph, ascending. */
  codePoints(): Int32Array {
    const { engine, face } = this.live()
    const set = engine.hb.hb_set_create()
    engine.hb.hb_face_collect_unicodes(face, set)
    const count = engine.hb.hb_set_get_population(set)
    const list = engine.scratch(4 * count)
    engine.hb.hb_set_next_many(set, -1, list, count)
    engine.hb.hb_set_destroy(set)
    return engine.ints.slice(list >> 2, (list >> 2) + count)
  }

  advance(glyph: number, variation: Variation): number {
    return this.engine.hb.hb_font_get_glyph_h_advance(this.font(variation), glyph) / SUBUNITS
  }

  /** Writes a glyph's left, top, width and height at `offset`. */
  readBox(glyph: number, variation: Variation, target: Float64Array, offset: number): void {
    const { engine } = this
    const font = this.font(variation)
    const extents = engine.scratch(16)
    const found = engine.hb.hb_font_get_glyph_extents(font, glyph, extents)
    for (let i = 0; i < 4; i++) {
      const value = found ? engine.ints[(extents >> 2) + i] / SUBUNITS : 0
      target[offset + i] = i & 1 ? 0 - value : value
    }
  }

  /** A glyph's outline. The next call overwrites it. */
  outline(glyph: number, variation: Variation): Outline {
    try {
      return this.engine.draw(this.font(variation), glyph)
    } catch (error) {
      throw this.explain(error, `glyph ${glyph} cannot be drawn`)
    }
  }

  /** The lines and curves of a glyph. One that cannot be drawn has none, and its error is left to `outline`. */
  segmentCount(glyph: number, variation: Variation): number {
    try {
      return this.outline(glyph, variation).verbCount
    } catch {
      return 0
    }
  }

  /** Turns a crash inside HarfBuzz into an error about this file. Other errors come back as they are. */
  explain(error: unknown, fault: string): unknown {
    this.handles?.engine.recover()
    return error instanceof WebAssembly.RuntimeError ? damaged(this.name, fault, error) : error
  }

  /** Frees the face's memory at once, where garbage collection would do it later. */
  dispose(): void {
    collected?.unregister(this)
    if (this.handles) release(this.handles)
    this.handles = undefined
  }

  /** Runs a step of opening the face, and frees the face if it fails. */
  private orDispose<T>(step: () => T): T {
    try {
      return step()
    } catch (error) {
      const explained = this.explain(error, 'its tables cannot be read')
      this.dispose()
      throw explained
    }
  }

  private live(): Handles {
    if (!this.handles) throw new FontFileError(`${this.name} is used after it was disposed of. Load it again.`)
    return this.handles
  }
}

/** HarfBuzz treats a table that fails its checks as empty, which would show as text that is silently blank. */
function checkUsable(face: Face): void {
  const codePoints = face.codePoints()
  if (codePoints.length === 0) throw damaged(face.name, 'the table "cmap" maps no Unicode character to a glyph')
  const tables = face.tables()
  if (hasColorBitmaps(tables)) return
  const sign = tables.has('SVG ') ? ONLY_SVG : 'each glyph is blank or unreadable'
  const box = new Float64Array(4)
  // Glyph 0 is the placeholder, which even a font of bitmaps has an outline for.
  for (let glyph = 1; glyph < face.info.glyphCount; glyph++) {
    face.readBox(glyph, face.defaultVariation, box, 0)
    if (box[2] > 0 && box[3] > 0) return
  }
  // A subset may hold nothing but spaces.
  if (codePoints.some(hasInk)) throw noOutlines(face.name, sign)
}

/** Opens one face of a font file. `file` holds its tables, which the face itself does not keep alive. */
export async function openFace(bytes: Uint8Array, options: FontFileOptions): Promise<{ face: Face; file: FontFile }> {
  // HarfBuzz loads while the file unpacks. If it fails, `acquireEngine` says so.
  compileHarfBuzz().catch(() => {})
  const file = await readFontFile(bytes, options)
  const engine = await acquireEngine()
  // A large file takes a slice to copy in, which is not to share a task with its unpacking.
  if (bytes.length > LARGE_FILE) await nextTask()
  return { face: new Face(engine, file), file }
}
