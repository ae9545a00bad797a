import { afterEach, expect, test, vi } from 'vitest'
import { WASM_HEADER } from '../webassembly.ts'

const EMBEDDED = '../../generated/harfbuzz-embedded.ts'

vi.mock('../../generated/harfbuzz-url.ts', () => ({ harfbuzzUrl: () => new URL('http://127.0.0.1/harfbuzz.wasm') }))

afterEach(() => {
  vi.doUnmock(EMBEDDED)
  vi.unstubAllGlobals()
  vi.resetModules()
})

test('a blocked WebAssembly names the directive', async () => {
  const { compileHarfBuzz } = await import('./compile.ts')
  vi.stubGlobal('WebAssembly', undefined)
  await expect(compileHarfBuzz()).rejects.toThrow("'wasm-unsafe-eval'")
})

test('the embedded copy stands in for a file that the bundler left behind', async () => {
  vi.stubGlobal('fetch', async () => new Response('<!doctype html>'))
  const module = await (await import('./compile.ts')).compileHarfBuzz()
  expect(WebAssembly.Module.exports(module).map(({ name }) => name)).toContain('hb_shape')
})

test('a failed load is tried again', async () => {
  vi.doMock(EMBEDDED, () => Promise.reject(new TypeError('offline')))
  const { compileHarfBuzz } = await import('./compile.ts')
  const fetch = vi.fn().mockRejectedValueOnce(new TypeError('offline'))
  vi.stubGlobal('fetch', fetch.mockResolvedValue(new Response(Uint8Array.from(WASM_HEADER))))
  await expect(compileHarfBuzz()).rejects.toThrow(/harfbuzz.wasm did not load \(offline\)/)
  await expect(compileHarfBuzz()).resolves.toBeInstanceOf(WebAssembly.Module)
})
