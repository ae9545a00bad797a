import { joined, LIMITS, sniffFile } from '@letterfield/core'
import { type FileRequest, requestFile, trackFile } from './file-request.ts'
import { FontLoadError } from './font-load-error.ts'
import { absoluteURL, bytesOf, isFetched, isFileSource, isURL, sourceName } from './font-source.ts'
import type { PageSource } from './loaded-font.ts'
import { registeredFor } from './registered-fonts.ts'

/** A file's content, and where it came from after any redirect. */
export interface FileContent {
  readonly bytes: Uint8Array
  readonly url?: string
}

/** Reads one of a font's files, which messages call `name`. */
export type FileReader = (source: PageSource, name: string) => Promise<FileContent>

/** `total` is 0 while the length is unknown. */
type ByteListener = (loaded: number, total: number) => void

/** Enough of a file to tell a descriptor from a font or an image. */
const HEAD_LENGTH = 16

const downloads = /* @__PURE__ */ new WeakMap<
  FileRequest,
  { content: Promise<FileContent>; listeners: ByteListener[] }
>()

function checkSize(name: string, size: number, head: Uint8Array | undefined): void {
  const isDescriptor = size > LIMITS.descriptorBytes && head && !sniffFile(head)
  if (!isDescriptor && size <= LIMITS.outlineFontBytes) return
  const [limit, what] = isDescriptor ? [LIMITS.descriptorBytes, 'descriptor'] : [LIMITS.outlineFontBytes, 'font file']
  throw new FontLoadError(name, `it is past the limit of ${limit / 2 ** 20} MB for a ${what}. Use fewer glyphs.`)
}

function decodeDataURL(url: string, name: string): Uint8Array {
  const comma = url.indexOf(',')
  try {
    const payload = decodeURIComponent(url.slice(comma + 1))
    if (!url.slice(0, comma).endsWith(';base64')) return new TextEncoder().encode(payload)
    const binary = atob(payload)
    const bytes = new Uint8Array(binary.length)
    for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i)
    return bytes
  } catch (cause) {
    throw new FontLoadError(name, 'its data is damaged. Encode the file again, as base64.', cause)
  }
}

async function answerTo({ url, reply }: FileRequest, name: string): Promise<Response> {
  const response = await reply.catch((error: Error) => {
    const reason = /^(https?|blob):/.test(url)
      ? `the request failed (${error.message}). Check the URL, the network and, for another origin, CORS.`
      : "it cannot be fetched from here. Outside a page on a server, pass a whole http URL or the file's bytes."
    throw new FontLoadError(name, reason, error)
  })
  if (response.ok) return response
  response.body?.cancel().catch(() => {})
  const status = `${response.status} ${response.statusText}`.trim()
  const place = response.redirected ? ` at ${response.url}` : ''
  const advice = response.status >= 500 ? 'Try again.' : 'Check the URL.'
  throw new FontLoadError(name, `the server answered ${status}${place}. ${advice}`)
}

async function download(request: FileRequest, name: string, onBytes: ByteListener): Promise<FileContent> {
  const response = await answerTo(request, name)
  // The files that it names go through the URL modifier too, so they must keep the app's own names.
  const url = request.isModified ? request.url : response.url || request.url
  const reader = response.body?.getReader()
  if (!reader) return { bytes: new Uint8Array(await response.arrayBuffer()), url }

  // The length of a compressed reply says nothing about the bytes that arrive.
  const total = response.headers.has('content-encoding') ? 0 : Number(response.headers.get('content-length')) || 0
  const chunks: Uint8Array[] = []
  let head: Uint8Array | undefined
  let loaded = 0
  const broken = (error: Error): never => {
    throw new FontLoadError(name, `the connection broke after ${loaded} bytes (${error.message}). Try again.`, error)
  }
  try {
    for (;;) {
      checkSize(name, Math.max(loaded, total), head)
      const { done, value } = await reader.read().catch(broken)
      if (done) return { bytes: joined(chunks), url }
      chunks.push(value)
      loaded += value.length
      if (loaded >= HEAD_LENGTH) head ??= joined(chunks).slice(0, HEAD_LENGTH)
      onBytes(loaded, total)
    }
  } finally {
    reader.cancel().catch(() => {})
  }
}

/** Reads a reply once, however many fonts wait for it. */
function join(request: FileRequest, name: string, onBytes: ByteListener): Promise<FileContent> {
  let shared = downloads.get(request)
  if (!shared) {
    const listeners: ByteListener[] = []
    const content = download(request, name, (...bytes) => listeners.forEach((listener) => listener(...bytes)))
    shared = { content, listeners }
    downloads.set(request, shared)
  }
  const { content, listeners } = shared
  listeners.push(onBytes)
  return content.finally(() => listeners.splice(0))
}

async function readLocal(source: PageSource, name: string): Promise<Uint8Array> {
  if (isURL(source)) return decodeDataURL(String(source), name)
  if ('byteLength' in source) return bytesOf(source)
  checkSize(name, source.size, new Uint8Array(await source.slice(0, HEAD_LENGTH).arrayBuffer()))
  return new Uint8Array(await source.arrayBuffer())
}

/** Fetches a file for a reader that is no part of the font cache. */
function fetchAlone(url: string, name: string, onBytes: ByteListener): Promise<FileContent> {
  const content = join(requestFile(url), name, onBytes)
  void trackFile(url, () => content)
  return content
}

/**
 * The bytes behind a URL, a blob or a buffer, and the `name` that messages call it by. `request` may hand out a request
 * that is already under way.
 */
export async function readFile(
  source: PageSource,
  name = sourceName(source, 'the file'),
  onBytes: ByteListener = () => {},
  request?: (url: string) => FileRequest,
): Promise<FileContent & { readonly name: string }> {
  function read(file: PageSource): Promise<FileContent> {
    if (!isFetched(file)) return readLocal(file, name).then((bytes) => ({ bytes }))
    return request ? join(request(String(file)), name, onBytes) : fetchAlone(String(file), name, onBytes)
  }
  async function readRegistered(url: string, registered: unknown): Promise<FileContent> {
    const file = await registered
    if (!isFileSource(file))
      throw new FontLoadError(name, 'registerFont gave no file for it. Pass its bytes, or a URL.')
    return { url: absoluteURL(url), ...(await read(file)) }
  }
  const registered = registeredFor(source)
  const content = await (registered === undefined ? read(source) : readRegistered(String(source), registered))
  onBytes(content.bytes.length, content.bytes.length)
  return { ...content, name }
}
