import { DEFAULT_TOLERANCE, type Flattening, LEAST_DETAIL, MOST_CURVE_SEGMENTS } from '@letterfield/atlas/polygons'
import { checkedFontSize, mistaken, TextLayoutError } from '@letterfield/core'
import type { TextLayoutOptions } from '../layout/layout-options.ts'

/** How curves become straight edges. */
export interface CurveOptions {
  /** How far an edge may stray from the font's curve, in ems. Default 0.0005. */
  curveTolerance?: number
  /** Cuts every curve into this many edges, in place of `curveTolerance`. Default: none. */
  curveSegments?: number
}

/** The options of `textToShapes`: `<Text>`'s font and layout props, and these. */
export interface TextShapeOptions extends TextLayoutOptions, CurveOptions {
  /** Makes one piece of letters that touch or overlap, as those of a script face or of Arabic do. Default false. */
  unite?: boolean
}

/** An attribute that a `Text3DGeometry` has only if it is asked for. */
export type Text3DAttribute = 'color' | 'glyphIndex'

/** What makes a solid of a text's shapes. Lengths are local units. */
export interface ExtrusionOptions {
  /** From the front face, at z = 0, to the back, with the bevels. 0 gives flat triangles. Default: a fifth of `fontSize`. */
  depth?: number
  /** Cuts a bevel into the front and back edges. The letters keep their outline and their depth. Default false. */
  bevelEnabled?: boolean
  /** How far the bevel reaches into the face. It narrows where a stroke is too thin. Default: 1.5% of `fontSize`. */
  bevelSize?: number
  /** How far the bevel reaches along the sides. It stops short of half of `depth`. Default: `bevelSize`. */
  bevelThickness?: number
  /** The steps of the bevel. 1 is a flat chamfer, and more are round. Default 3. */
  bevelSegments?: number
  /** `color` is that of each span, or white. `glyphIndex` counts the drawn glyphs in reading order. Default: none. */
  attributes?: readonly Text3DAttribute[]
}

/** The options of `Text3DGeometry`: `<Text>`'s font and layout props, and those of shapes and extrusion. */
export interface Text3DGeometryOptions extends TextShapeOptions, ExtrusionOptions {}

/** A bevel, in whatever unit its holder names. */
export interface Bevel {
  readonly size: number
  readonly thickness: number
  readonly segments: number
}

/** `ExtrusionOptions`, checked and complete, in local units. */
export interface Extrusion {
  readonly depth: number
  readonly bevel: Bevel | undefined
}

const MOST_BEVEL_SEGMENTS = 64
/** Beyond this, products of two lengths overflow the GPU's floats. */
const LONGEST = 1e15
/** In ems. Finer edges would be shorter than the least that a contour keeps. */
const LEAST_TOLERANCE = 1e-6
/** The two bevels leave the sides some height, so that no triangle is without area. */
const MOST_OF_DEPTH = 0.49

/** A number from 0 up. A spring may overshoot to below 0, so that is no mistake. */
function amount(name: string, value: number | undefined, otherwise: number, limit: number): number {
  const number = Number(value ?? otherwise)
  if (Number.isNaN(number)) return mistaken(name, value, 'a number', otherwise)
  if (number <= limit) return Math.max(number, 0)
  throw new TextLayoutError(`${name} is ${value}, past the limit of ${limit}. Give a smaller one.`)
}

export function flatteningOf({ curveTolerance, curveSegments }: CurveOptions): Flattening {
  const tolerance = Math.max(amount('curveTolerance', curveTolerance, DEFAULT_TOLERANCE, LONGEST), LEAST_TOLERANCE)
  const segments = Math.ceil(amount('curveSegments', curveSegments, 0, MOST_CURVE_SEGMENTS))
  return { tolerance, segments: segments || undefined }
}

export function extrusionOf(options: Text3DGeometryOptions): Extrusion {
  const em = checkedFontSize(options.fontSize, 1)
  const depth = amount('depth', options.depth, em / 5, LONGEST)
  if (!options.bevelEnabled) return { depth, bevel: undefined }
  const size = amount('bevelSize', options.bevelSize, em * 0.015, LONGEST)
  const thickness = Math.min(amount('bevelThickness', options.bevelThickness, size, LONGEST), depth * MOST_OF_DEPTH)
  const segments = Math.ceil(amount('bevelSegments', options.bevelSegments, 3, MOST_BEVEL_SEGMENTS))
  const isVisible = Math.min(size, thickness) > em * LEAST_DETAIL && segments > 0
  return { depth, bevel: isVisible ? { size, thickness, segments } : undefined }
}
