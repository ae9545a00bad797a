import fc from 'fast-check'
import { expect, test } from 'vitest'
import { RangeAllocator } from './range-allocator.ts'

test('ranges never overlap, and freeing them all leaves nothing', () => {
  const steps = fc.array(fc.oneof(fc.integer({ min: 1, max: 40 }), fc.record({ free: fc.nat() })), {
    maxLength: 200,
    size: 'max',
  })
  const property = fc.property(steps, (steps) => {
    const allocator = new RangeAllocator()
    const live = []
    for (const step of steps) {
      if (typeof step === 'number') {
        const start = allocator.allocate(step)
        expect(live.some(([from, size]) => start < from + size && from < start + step)).toBe(false)
        live.push([start, step])
      } else if (live.length > 0) allocator.free(...live.splice(step.free % live.length, 1)[0])
      expect(allocator.top).toBe(Math.max(0, ...live.map(([from, size]) => from + size)))
    }
  })
  fc.assert(property, { seed: 1, numRuns: 60 })
})

test('neighbouring gaps merge into one that is reused', () => {
  const allocator = new RangeAllocator()
  const starts = [5, 5, 5, 5].map((size) => allocator.allocate(size))
  for (const i of [0, 2, 1]) allocator.free(starts[i], 5)
  expect(allocator.allocate(15)).toBe(0)
})
