import { ShaperError } from './errors.ts'

/** The magic number and version that start every WebAssembly module, and are a whole empty one. */
export const WASM_HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]

/** Throws a `ShaperError` if WebAssembly is absent or blocked. */
export function checkWebAssembly(): void {
  try {
    new WebAssembly.Module(Uint8Array.from(WASM_HEADER))
  } catch (cause) {
    const state = typeof WebAssembly === 'undefined' ? 'absent' : 'blocked'
    throw new ShaperError(
      `Outline fonts need WebAssembly, which is ${state} here. Add 'wasm-unsafe-eval' to script-src if the page has a ` +
        'Content-Security-Policy, or use a baked font.',
      { cause },
    )
  }
}
