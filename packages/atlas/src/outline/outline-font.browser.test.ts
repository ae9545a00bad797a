import { GlyphRun } from '@letterfield/core'
import woff2Url from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url'
import { expect, test } from 'vitest'
import { loadDefaultFontBytes, openOutlineFont } from './index.ts'

test.each([
  ['the default font', loadDefaultFontBytes],
  ['a WOFF2', async () => new Uint8Array(await (await fetch(woff2Url)).arrayBuffer())],
])("%s measures like the browser's own text", async (name, load) => {
  const bytes = await load()
  const family = name.replaceAll(' ', '-')
  document.fonts.add(await new FontFace(family, bytes, { weight: '100 900' }).load())
  const context = new OffscreenCanvas(1, 1).getContext('2d')
  context.font = `700 1000px ${family}`

  const font = (await openOutlineFont(bytes)).withAxes({ wght: 700 })
  const run = new GlyphRun()
  font.shape('AVATAR', 0, 6, { scale: 1000 / font.size, letterSpacing: 0, rtl: false }, run)
  expect(run.pen / context.measureText('AVATAR').width).toBeCloseTo(1, 2)
  expect(font.renderField(run.glyph[0]).data).toContain(255)
})
