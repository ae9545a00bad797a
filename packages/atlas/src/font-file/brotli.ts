import { createPacer } from '@letterfield/core'
import { BrotliStreamResultCode, DecompressStream, initSync } from 'brotli-dec-wasm/web'
import * as embedded from '../../generated/brotli-embedded.ts'
import { checkWebAssembly } from '../webassembly.ts'
import { inflateEmbedded } from './inflate.ts'

/** Decodes a Brotli stream that must give exactly `size` bytes, and rejects as soon as it is clear that it does not. */
export type BrotliDecoder = (bytes: Uint8Array, size: number) => Promise<Uint8Array>

/** WebAssembly never gives memory back, so data passes through the decoder in slices. */
const INPUT_SLICE = 2 ** 15
const OUTPUT_SLICE = 2 ** 17
/** Starts a stream of an extension to RFC 7932, for which the decoder would allocate up to a gigabyte. */
const LARGE_WINDOW = 0x11

let started: Promise<void> | undefined

/** Fills `output`, and returns how many of the bytes the stream took. */
async function decodeInto(stream: DecompressStream, bytes: Uint8Array, output: Uint8Array): Promise<number> {
  const pace = createPacer()
  let read = 0
  let written = 0
  for (;;) {
    const result = stream.decompress(bytes.subarray(read, read + INPUT_SLICE), OUTPUT_SLICE)
    const { buf, code, input_offset: taken } = result
    result.free()
    if (written + buf.length > output.length) throw new RangeError(`The data is longer than ${output.length} bytes.`)
    output.set(buf, written)
    written += buf.length
    read += taken
    if (code === BrotliStreamResultCode.ResultSuccess) break
    if (taken === 0 && buf.length === 0) throw new RangeError('The stream ends early.')
    await pace()
  }
  if (written < output.length) throw new RangeError(`The data is shorter than ${output.length} bytes.`)
  return read
}

async function decode(bytes: Uint8Array, size: number): Promise<Uint8Array> {
  if ((bytes[0] & 0x7f) === LARGE_WINDOW) throw new RangeError('The window size is not valid.')
  const output = new Uint8Array(size)
  const stream = new DecompressStream()
  try {
    const read = await decodeInto(stream, bytes, output)
    // Brotli has no checksum. Damage often shows only in that the stream ends before its bytes do.
    if (bytes.subarray(read).some((byte) => byte !== 0)) throw new RangeError('More than padding follows the stream.')
    return output
  } finally {
    stream.free()
  }
}

async function start(): Promise<void> {
  checkWebAssembly()
  const bytes = (await inflateEmbedded(embedded)) as Uint8Array<ArrayBuffer>
  initSync({ module: await WebAssembly.compile(bytes) })
}

/** Starts the decoder once. A failure is forgotten, so the next call tries again. */
export async function loadBrotli(): Promise<BrotliDecoder> {
  started ??= start()
  try {
    await started
  } catch (error) {
    started = undefined
    throw error
  }
  return decode
}
