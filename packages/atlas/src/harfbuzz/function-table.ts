import { WASM_HEADER } from '../webassembly.ts'

/** The types of WebAssembly's parameters. A pointer is an `I32`. */
export const I32 = 0x7f
export const F32 = 0x7d

export type Callback = (...values: number[]) => void

/** Adds a WebAssembly function to HarfBuzz's function table, and returns its index: C's pointer to it. */
export function addToTable(table: WebAssembly.Table, callback: unknown): number {
  // In WebKit, a slot that `grow(1, callback)` fills cannot be called from WebAssembly (WebKit bug 315856).
  const index = table.grow(1)
  table.set(index, callback)
  return index
}

/**
 * The same for a JavaScript function with no result. Only WebAssembly functions fit in the table, so it passes through a
 * module that imports it and exports it again.
 */
export function addCallback(table: WebAssembly.Table, parameters: readonly number[], callback: Callback): number {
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
