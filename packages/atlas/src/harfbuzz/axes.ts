import { tagToString } from '../font-file/byte-reader.ts'
import type { Engine } from './engine.ts'
import type { Pointer } from './exports.ts'

/** The range of a variable font's axis, in the axis's own units. */
export interface FontAxis {
  readonly min: number
  readonly default: number
  readonly max: number
}

/** The 32-bit fields of an `hb_ot_var_axis_info_t`. */
const AXIS = { tag: 1, min: 4, default: 5, max: 6, size: 8 }

/** A face's variation axes by tag, in the font's order. */
export function readAxes(engine: Engine, face: Pointer): Record<string, FontAxis> {
  const count = engine.hb.hb_ot_var_get_axis_infos(face, 0, 0, 0)
  const capacity = engine.scratch(4 + 4 * AXIS.size * count)
  const list = capacity + 4
  engine.ints[capacity >> 2] = count
  engine.hb.hb_ot_var_get_axis_infos(face, 0, capacity, list)

  const { ints, floats } = engine
  const axes: Record<string, FontAxis> = {}
  for (let i = 0; i < count; i++) {
    const axis = (list >> 2) + i * AXIS.size
    const tag = tagToString(ints[axis + AXIS.tag])
    axes[tag] = { min: floats[axis + AXIS.min], default: floats[axis + AXIS.default], max: floats[axis + AXIS.max] }
  }
  return axes
}
