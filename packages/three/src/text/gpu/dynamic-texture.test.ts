import { expect, test, vi } from 'vitest'
import { DynamicTexture } from './dynamic-texture.ts'

vi.mock('three', async (original) => ({ ...(await original()), REVISION: '180' }))

test('a released texture comes back as a new version, by which an older WebGPURenderer renews its bindings', () => {
  const dynamic = new DynamicTexture(new Uint8Array(16 * 4), 4, 2, 2)
  const { version } = dynamic.texture
  dynamic.releaseFromGPU()
  expect(dynamic.texture.version).toBeGreaterThan(version)
})

test.each([
  ['WebGLRenderer', { capabilities: {} }, 2],
  ['WebGPURenderer', { isWebGPURenderer: true, backend: {} }, 0],
])("three 0.180's %s has textures disposed of only if it survives that", async (_, renderer, expected) => {
  const dynamic = new DynamicTexture(new Uint8Array(16 * 4), 4, 2, 2)
  const disposed = vi.fn()
  dynamic.track(renderer)
  dynamic.texture.addEventListener('dispose', disposed)
  dynamic.replace(new Uint8Array(32 * 4), 4)
  dynamic.texture.addEventListener('dispose', disposed)
  dynamic.releaseFromGPU()
  await Promise.resolve()
  expect(disposed).toHaveBeenCalledTimes(expected)
})

test('a replaced texture lets go of its texels, though a material may still point to it', async () => {
  const dynamic = new DynamicTexture(new Uint8Array(16 * 4), 4, 2, 2)
  const { texture } = dynamic
  dynamic.replace(new Uint8Array(8 * 4), 4)
  await Promise.resolve()
  expect(texture.image.data.buffer.byteLength).toBe(4)
})
