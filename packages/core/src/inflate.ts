import { importInflateLibrary } from './lazy.ts'
import { createPacer } from './slices.ts'

/** A browser decompresses each piece on the main thread, all at once. */
const PIECE_SIZE = 2 ** 16

async function writeInPieces(writer: WritableStreamDefaultWriter<BufferSource>, bytes: Uint8Array): Promise<void> {
  const pace = createPacer()
  for (let start = 0; start < bytes.length; start += PIECE_SIZE) {
    await writer.write(bytes.subarray(start, start + PIECE_SIZE) as Uint8Array<ArrayBuffer>)
    await pace()
  }
  await writer.close()
}

async function readExactly(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  size: number,
): Promise<Uint8Array | undefined> {
  const result = new Uint8Array(size)
  let length = 0
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    if (length + chunk.value.length > size) {
      await reader.cancel()
      return undefined
    }
    result.set(chunk.value, length)
    length += chunk.value.length
  }
  return length === size ? result : undefined
}

/**
 * Decompresses to exactly `size` bytes with the platform's own decoder. Undefined if there is none for the format, or
 * if it refuses the data. That need not mean damage: it also refuses padding after the end, which real files have.
 */
export async function decompressNatively(
  bytes: Uint8Array,
  format: 'deflate' | 'brotli',
  size: number,
): Promise<Uint8Array | undefined> {
  try {
    const stream = new DecompressionStream(format as CompressionFormat)
    // The reader meets the same error.
    writeInPieces(stream.writable.getWriter(), bytes).catch(() => {})
    return await readExactly(stream.readable.getReader(), size)
  } catch {
    return undefined
  }
}

/**
 * The first `size` bytes of a zlib stream. A library is loaded only if the platform cannot read it.
 * @param isIntact Whether the file around the stream vouches for it, in which case its own checksum may be wrong.
 */
export async function inflate(bytes: Uint8Array, size: number, isIntact?: () => boolean): Promise<Uint8Array> {
  const inflated = await decompressNatively(bytes, 'deflate', size)
  if (inflated) return inflated
  const { inflateWithLibrary } = await importInflateLibrary()
  return inflateWithLibrary(bytes, size, isIntact)
}
