import { type Bounds, finite } from '@letterfield/core'
import { EDGE, type Highlight } from '../../layout/highlights.ts'
import type { TextValues } from '../text-properties.ts'
import { borderBox, hasBackground } from './box-style.ts'
import { outlineExtent } from './effects.ts'

/** One quad of the background or of a highlight. A bent one is cut into several, side by side. */
export interface Box {
  /** The whole rectangle. Where it joins another it reaches past its `cut`, so that the edge is hard. */
  readonly shape: Readonly<Bounds>
  /** What the quad may not leave. */
  readonly cut: Readonly<Bounds>
  /** Its own part of the shape, by which it is put on a path. */
  readonly left: number
  readonly right: number
  readonly top: number
  /** The index of the flat span that paints it. Undefined for the background. */
  readonly span: number | undefined
}

export const NO_BOXES: readonly Box[] = []

/** In radians: the most that one strip of a curved box turns through. */
const STRIP_ANGLE = 0.05
/** In ems: the width of a strip on a path. */
const PATH_STRIP = 0.125
/** In ems: few glyphs are wider. */
const WIDEST_GLYPH = 2
const MOST_STRIPS = 256
const EDGES = [EDGE.left, EDGE.bottom, EDGE.right, EDGE.top]
/** The way out of a rectangle at each of those edges. */
const OUTWARDS = [-1, -1, 1, 1]

function widestStrip({ path, curveRadius }: TextValues, em: number): number {
  if (path) return em * PATH_STRIP
  return Math.abs(finite('curveRadius', curveRadius, 0)) * STRIP_ANGLE || Infinity
}

/** A power of two, so that a changing radius seldom changes it. */
function countStrips(width: number, widest: number): number {
  return Math.min(2 ** Math.ceil(Math.log2(Math.max(width / widest || 1, 1))), MOST_STRIPS)
}

function stripsOf(
  whole: Readonly<Bounds>,
  joins: number,
  span: number | undefined,
  values: TextValues,
  em: number,
): Box[] {
  const [start, bottom, end, top] = whole
  const shape = whole.map((edge, i) => (joins & EDGES[i] ? edge + OUTWARDS[i] * (top - bottom) : edge)) as Bounds
  const limits = whole.map((edge, i) => (joins & EDGES[i] ? edge : OUTWARDS[i] * Infinity))
  const count = countStrips(end - start, widestStrip(values, em))
  const width = (end - start) / count
  // Each strip on a path is turned by itself, which would leave wedges between them.
  const overlap = values.path ? width / 4 : 0
  return Array.from({ length: count }, (_, i) => {
    const left = start + i * width
    const right = start + (i + 1) * width
    const cut: Bounds = [
      i > 0 ? left - overlap : limits[0],
      limits[1],
      i < count - 1 ? right + overlap : limits[2],
      limits[3],
    ]
    return { shape, cut, left, right, top, span }
  })
}

/** The quads behind a text's letters, in the order in which they are drawn. */
export function listBoxes(
  block: Readonly<Bounds>,
  highlights: readonly Highlight[] | undefined,
  values: TextValues,
  em: number,
): readonly Box[] {
  const background = hasBackground(values) ? stripsOf(borderBox(block, values), 0, undefined, values, em) : NO_BOXES
  if (!highlights) return background
  return background.concat(
    highlights.flatMap(({ left, bottom, right, top, joins, span }) =>
      stripsOf([left, bottom, right, top], joins, span, values, em),
    ),
  )
}

/** How far the flat quads of a curved text's letters and boxes can stray from its cylinder, and so from each other. */
export function curveSag(boxes: readonly Box[], values: TextValues, em: number): number {
  const radius = Math.abs(finite('curveRadius', values.curveRadius, 0))
  if (radius === 0 || boxes.length === 0) return 0
  const widestGlyph = em * WIDEST_GLYPH + 2 * outlineExtent(values)
  const chord = boxes.reduce((most, { left, right }) => Math.max(most, right - left), widestGlyph)
  return Math.min(chord ** 2 / (8 * radius), radius)
}
