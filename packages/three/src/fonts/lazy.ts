type FontSupport = typeof import('./font-support.ts')

let loaded: FontSupport | undefined

/**
 * Loads what every font needs beside its file: its reader, Unicode's tables, the system's fallback, the glyph queue,
 * and the cache of a long text's paragraphs.
 */

export async function importFontSupport(): Promise<FontSupport> {
  loaded = await import('./font-support.ts')
  return loaded
}

/** The same, for code that has a loaded font in hand, and so knows that this has arrived. */
export function fontSupport(): FontSupport {
  if (!loaded) throw new Error('No font has been loaded yet.')
  return loaded
}
