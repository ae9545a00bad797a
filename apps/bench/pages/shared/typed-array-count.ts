const KINDS = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  DataView,
]

/** Counts every typed array that is made from now on, views such as `subarray`'s included. */
export function countTypedArrays(): { made: number } {
  const tally = { made: 0 }
  for (const kind of KINDS) {
    const counted = new Proxy(kind, {
      construct: (target, args) => (tally.made++, Reflect.construct(target, args)),
    })
    Object.assign(globalThis, { [kind.name]: counted })
    // `slice`, `subarray` and `map` find their constructor here.
    Object.assign(kind.prototype, { constructor: counted })
  }
  const encode = TextEncoder.prototype.encode
  TextEncoder.prototype.encode = function (text) {
    tally.made++
    return encode.call(this, text)
  }
  return tally
}
