/** Decompresses to exactly `size` bytes with the platform's own decoder, and stops as soon as the data runs over. */
export async function inflate(bytes: Uint8Array, stream: DecompressionStream, size: number): Promise<Uint8Array> {
  const writer = stream.writable.getWriter()
  // The reader below meets the same error.
  Promise.all([writer.write(bytes as Uint8Array<ArrayBuffer>), writer.close()]).catch(() => {})
  const reader = stream.readable.getReader()
  const result = new Uint8Array(size)
  let length = 0
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    if (length + chunk.value.length > size) {
      await reader.cancel()
      throw new RangeError(`The data is longer than ${size} bytes.`)
    }
    result.set(chunk.value, length)
    length += chunk.value.length
  }
  if (length < size) throw new RangeError(`The data is shorter than ${size} bytes.`)
  return result
}
