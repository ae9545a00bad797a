import { describe, expect, test, vi } from 'vitest'
import { GlyphGeometry } from './glyph-geometry.ts'

vi.mock('three', async (original) => ({ ...(await original()), REVISION: '172' }))

describe("for three 0.172's WebGPURenderer", () => {
  const aimed = (geometry = new GlyphGeometry(() => {}), detail = 1) => (
    geometry.aim(8, 1, detail, false, false),
    geometry
  )

  test('no attribute has two names, since it would be destroyed twice', () => {
    expect(new Set(Object.values(aimed().attributes)).size).toBe(3)
  })

  test('new attributes pass its test for another geometry', () => {
    const geometry = aimed()
    const { id } = geometry
    expect(aimed(geometry).id).toBe(id)
    aimed(geometry, 4)
    expect(geometry.id !== geometry.id).toBe(true)
  })
})
