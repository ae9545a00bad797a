import { describe, expect, test, vi } from 'vitest'
import { GlyphGeometry } from './glyph-geometry.ts'

vi.mock('three', async (original) => ({ ...(await original()), REVISION: '172' }))

describe("for three 0.172's WebGPURenderer", () => {
  function built(geometry = new GlyphGeometry(), detail = 1) {
    geometry.setInstances({ address: 8, count: 1, detail, hasOutline: false, hasCurvedOverlaps: false }, true)
    return geometry
  }

  test('no attribute has two names, since it would be destroyed twice', () => {
    expect(new Set(Object.values(built().attributes)).size).toBe(3)
  })

  test('new attributes pass its test for another geometry', () => {
    const geometry = built()
    const { id } = geometry
    expect(built(geometry).id).toBe(id)
    built(geometry, 4)
    expect(geometry.id !== geometry.id).toBe(true)
  })
})
