import type { Outline } from '../field/outline.ts'
import { WASM_HEADER } from '../webassembly.ts'
import type { HarfBuzzExports, Pointer } from './exports.ts'
import { addToTable } from './function-table.ts'

const I32 = 0x7f
const F32 = 0x7d

type Callback = (...values: number[]) => void

/**
 * Puts a JavaScript function in HarfBuzz's function table. Only WebAssembly functions fit there, so it passes through
 * a module that imports it and exports it again. Draw callbacks take three pointers, their coordinates and a pointer.
 */
function addCallback(table: WebAssembly.Table, coordinates: number, callback: Callback): number {
  const parameters = [I32, I32, I32, ...Array<number>(coordinates).fill(F32), I32]
  const section = (id: number, content: number[]): number[] => [id, content.length + 1, 1, ...content]
  const name = [1, 'f'.charCodeAt(0)]
  const bytes = Uint8Array.from([
    ...WASM_HEADER,
    ...section(1, [0x60, parameters.length, ...parameters, 0]), // a type with no result
    ...section(2, [...name, ...name, 0, 0]), // import f.f of that type
    ...section(7, [...name, 0, 0]), // export it as f
  ])
  const instance = new WebAssembly.Instance(new WebAssembly.Module(bytes), { f: { f: callback } })
  return addToTable(table, instance.exports.f)
}

/** Makes the `hb_draw_funcs_t` that record a glyph in `outline`, with y down and multiplied by `scale`. */
export function createDrawFuncs(hb: HarfBuzzExports, outline: Outline, scale: number): Pointer {
  const table = hb.__indirect_function_table
  const funcs = hb.hb_draw_funcs_create()
  const move = addCallback(table, 2, (_funcs, _data, _state, x, y) => outline.moveTo(x * scale, -y * scale))
  const line = addCallback(table, 2, (_funcs, _data, _state, x, y) => outline.lineTo(x * scale, -y * scale))
  const quadratic = addCallback(table, 4, (_funcs, _data, _state, cx, cy, x, y) =>
    outline.quadraticTo(cx * scale, -cy * scale, x * scale, -y * scale),
  )
  const cubic = addCallback(table, 6, (_funcs, _data, _state, ax, ay, bx, by, x, y) =>
    outline.cubicTo(ax * scale, -ay * scale, bx * scale, -by * scale, x * scale, -y * scale),
  )
  hb.hb_draw_funcs_set_move_to_func(funcs, move, 0, 0)
  hb.hb_draw_funcs_set_line_to_func(funcs, line, 0, 0)
  hb.hb_draw_funcs_set_quadratic_to_func(funcs, quadratic, 0, 0)
  hb.hb_draw_funcs_set_cubic_to_func(funcs, cubic, 0, 0)
  return funcs
}
