import type { PageSource } from './loaded-font.ts'

/** A file that is being fetched, or has been. Every font that names its URL shares it. */
export interface FileRequest {
  readonly url: string
  readonly reply: Promise<Response>
}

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

const objectIds = /* @__PURE__ */ new WeakMap<object, number>()
let objectCount = 0
let lastURL = { given: '', base: '', absolute: '' }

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
  if (!objectIds.has(source)) {
    objectCount++
    objectIds.set(source, objectCount)
  }
  return `object ${objectIds.get(source)}`
}

/** What error messages call a source. */
export function sourceName(source: unknown, otherwise: string): string {
  if (isFetched(source)) return String(source)
  if (isURL(source)) return `${String(source).slice(0, 32)}…`
  return (isFileSource(source) && (source as Partial<File>).name) || otherwise
}

/** Starts to fetch an absolute URL. */
export function requestFile(url: string): FileRequest {
  const reply = fetch(url)
  // Its reader reports the failure, and may not have loaded yet.
  reply.catch(() => {})
  return { url, reply }
}
