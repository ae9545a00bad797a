import { isFontFamily, isPageFamilySource } from './family/family-source.ts'
import type { PageSource } from './loaded-font.ts'

/** Whether a source is a URL or the bytes of a file, rather than parsed data. */
export function isFileSource(source: unknown): source is PageSource {
  // By the tag, since a buffer or a file from a frame or a worker is no instance of this realm's class.
  const tag = Object.prototype.toString.call(source)
  return isURL(source) || ArrayBuffer.isView(source) || /(ArrayBuffer|Blob|File)]/.test(tag)
}

export function isURL(source: unknown): source is string | URL {
  return typeof source === 'string' || source instanceof URL
}

/** A `data:` URL is decoded rather than fetched, which a content security policy may forbid. */
export function isFetched(source: unknown): source is string | URL {
  return isURL(source) && !String(source).startsWith('data:')
}

/** Whether a URL is named as a stylesheet is, or as the font services name theirs. */
export function isStylesheetURL(url: string): boolean {
  return /^[^?#]*(\.css|\/css2?)([?#]|$)/i.test(url)
}

/** The bytes of a buffer or of a view, not copied. */
export function bytesOf(source: ArrayBufferLike | ArrayBufferView): Uint8Array {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
  return new Uint8Array(source)
}

/** A URL made absolute against the page, if there is one. */
export function absoluteURL(url: string | URL): string {
  try {
    if (isFetched(url)) return new URL(url, globalThis.document?.baseURI ?? globalThis.location?.href).href
  } catch {
    // Its request fails, and says why.
  }
  return String(url)
}

const objectIds = /* @__PURE__ */ new WeakMap<object, string>()
let objectCount = 0
let lastURL = { given: '', base: '', absolute: '' }

/** Families are known by what they say, so that one may be made anew on each render. */
function identifyObject(source: object): string {
  if (isPageFamilySource(source)) return `fontFamily ${source.fontFamily}`
  if (isFontFamily(source)) {
    return JSON.stringify(source.faces.map((face) => ({ ...face, src: [face?.src ?? []].flat().map(identify) })))
  }
  objectCount++
  return `object ${objectCount}`
}

/** A string that is the same for sources that are the same font. */
export function identify(source: unknown): string {
  if (!source) return 'default'
  if (typeof source !== 'object' || source instanceof URL) {
    const given = String(source)
    const base = globalThis.document?.baseURI ?? ''
    // A thousand labels name one font, and parsing a URL takes as long as laying one out.
    if (given !== lastURL.given || base !== lastURL.base) lastURL = { given, base, absolute: absoluteURL(given) }
    return lastURL.absolute
  }
  if (!objectIds.has(source)) objectIds.set(source, identifyObject(source))
  return objectIds.get(source) as string
}

/** What error messages call a source. */
export function sourceName(source: unknown, otherwise: string): string {
  if (isFetched(source)) return String(source)
  if (isURL(source)) return `${String(source).slice(0, 32)}…`
  if (isPageFamilySource(source)) return `the font family ${source.fontFamily}`
  if (isFontFamily(source)) return 'the font family'
  return (isFileSource(source) && (source as Partial<File>).name) || otherwise
}
