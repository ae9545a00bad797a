// A colour glyph as data, whichever table it came from. Each matrix leads to font units from the pen, y down.
import type { Box } from '../field/outline.ts'
import type { Matrix } from '../outline/matrix.ts'

/** sRGB and alpha from 0 to 1, not premultiplied. The text's own colour takes the place of a foreground's RGB. */
export interface PaintColor {
  readonly rgba: readonly [number, number, number, number]
  readonly isForeground: boolean
}

export interface ColorStop extends PaintColor {
  readonly offset: number
}

export interface ColorLine {
  /** By rising offset. */
  readonly stops: readonly ColorStop[]
  readonly extend: 'pad' | 'repeat' | 'reflect'
}

/**
 * Its geometry is COLR's, with y up.
 *
 * - `linear`: x and y of the start, the end, and a point that has the start's colour.
 * - `radial`: x, y and radius of two circles.
 * - `sweep`: x and y of the centre, and two angles in radians, counter-clockwise.
 */
export interface Gradient {
  readonly kind: 'linear' | 'radial' | 'sweep'
  readonly line: ColorLine
  readonly geometry: readonly number[]
}

/** Premultiplied RGBA, top row first, with a unit for each pixel. */
export interface Pixels {
  readonly data: Uint8Array
  readonly width: number
  readonly height: number
}

export type Brush =
  { readonly kind: 'solid'; readonly color: PaintColor } | { readonly kind: 'image'; decode(): Pixels } | Gradient

/** Covers all that the clips around it leave. */
export interface Fill {
  readonly kind: 'fill'
  readonly brush: Brush
  readonly matrix: Matrix
}

/** Confines its children to a rectangle, or to the outline of a glyph of the file. */
export interface Clip {
  readonly kind: 'clip'
  readonly shape: Box | number
  readonly matrix: Matrix
  readonly children: Paint[]
}

/** Paints its children by themselves, and then composites them with what is below. */
export interface Group {
  readonly kind: 'group'
  /** COLR's number for it. */
  mode: number
  readonly children: Paint[]
}

export type Paint = Fill | Clip | Group

/** Past one of these, a glyph is not painted. */
export const PAINT_LIMITS = {
  /** Transforms, clips and groups inside each other. HarfBuzz would cut a graph short at 64, and not say so. */
  depth: 60,
  /** Clips, groups and fills. Noto's most intricate flag has 6,576, and HarfBuzz stops after 16,384 of COLR's paints. */
  size: 10_000,
  /** Those of all its gradients. */
  colorStops: 65_536,
  /** Lines and curves in all of its shapes. */
  segments: 262_144,
  /** The pixels along a side of a bitmap. */
  bitmapSide: 1024,
} as const

/** Why a glyph cannot be painted. The message is a clause about the glyph, such as "its PNG is damaged". */
export class PaintFault extends Error {}

/** Every paint of a graph, each before its children. */
export function listPaints(paints: readonly Paint[], list: Paint[] = []): Paint[] {
  for (const paint of paints) {
    list.push(paint)
    if (paint.kind !== 'fill') listPaints(paint.children, list)
  }
  return list
}

export function usesForeground(paint: Paint): boolean {
  if (paint.kind !== 'fill') return paint.children.some(usesForeground)
  const { brush } = paint
  if (brush.kind === 'image') return false
  return brush.kind === 'solid' ? brush.color.isForeground : brush.line.stops.some((stop) => stop.isForeground)
}
