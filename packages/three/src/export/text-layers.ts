import { band, DEFAULT_TOLERANCE, grow, type Polygon, shrink } from '@letterfield/atlas/polygons'
import { finite } from '@letterfield/core'
import type { Color } from 'three'
import { resolveColor, type TextColor } from '../layout/text-color.ts'
import type { Piece } from '../solid/pieces.ts'
import { lengthOf } from '../text/state/effects.ts'
import type { TextValues } from '../text/text-properties.ts'
import type { Paint } from './export-material.ts'

/** In ems: as far as a drawn outline can reach. */
const WIDEST_OUTLINE = 0.3
/** In ems: how far behind the letters their outline lies, so that a depth buffer tells them apart. */
const OUTLINE_SETBACK = 0.005

/** Part of a piece that has one paint. */
export interface Layer extends Piece {
  readonly z: number
  readonly paint: Paint
}

/** The polygons of a piece's fill, stroke and outline. */
type Bands = Record<'fill' | 'stroke' | 'outline', readonly Polygon[]>

function paintOf(color: TextColor | null | undefined, opacity: number): Paint {
  const resolved: Color | undefined = color === null || color === undefined ? undefined : resolveColor(color).clone()
  return { color: resolved, opacity: Math.min(Math.max(opacity, 0), 1) }
}

/** Cuts the pieces of one text into the parts that its fill, stroke and outline paint. */
export class TextLayers {
  readonly #values: TextValues
  readonly #offsetX: number
  readonly #offsetY: number
  readonly #latest = new Map<readonly Polygon[], { scale: number; bands: Bands }>()

  constructor(values: TextValues) {
    this.#values = values
    this.#offsetX = lengthOf(values, 'outlineOffsetX')
    this.#offsetY = -lengthOf(values, 'outlineOffsetY')
  }

  /** `color` and `opacity` are those of the piece's letter or span. */
  of(piece: Piece, color: TextColor | null | undefined, opacity: number): Layer[] {
    const values = this.#values
    const { fill, stroke, outline } = this.#bandsOf(piece)
    const opacityOf = (name: 'fillOpacity' | 'strokeOpacity' | 'outlineOpacity'): number =>
      opacity * finite(name, values[name], 1)
    const behind = { x: piece.x + this.#offsetX, y: piece.y + this.#offsetY, z: -OUTLINE_SETBACK * piece.scale }
    return [
      { ...piece, ...behind, polygons: outline, paint: paintOf(values.outlineColor ?? 0, opacityOf('outlineOpacity')) },
      { ...piece, z: 0, polygons: stroke, paint: paintOf(values.strokeColor ?? 0x808080, opacityOf('strokeOpacity')) },
      { ...piece, z: 0, polygons: fill, paint: paintOf(color ?? values.color, opacityOf('fillOpacity')) },
    ].filter(({ paint }) => paint.opacity > 0)
  }

  #bandsOf({ polygons, scale }: Piece): Bands {
    const seen = this.#latest.get(polygons)
    if (seen?.scale === scale) return seen.bands
    const strokeWidth = lengthOf(this.#values, 'strokeWidth') / scale
    const fill = strokeWidth > 0 ? shrink(polygons, strokeWidth, DEFAULT_TOLERANCE) : polygons
    const stroke = strokeWidth > 0 ? band(polygons, fill) : []
    const bands = { fill, stroke, outline: this.#outlineOf(polygons, scale) }
    this.#latest.set(polygons, { scale, bands })
    return bands
  }

  #outlineOf(polygons: readonly Polygon[], scale: number): readonly Polygon[] {
    const width = Math.min(lengthOf(this.#values, 'outlineWidth') / scale, WIDEST_OUTLINE)
    const grown = grow(polygons, width, DEFAULT_TOLERANCE)
    if (this.#offsetX !== 0 || this.#offsetY !== 0) return grown
    return width > 0 ? band(grown, polygons) : []
  }
}
