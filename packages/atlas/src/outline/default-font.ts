import { inflateEmbedded } from '../font-file/inflate.ts'
import { compileHarfBuzz } from '../harfbuzz/compile.ts'
import { importDefaultFont } from '../lazy.ts'

/** The default font, as a TTF from a lazy chunk: Inter with its weight axis, in Latin, Greek and Cyrillic. */
export async function loadDefaultFontBytes(): Promise<Uint8Array> {
  // The font is about to be opened, so HarfBuzz loads beside it. If that fails, opening says so.
  compileHarfBuzz().catch(() => {})
  return inflateEmbedded(await importDefaultFont())
}
