import { preloadOutlineFont } from '@letterfield/atlas/preload'
import type { FontKind } from './font-kind.ts'
import { importBakedFonts, importOutlineFonts } from './lazy.ts'

/** Asks for all the code and WebAssembly that opens a kind of font, so that none waits for another's round trip. */
export async function preloadCode(kind: FontKind): Promise<void> {
  try {
    if (kind === 'baked') await importBakedFonts()
    else await Promise.all([preloadOutlineFont(kind), importOutlineFonts()])
  } catch {
    // The failure comes up again when the code is needed, and is reported then.
  }
}
