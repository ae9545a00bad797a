import { faceOf } from './fonts/face.ts'
import { identify, isURL } from './fonts/font-source.ts'
import { dropEntries, putFont } from './fonts/font-store.ts'
import { registeredFonts, type RegisteredSource } from './fonts/registered-fonts.ts'

/**
 * Supplies the font at a URL by hand, so that it is never fetched: for unit tests, and for files that need credentials.
 * It also serves a family's files, a stylesheet and a baked font's pages. Texts that show the URL's font keep it.
 * @param source Bytes, another URL, a font that is loaded, `null` for the default font, or a promise of one of these.
 * With a font that is loaded, a text never suspends.
 * @returns A function that takes it back.
 */
export function registerFont(url: string | URL, source: RegisteredSource): () => void {
  if (!url || !isURL(url) || source === undefined) {
    throw new TypeError('registerFont takes a URL and then its font, such as the bytes of a file.')
  }
  const key = identify(url)
  const forget = (): unknown => dropEntries((entry) => entry.source === key)
  forget()
  registeredFonts.set(key, source)
  // The load that needs it reports the failure, and may not have started yet.
  Promise.resolve(source).catch(() => {})
  const face = faceOf(source)
  if (face) putFont(url, face)
  return () => {
    if (registeredFonts.get(key) !== source) return
    registeredFonts.delete(key)
    forget()
  }
}
