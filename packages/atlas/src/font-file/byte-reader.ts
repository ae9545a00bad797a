/** A view of exactly these bytes. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
}

/** The four letters of an OpenType tag. */
export function tagToString(tag: number): string {
  return String.fromCharCode(tag >>> 24, (tag >>> 16) & 255, (tag >>> 8) & 255, tag & 255)
}

/** The number of an OpenType tag, which is padded with spaces. */
export function tagToNumber(tag: string): number {
  let value = 0
  for (let i = 0; i < 4; i++) value = (value << 8) | (i < tag.length ? tag.charCodeAt(i) & 255 : 32)
  return value
}

/** Reads big-endian numbers in sequence. Reading past the end throws a RangeError. */
export class ByteReader {
  private readonly view: DataView

  constructor(
    private readonly bytes: Uint8Array,
    public offset = 0,
  ) {
    this.view = viewOf(bytes)
  }

  u8(): number {
    return this.view.getUint8(this.offset++)
  }

  u16(): number {
    return this.view.getUint16((this.offset += 2) - 2)
  }

  i16(): number {
    return this.view.getInt16((this.offset += 2) - 2)
  }

  u32(): number {
    return this.view.getUint32((this.offset += 4) - 4)
  }

  tag(): string {
    return tagToString(this.u32())
  }

  /** The next bytes, not copied. */
  take(length: number): Uint8Array {
    if (this.offset + length > this.bytes.length) throw new RangeError('The data ends early.')
    return this.bytes.subarray(this.offset, (this.offset += length))
  }
}
