import { LIMITS } from '@letterfield/core'
import { FontLoadError } from './font-load-error.ts'
import type { PageSource } from './loaded-font.ts'

/** A file's content, and where it came from after any redirect. */
export interface FileContent {
  readonly bytes: Uint8Array
  readonly url: string | undefined
}

/** `total` is 0 while the length is unknown. */
export type ByteListener = (loaded: number, total: number) => void

export function isFileSource(source: unknown): source is PageSource {
  return (
    typeof source === 'string' ||
    source instanceof URL ||
    source instanceof Blob ||
    ArrayBuffer.isView(source) ||
    Object.prototype.toString.call(source) === '[object ArrayBuffer]'
  )
}

/** A URL made absolute against the page, if there is one. */
export function absoluteURL(url: string | URL): string {
  if (typeof url === 'string' && url.startsWith('data:')) return url
  try {
    return new URL(url, globalThis.document?.baseURI ?? globalThis.location?.href).href
  } catch {
    return String(url)
  }
}

/** What error messages call a source. */
export function sourceName(source: unknown, otherwise: string): string {
  if (typeof source !== 'string' && !(source instanceof URL)) return (source as Partial<File>)?.name || otherwise
  return String(source).startsWith('data:') ? `${String(source).slice(0, 32)}…` : String(source)
}

function refuseSize(name: string, size: number): void {
  if (size <= LIMITS.outlineFontBytes) return
  throw new FontLoadError(
    name,
    `it is larger than the limit of ${LIMITS.outlineFontBytes / 2 ** 20} MB for a font file.`,
  )
}

/** Decoded here, because a content security policy may forbid fetching `data:` URLs. */
function decodeDataURL(url: string): Uint8Array {
  const comma = url.indexOf(',')
  const payload = decodeURIComponent(url.slice(comma + 1))
  if (!url.slice(0, comma).endsWith(';base64')) return new TextEncoder().encode(payload)
  const binary = atob(payload)
  const bytes = new Uint8Array(binary.length)
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i)
  return bytes
}

async function download(url: string, name: string, onBytes: ByteListener): Promise<FileContent> {
  const chunks: Uint8Array[] = []
  let loaded = 0
  let response: Response | undefined
  try {
    response = await fetch(url)
    if (!response.ok) {
      throw new FontLoadError(
        name,
        `the server answered ${`${response.status} ${response.statusText}`.trim()}. Check the URL.`,
      )
    }
    // The length of a compressed reply says nothing about the bytes that arrive.
    const total = response.headers.has('content-encoding') ? 0 : Number(response.headers.get('content-length')) || 0
    const reader = response.body?.getReader()
    if (!reader) return { bytes: new Uint8Array(await response.arrayBuffer()), url: response.url || url }
    try {
      refuseSize(name, total)
      for (let read = await reader.read(); !read.done; read = await reader.read()) {
        chunks.push(read.value)
        refuseSize(name, (loaded += read.value.length))
        onBytes(loaded, total)
      }
    } finally {
      reader.cancel().catch(() => {})
    }
  } catch (error) {
    if (error instanceof FontLoadError) throw error
    const reason = response ? `the connection broke after ${loaded} bytes` : 'the request failed'
    const advice = response ? 'Try again.' : 'Check the URL, the network and, for another origin, CORS.'
    throw new FontLoadError(name, `${reason} (${(error as Error).message}). ${advice}`, error)
  }

  const bytes = new Uint8Array(loaded)
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0)
  return { bytes, url: response.url || url }
}

/** The bytes behind a URL, a blob or a buffer. */
export async function readFile(source: PageSource, name: string, onBytes: ByteListener): Promise<FileContent> {
  let bytes: Uint8Array
  let url: string | undefined
  if (typeof source === 'string' || source instanceof URL) {
    url = absoluteURL(source)
    if (url.startsWith('data:')) [bytes, url] = [decodeDataURL(url), undefined]
    else ({ bytes, url } = await download(url, name, onBytes))
  } else if (source instanceof Blob) {
    refuseSize(name, source.size)
    bytes = new Uint8Array(await source.arrayBuffer())
  } else {
    bytes = ArrayBuffer.isView(source)
      ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
      : new Uint8Array(source)
  }
  onBytes(bytes.length, bytes.length)
  return { bytes, url }
}
