import { compileHarfBuzz } from './harfbuzz/compile.ts'
import { importBrotli, importDefaultFont, importWoff2 } from './lazy.ts'

/** Outline fonts, by what they need beside HarfBuzz. A `plain` one, which is a TTF, OTF, TTC or WOFF, needs nothing. */
export type OutlineKind = 'plain' | 'woff2' | 'default'

function hasNativeBrotli(): boolean {
  try {
    new DecompressionStream('brotli' as CompressionFormat)
    return true
  } catch {
    return false
  }
}

async function startBrotli(): Promise<void> {
  const { loadBrotli } = await importBrotli()
  await loadBrotli()
}

/**
 * Asks at once for the files that opening a font would otherwise ask for one after another. This module is in an app's
 * first chunk, so it imports little.
 */
export async function preloadOutlineFont(kind: OutlineKind): Promise<void> {
  const parts: Promise<unknown>[] = [compileHarfBuzz()]
  if (kind === 'default') parts.push(importDefaultFont())
  if (kind === 'woff2') parts.push(importWoff2())
  if (kind === 'woff2' && !hasNativeBrotli()) parts.push(startBrotli())
  await Promise.all(parts)
}
