/** An address in HarfBuzz's memory. */
export type Pointer = number

/** The callbacks through which HarfBuzz describes a COLR glyph. */
export type PaintCallbackName =
  | `${'push' | 'pop'}_${'transform' | 'group'}`
  | `push_clip_${'glyph' | 'rectangle'}`
  | 'pop_clip'
  | 'color'
  | `${'linear' | 'radial' | 'sweep'}_gradient`

type PaintSetters = Record<
  `hb_paint_funcs_set_${PaintCallbackName}_func`,
  (funcs: Pointer, func: number, userData: Pointer, destroy: number) => void
>

/** The part of HarfBuzz's C interface that letterfield calls. */
export interface HarfBuzzExports extends PaintSetters {
  readonly memory: WebAssembly.Memory
  readonly __indirect_function_table: WebAssembly.Table
  __wasm_call_ctors(): void
  emscripten_stack_get_current(): Pointer
  _emscripten_stack_restore(stack: Pointer): void
  malloc(size: number): Pointer
  free(pointer: Pointer): void

  hb_blob_create(data: Pointer, length: number, mode: number, userData: Pointer, destroy: number): Pointer
  hb_blob_destroy(blob: Pointer): void
  hb_face_create(blob: Pointer, index: number): Pointer
  hb_face_destroy(face: Pointer): void
  hb_face_get_upem(face: Pointer): number
  hb_face_collect_unicodes(face: Pointer, set: Pointer): void
  hb_set_create(): Pointer
  hb_set_destroy(set: Pointer): void
  hb_set_get_population(set: Pointer): number
  hb_set_next_many(set: Pointer, after: number, out: Pointer, size: number): number

  hb_ot_name_list_names(face: Pointer, count: Pointer): Pointer
  hb_ot_name_get_utf16(face: Pointer, id: number, language: Pointer, capacity: Pointer, text: Pointer): number
  hb_ot_var_get_axis_infos(face: Pointer, start: number, capacity: Pointer, axes: Pointer): number
  hb_ot_metrics_get_variation(font: Pointer, tag: number): number

  hb_font_create(face: Pointer): Pointer
  hb_font_destroy(font: Pointer): void
  hb_font_set_scale(font: Pointer, x: number, y: number): void
  hb_font_set_variations(font: Pointer, variations: Pointer, count: number): void
  hb_font_get_nominal_glyph(font: Pointer, codePoint: number, glyph: Pointer): number
  hb_font_get_glyph_h_advance(font: Pointer, glyph: number): number
  hb_font_get_glyph_extents(font: Pointer, glyph: number, extents: Pointer): number
  hb_font_draw_glyph(font: Pointer, glyph: number, funcs: Pointer, data: Pointer): void

  hb_draw_funcs_create(): Pointer
  hb_draw_funcs_set_move_to_func(funcs: Pointer, func: number, userData: Pointer, destroy: number): void
  hb_draw_funcs_set_line_to_func(funcs: Pointer, func: number, userData: Pointer, destroy: number): void
  hb_draw_funcs_set_quadratic_to_func(funcs: Pointer, func: number, userData: Pointer, destroy: number): void
  hb_draw_funcs_set_cubic_to_func(funcs: Pointer, func: number, userData: Pointer, destroy: number): void

  hb_ot_color_has_layers(face: Pointer): number
  hb_ot_color_has_paint(face: Pointer): number
  hb_ot_color_palette_get_count(face: Pointer): number
  hb_ot_color_palette_get_flags(face: Pointer, palette: number): number
  hb_paint_funcs_create(): Pointer
  hb_font_paint_glyph_or_fail(
    font: Pointer,
    glyph: number,
    funcs: Pointer,
    data: Pointer,
    palette: number,
    foreground: number,
  ): number
  hb_color_line_get_color_stops(line: Pointer, start: number, capacity: Pointer, stops: Pointer): number
  hb_color_line_get_extend(line: Pointer): number

  hb_buffer_create(): Pointer
  hb_buffer_clear_contents(buffer: Pointer): void
  hb_buffer_set_flags(buffer: Pointer, flags: number): void
  hb_buffer_add_utf16(buffer: Pointer, text: Pointer, length: number, start: number, count: number): void
  hb_buffer_set_direction(buffer: Pointer, direction: number): void
  hb_buffer_set_language(buffer: Pointer, language: Pointer): void
  hb_buffer_guess_segment_properties(buffer: Pointer): void
  hb_buffer_get_length(buffer: Pointer): number
  hb_buffer_get_glyph_infos(buffer: Pointer, length: Pointer): Pointer
  hb_buffer_get_glyph_positions(buffer: Pointer, length: Pointer): Pointer
  hb_language_from_string(text: Pointer, length: number): Pointer
  hb_shape(font: Pointer, buffer: Pointer, features: Pointer, count: number): void
}
