import { ByteReader } from './byte-reader.ts'

/** Adds WOFF2's two variable-length integers. */
export class Woff2Reader extends ByteReader {
  /** The specification's UIntBase128: seven bits a byte, high bits first. */
  base128(): number {
    let value = 0
    for (let i = 0; i < 5; i++) {
      const byte = this.u8()
      value = value * 128 + (byte & 127)
      if (byte < 128) return value
    }
    throw new RangeError('A number is longer than five bytes.')
  }

  /** The specification's 255UInt16: one byte, unless it is one of three escapes. */
  short255(): number {
    const code = this.u8()
    if (code === 253) return this.u16()
    if (code === 254) return this.u8() + 506
    return code === 255 ? this.u8() + 253 : code
  }
}
