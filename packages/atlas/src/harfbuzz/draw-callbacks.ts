import type { Outline } from '../field/outline.ts'
import type { HarfBuzzExports, Pointer } from './exports.ts'
import { addCallback, F32, I32 } from './function-table.ts'

/** Draw callbacks take three pointers, their coordinates and a pointer. */
const taking = (coordinates: number): number[] => [I32, I32, I32, ...Array<number>(coordinates).fill(F32), I32]

/** Makes the `hb_draw_funcs_t` that record a glyph in `outline`, with y down and multiplied by `scale`. */
export function createDrawFuncs(hb: HarfBuzzExports, outline: Outline, scale: number): Pointer {
  const table = hb.__indirect_function_table
  const funcs = hb.hb_draw_funcs_create()
  const move = addCallback(table, taking(2), (_funcs, _data, _state, x, y) => outline.moveTo(x * scale, -y * scale))
  const line = addCallback(table, taking(2), (_funcs, _data, _state, x, y) => outline.lineTo(x * scale, -y * scale))
  const quadratic = addCallback(table, taking(4), (_funcs, _data, _state, cx, cy, x, y) =>
    outline.quadraticTo(cx * scale, -cy * scale, x * scale, -y * scale),
  )
  const cubic = addCallback(table, taking(6), (_funcs, _data, _state, ax, ay, bx, by, x, y) =>
    outline.cubicTo(ax * scale, -ay * scale, bx * scale, -by * scale, x * scale, -y * scale),
  )
  hb.hb_draw_funcs_set_move_to_func(funcs, move, 0, 0)
  hb.hb_draw_funcs_set_line_to_func(funcs, line, 0, 0)
  hb.hb_draw_funcs_set_quadratic_to_func(funcs, quadratic, 0, 0)
  hb.hb_draw_funcs_set_cubic_to_func(funcs, cubic, 0, 0)
  return funcs
}
