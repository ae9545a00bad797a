import { type Engine, SUBUNITS } from '../harfbuzz/engine.ts'
import type { PaintCallbackName, Pointer } from '../harfbuzz/exports.ts'
import { addCallback, type Callback, F32, I32 } from '../harfbuzz/function-table.ts'
import { type Matrix, multiply } from '../outline/matrix.ts'
import {
  type Brush,
  type Clip,
  type ColorLine,
  type ColorStop,
  type Gradient,
  type Group,
  type Paint,
  PAINT_LIMITS,
  type PaintColor,
  PaintFault,
} from './paint-graph.ts'

/** Between HarfBuzz's units, y up, and the font's, y down. */
const FROM_HARFBUZZ: Matrix = [1 / SUBUNITS, 0, 0, -1 / SUBUNITS, 0, 0]
const TO_HARFBUZZ: Matrix = [SUBUNITS, 0, 0, -SUBUNITS, 0, 0]
const EXTENDS = ['pad', 'repeat', 'reflect'] as const
/** An `hb_color_t` has blue in its highest byte, and then green, red and alpha. */
const OPAQUE_BLACK = 0xff
/** The 32-bit fields of an `hb_color_stop_t`. */
const STOP = { offset: 0, isForeground: 1, color: 2, size: 3 }

function toColor(isForeground: number, color: number): PaintColor {
  const channel = (shift: number): number => ((color >>> shift) & 255) / 255
  return { rgba: [channel(8), channel(16), channel(24), channel(0)], isForeground: isForeground !== 0 }
}

/** Builds a graph from HarfBuzz's calls. A fault is only noted, since an exception would leak HarfBuzz's memory. */
class GraphBuilder {
  readonly paints: Paint[] = []
  fault: string | undefined
  readonly #matrices = [FROM_HARFBUZZ]
  readonly #open: (Clip | Group)[] = []
  #size = 0
  #colorStops = 0

  get matrix(): Matrix {
    return this.#matrices[this.#matrices.length - 1]
  }

  /** Counts a gradient's stops before they are read, and returns whether the graph is still within its limits. */
  admitStops(count: number): boolean {
    this.#colorStops += count
    return this.#isWithinLimits()
  }

