import type { EmbeddedFile } from './font-file/inflate.ts'

/** Loads the WOFF2 reader, when a WOFF2 file is opened. */
export function importWoff2(): Promise<typeof import('./font-file/woff2.ts')> {
  return import('./font-file/woff2.ts')
}

/** Loads the Brotli library, when the platform's own decoder is absent or refuses a WOFF2 file's stream. */
export function importBrotli(): Promise<typeof import('./font-file/brotli.ts')> {
  return import('./font-file/brotli.ts')
}

/** Loads the embedded copy of HarfBuzz, when harfbuzz.wasm cannot be fetched. */
export function importEmbeddedHarfBuzz(): Promise<EmbeddedFile> {
  return import('../generated/harfbuzz-embedded.ts')
}

/** Loads the default font's data, when that font is first asked for. */
export function importDefaultFont(): Promise<EmbeddedFile> {
  return import('../generated/default-font-data.ts')
}
