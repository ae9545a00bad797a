import type { FieldType } from '@letterfield/core'
import { traceBoundary } from '../field/boundary.ts'
import type { Outline } from '../field/outline.ts'
import { renderField } from '../field/render-field.ts'
import { simplify } from '../field/simplify.ts'
import { damaged } from '../font-file/faults.ts'
import type { FontFileOptions } from '../font-file/font-file.ts'
import { openFace, type Face, type Variation } from '../harfbuzz/face.ts'

/** All that a glyph's pixels depend on, besides the font. It can be sent to a worker. */
export interface CellSettings extends FontFileOptions {
  readonly fontSize: number
  readonly fieldType: FieldType
  readonly distanceRange: number
  readonly tolerance: number
  readonly axes: Readonly<Record<string, number>>
}

/** One glyph's bitmap, in whole pixels from the pen, y down. */
export interface Cell {
  /** The glyph's id in the font file. */
  readonly glyph: number
  readonly left: number
  readonly top: number
  readonly width: number
  readonly height: number
}

/** With a tolerance, contours go whose box has under this many times it in square pixels. */
const AREA_PER_TOLERANCE = 10
/** Less room around the ink would let bilinear sampling cut it off. */
const MIN_MARGIN = 1

/** Measures and draws one face's glyphs at one setting. */
export class CellPainter {
  /** Pixels for each font unit. */
  readonly scale: number
  readonly variation: Variation

  constructor(
    private readonly face: Face,
    readonly settings: CellSettings,
  ) {
    this.scale = settings.fontSize / face.info.unitsPerEm
    this.variation = face.vary(settings.axes)
  }

  /** A glyph's outline in font units. The next call may overwrite it. */
  outline(glyph: number): Outline {
    const { tolerance } = this.settings
    const outline = this.face.outline(glyph, this.variation)
    return tolerance
      ? simplify(outline, tolerance / this.scale, (AREA_PER_TOLERANCE * tolerance) / this.scale ** 2)
      : outline
  }

  /** A glyph's cell, or undefined if it is blank. See `BakeOptions.cellPadding`. */
  measure(glyph: number, padding?: number): Cell | undefined {
    const box = this.outline(glyph).bounds()
    if (!box) return undefined
    const margin = Math.max(this.settings.distanceRange / 2, MIN_MARGIN)
    const span = (from: number, to: number): [number, number] => {
      if (padding !== undefined)
        return [Math.round(from) - padding + 0, Math.max(Math.round(to - from) + 2 * padding, 1)]
      const start = Math.floor(from - margin)
      return [start, Math.ceil(to + margin) - start]
    }
    const [left, width] = span(box.left * this.scale, box.right * this.scale)
    const [top, height] = span(box.top * this.scale, box.bottom * this.scale)
    return { glyph, left, top, width, height }
  }

  /** Draws a cell as RGBA into the start of `data`. */
  paint({ glyph, left, top, width, height }: Cell, data: Uint8Array = new Uint8Array(4 * width * height)): Uint8Array {
    const boundary = traceBoundary(this.outline(glyph), this.scale, left, top)
    if (!boundary) throw damaged(this.face.name, `the outline of glyph ${glyph} is too tangled to draw`)
    renderField(boundary, { data, width, height }, this.settings.distanceRange, this.settings.fieldType)
    return data
  }
}

/** Opens a font to draw cells on another thread. Each call of the result gives new RGBA pixels. */
export async function openCellRenderer(bytes: Uint8Array, settings: CellSettings): Promise<(cell: Cell) => Uint8Array> {
  const painter = new CellPainter((await openFace(bytes, settings)).face, settings)
  return (cell) => painter.paint(cell)
}
