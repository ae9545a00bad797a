import { expect, test, vi } from 'vitest'
import { LiveTexture } from './dynamic-texture.ts'

vi.mock('three', async (original) => ({ ...(await original()), REVISION: '180' }))

test('a released texture comes back as a new version, by which an older WebGPURenderer renews its bindings', () => {
  const live = new LiveTexture(new Uint8Array(16 * 4), 4, 2, 2)
  const { version } = live.texture
  live.releaseFromGPU()
  expect(live.texture.version).toBeGreaterThan(version)
})

test.each([
  ['WebGLRenderer', { capabilities: {} }, 2],
  ['WebGPURenderer', { isWebGPURenderer: true, backend: {} }, 0],
])("three 0.180's %s has textures disposed of only if it survives that", async (_, renderer, expected) => {
  const live = new LiveTexture(new Uint8Array(16 * 4), 4, 2, 2)
  const disposed = vi.fn()
  live.meet(renderer)
  live.texture.addEventListener('dispose', disposed)
  live.replace(new Uint8Array(32 * 4), 4)
  live.texture.addEventListener('dispose', disposed)
  live.releaseFromGPU()
  await Promise.resolve()
  expect(disposed).toHaveBeenCalledTimes(expected)
})
