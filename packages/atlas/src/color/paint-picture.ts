import { type Box, Outline } from '../field/outline.ts'
import type { GlyphField } from '../outline/glyph-field.ts'
import { type Matrix, multiply, transformOutline } from '../outline/matrix.ts'
import { BandPainter, type Scene } from './band-painter.ts'
import { type Polygon, toPolygon } from './coverage.ts'
import type { Work } from './measure-paints.ts'
import { type Clip, listPaints, type Paint, PaintFault, usesForeground } from './paint-graph.ts'

/**
 * A glyph's colours, as premultiplied sRGB. A `foregroundPicture` is two of them, one above the other: the glyph in black
 * text, and then in white text.
 */
export interface GlyphPicture extends Omit<GlyphField, 'kind'> {
  readonly kind: 'colorPicture' | 'foregroundPicture'
}

/** Work that pauses after each fraction of a millisecond. */
export type Steps<Result> = Generator<void, Result, void>

/** What there is to paint. */
export interface Artwork {
  readonly graph: readonly Paint[]
  /** Applied to the whole graph, for a synthetic italic. */
  readonly slant: Matrix
  /** In font units, after the slant. */
  readonly bounds: Box
  readonly work: Work
  /** The outline of a glyph that the graph clips to. */
  outlineOf(glyph: number): Outline
}

/** The weighted pixels and the edges that one step takes on. */
const STEP_WORK = 100_000
const STEP_EDGES = 4000
/** A matrix can blow curves up until each needs hundreds of edges. */
const MOST_EDGES = 2 ** 20
/** A clear texel on each side, for the filter to fade to. */
const PADDING = 1

/** Adds a rectangle to an outline. With its sides swapped, it winds the other way. */
export function addRectangle(outline: Outline, { left, top, right, bottom }: Box): Outline {
  outline.moveTo(left, top)
  outline.lineTo(right, top)
  outline.lineTo(right, bottom)
  outline.lineTo(left, bottom)
  return outline
}

function* flattenClips({ graph, outlineOf }: Artwork, toPixels: Matrix): Steps<Scene['polygons']> {
  const polygons = new Map<Clip, Polygon | undefined>()
  let edges = 0
  let pauseAt = STEP_EDGES
  for (const paint of listPaints(graph)) {
    if (paint.kind !== 'clip') continue
    const outline = typeof paint.shape === 'number' ? outlineOf(paint.shape) : addRectangle(new Outline(), paint.shape)
    transformOutline(outline, multiply(toPixels, paint.matrix))
    const polygon = toPolygon(outline)
    polygons.set(paint, polygon)
    edges += (polygon?.edges.length ?? 0) / 4
    if (edges > MOST_EDGES) throw new PaintFault('its shapes are too intricate')
    if (edges < pauseAt) continue
    pauseAt = edges + STEP_EDGES
    yield
  }
  return polygons
}

/** Paints a glyph with `scale` texels for each font unit. Nothing of it is shared, so several may be under way. */
export function* paintPicture(artwork: Artwork, scale: number): Steps<GlyphPicture> {
  const { graph, slant, bounds, work } = artwork
  const left = Math.floor(bounds.left * scale) - PADDING
  const top = Math.floor(bounds.top * scale) - PADDING
  const width = Math.ceil(bounds.right * scale) + PADDING - left
  const height = Math.ceil(bounds.bottom * scale) + PADDING - top
  const toPixels = multiply([scale, 0, 0, scale, -left, -top], slant)
  const scene: Scene = { graph, toPixels, width, polygons: yield* flattenClips(artwork, toPixels) }

  const foregrounds = graph.some(usesForeground) ? [0, 1] : [0]
  const data = new Uint8Array(4 * width * height * foregrounds.length)
  const rows = Math.min(Math.ceil((height * STEP_WORK) / (work.area * scale * scale)), height)
  for (const [half, foreground] of foregrounds.entries()) {
    const painter = new BandPainter(scene, rows, foreground)
    const picture = data.subarray(4 * width * height * half)
    for (let row = PADDING; row < height - PADDING; row += rows) {
      if (row > PADDING) yield
      painter.paint(row, Math.min(row + rows, height - PADDING), picture)
    }
  }
  return {
    kind: foregrounds.length > 1 ? 'foregroundPicture' : 'colorPicture',
    data,
    width,
    height: height * foregrounds.length,
    left: left / scale,
    top: top / scale,
    texelsPerUnit: scale,
    range: 1,
    padding: PADDING,
  }
}
