import { inParts, type Steps } from './steps.ts'

const DIGIT_BITS = 11
const DIGIT_MASK = (1 << DIGIT_BITS) - 1
const ITEMS_PER_STEP = 8192
const SIGN = 1 << 31

/** A stable radix sort: linear, and able to pause, which `Array.prototype.sort` is not. It may overwrite `items`. */
export function* sortByInteger(items: Uint32Array, keys: Uint32Array): Steps<Uint32Array> {
  let differing = 0
  yield* inParts(items.length, ITEMS_PER_STEP, (from, to) => {
    differing |= differingBits(items, keys, from, to)
  })
  if (differing === 0) return items
  let source = items
  let target: Uint32Array = new Uint32Array(items.length)
  const starts = new Uint32Array(DIGIT_MASK + 1)
  while (differing !== 0) {
    // Each digit starts at the lowest bit that is left to sort by.
    const shift = 31 - Math.clz32(differing & -differing)
    differing &= ~(DIGIT_MASK << shift)
    starts.fill(0)
    yield* inParts(items.length, ITEMS_PER_STEP, (from, to) => countDigits(source, keys, shift, starts, from, to))
    countsToStarts(starts)
    yield* inParts(items.length, ITEMS_PER_STEP, (from, to) =>
      distribute(source, keys, shift, starts, target, from, to),
    )
    ;[source, target] = [target, source]
  }
  return source
}

function differingBits(items: Uint32Array, keys: Uint32Array, from: number, to: number): number {
  const first = keys[items[0]]
  let bits = 0
  for (let i = from; i < to; i++) bits |= keys[items[i]] ^ first
  return bits
}

function countDigits(
  items: Uint32Array,
  keys: Uint32Array,
  shift: number,
  counts: Uint32Array,
  from: number,
  to: number,
): void {
  for (let i = from; i < to; i++) counts[(keys[items[i]] >>> shift) & DIGIT_MASK]++
}

function countsToStarts(counts: Uint32Array): void {
  let start = 0
  for (let digit = 0; digit < counts.length; digit++) {
    const count = counts[digit]
    counts[digit] = start
    start += count
  }
}

function distribute(
  items: Uint32Array,
  keys: Uint32Array,
  shift: number,
  starts: Uint32Array,
  target: Uint32Array,
  from: number,
  to: number,
): void {
  for (let i = from; i < to; i++) {
    const digit = (keys[items[i]] >>> shift) & DIGIT_MASK
    target[starts[digit]] = items[i]
    starts[digit]++
  }
}

const bits = /* @__PURE__ */ new DataView(new ArrayBuffer(8))

/** An unsigned integer that sorts as a number does, to the precision of a 32-bit float. */
export function floatKey(value: number): number {
  bits.setFloat32(0, value + 0, true)
  const word = bits.getInt32(0, true)
  return (word < 0 ? ~word : word ^ SIGN) >>> 0
}

/** Sets two that sort as it does exactly, if the high one counts first. */
export function setDoubleKey(value: number, high: Uint32Array, low: Uint32Array, index: number): void {
  // Adding 0 makes −0 into 0.
  bits.setFloat64(0, value + 0, true)
  const upper = bits.getInt32(4, true)
  const lower = bits.getInt32(0, true)
  high[index] = upper < 0 ? ~upper : upper ^ SIGN
  low[index] = upper < 0 ? ~lower : lower
}
