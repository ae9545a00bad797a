// @vitest-environment happy-dom
import { readFileSync } from 'node:fs'
import { synced } from '@letterfield/testing/text'
import { expect, test, vi } from 'vitest'
import { measureText } from '../layout/measure-text.ts'
import { loadFont } from '../load-font.ts'
import { registerFont } from '../register-font.ts'
import { TextMesh } from './text-mesh.ts'

test("a unit test's simulated page has its families too", async () => {
  // HarfBuzz is asked for from the simulated page's server, and then taken from its embedded copy.
  const fetched = vi.spyOn(globalThis, 'fetch').mockRejectedValue(new TypeError('There is no server.'))
  const font = await loadFont(readFileSync('node_modules/@expo-google-fonts/raleway/400Regular/Raleway_400Regular.ttf'))
  registerFont('/fonts/brand.woff2', font)
  document.head.innerHTML = '<style>@font-face { font-family: Brand; src: url("/fonts/brand.woff2") }</style>'
  const text = await synced(new TextMesh({ text: 'Hello', fontFamily: 'Brand, serif' }))
  expect(text.textRenderInfo.width).toBe(measureText('Hello', { font }).width)
  expect(fetched.mock.calls.map(String).filter((url) => !url.includes('harfbuzz'))).toEqual([])
})