  pushTransform(matrix: Matrix): void {
    if (this.#isWithinLimits()) this.#matrices.push(multiply(this.matrix, matrix))
  }

  popTransform(): void {
    if (this.#matrices.length > 1) this.#matrices.pop()
  }

  push(paint: Clip | Group): void {
    if (this.#add(paint)) this.#open.push(paint)
  }

  popClip(): void {
    this.#open.pop()
  }

  popGroup(mode: number): void {
    const group = this.#open.pop()
    if (group?.kind === 'group') group.mode = mode
  }

  fill(brush: Brush): void {
    this.#add({ kind: 'fill', brush, matrix: this.matrix })
  }

  #add(paint: Paint): boolean {
    this.#size++
    if (!this.#isWithinLimits()) return false
    const siblings = this.#open.at(-1)?.children ?? this.paints
    siblings.push(paint)
    return true
  }

  #isWithinLimits(): boolean {
    const { depth, size, colorStops } = PAINT_LIMITS
    if (this.#size > size) this.fault ??= `its paint graph has more than the limit of ${size} elements`
    if (this.#colorStops > colorStops) this.fault ??= `its gradients have more than the limit of ${colorStops} stops`
    if (this.#matrices.length + this.#open.length > depth) {
      this.fault ??= `its paint graph is deeper than the limit of ${depth}`
    }
    return this.fault === undefined
  }
}

/** Reads COLR glyphs through HarfBuzz, which applies variations and palettes, and guards against cycles. */
class ColrReader {
  readonly #engine: Engine
  readonly #funcs: Pointer
  #graph = new GraphBuilder()

  constructor(engine: Engine) {
    this.#engine = engine
    this.#funcs = engine.hb.hb_paint_funcs_create()
    const floats = (count: number): number[] => Array<number>(count).fill(F32)
    this.#on('push_transform', floats(6), (...matrix) => this.#graph.pushTransform(matrix as unknown as Matrix))
    this.#on('pop_transform', [], () => this.#graph.popTransform())
    this.#on('push_clip_glyph', [I32, I32], (glyph) => {
      this.#graph.push({ kind: 'clip', shape: glyph, matrix: multiply(this.#graph.matrix, TO_HARFBUZZ), children: [] })
    })
    this.#on('push_clip_rectangle', floats(4), (left, top, right, bottom) => {
      this.#graph.push({ kind: 'clip', shape: { left, top, right, bottom }, matrix: this.#graph.matrix, children: [] })
    })
    this.#on('pop_clip', [], () => this.#graph.popClip())
    this.#on('push_group', [], () => this.#graph.push({ kind: 'group', mode: 0, children: [] }))
    this.#on('pop_group', [I32], (mode) => this.#graph.popGroup(mode))
    this.#on('color', [I32, I32], (isForeground, color) => {
      this.#graph.fill({ kind: 'solid', color: toColor(isForeground, color) })
    })
    this.#onGradient('linear', floats(6))
    this.#onGradient('radial', floats(6))
    this.#onGradient('sweep', floats(4))
  }

  read(font: Pointer, glyph: number, paletteIndex: number): Paint[] | undefined {
    const graph = new GraphBuilder()
    this.#graph = graph
    const isFound = this.#engine.hb.hb_font_paint_glyph_or_fail(font, glyph, this.#funcs, 0, paletteIndex, OPAQUE_BLACK)
    if (graph.fault) throw new PaintFault(graph.fault)
    return isFound ? graph.paints : undefined
  }

  /** Each callback has two pointers before its own parameters, and one after them. */
  #on(name: PaintCallbackName, parameters: number[], callback: Callback): void {
    const { hb } = this.#engine
    const index = addCallback(hb.__indirect_function_table, [I32, I32, ...parameters, I32], (...values) =>
      callback(...values.slice(2, -1)),
    )
    hb[`hb_paint_funcs_set_${name}_func`](this.#funcs, index, 0, 0)
  }

  #onGradient(kind: Gradient['kind'], parameters: number[]): void {
    this.#on(`${kind}_gradient`, [I32, ...parameters], (pointer, ...geometry) => {
      const count = this.#engine.hb.hb_color_line_get_color_stops(pointer, 0, 0, 0)
      if (this.#graph.admitStops(count)) this.#graph.fill({ kind, geometry, line: this.#readColorLine(pointer, count) })
    })
  }

  #readColorLine(pointer: Pointer, count: number): ColorLine {
    const engine = this.#engine
    const capacity = engine.scratch(4 + 4 * STOP.size * count)
    const list = capacity + 4
    engine.ints[capacity >> 2] = count
    engine.hb.hb_color_line_get_color_stops(pointer, 0, capacity, list)
    const { ints, floats } = engine
    const stops = Array.from({ length: count }, (_, i): ColorStop => {
      const stop = (list >> 2) + i * STOP.size
      return { offset: floats[stop + STOP.offset], ...toColor(ints[stop + STOP.isForeground], ints[stop + STOP.color]) }
    })
    stops.sort((a, b) => a.offset - b.offset)
    return { stops, extend: EXTENDS[engine.hb.hb_color_line_get_extend(pointer)] ?? 'pad' }
  }
}

const readers = /* @__PURE__ */ new WeakMap<Engine, ColrReader>()

/** A glyph's graph in COLR version 0 or 1, or undefined if it has none. Throws a `PaintFault` past a limit. */
export function readColrGlyph(engine: Engine, font: Pointer, glyph: number, paletteIndex: number): Paint[] | undefined {
  const reader = readers.get(engine) ?? new ColrReader(engine)
  readers.set(engine, reader)
  return reader.read(font, glyph, paletteIndex)
}
