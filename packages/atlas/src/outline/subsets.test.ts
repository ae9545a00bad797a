import { readFileSync } from 'node:fs'
import { Block, blockStyle } from '@letterfield/core'
import { unicodeRules } from '@letterfield/core/unicode'
import { expect, test } from 'vitest'
import { openOutlineFont } from './index.ts'

const FILES = new URL('../../../../tools/node_modules/@fontsource-variable/inter/files/', import.meta.url)
const open = (subset) => openOutlineFont(readFileSync(new URL(`inter-${subset}-wght-normal.woff2`, FILES)))

function drawn(text, fonts) {
  const block = new Block().set(text, {}, [blockStyle({}, fonts)], unicodeRules)
  const glyphs = block.lines[0].runs.flatMap(({ font, from, to }) =>
    Array.from(block.glyphs.glyph.subarray(from, to), (glyph) => [fonts.indexOf(font), glyph]),
  )
  return { glyphs, width: block.width, missing: block.place().missing }
}

// Windows' Vietnamese keyboard writes the tone apart from its vowel. The subset has ộ, but neither o nor ô.
test.each(['t\u00f4\u0323i', 'to\u0323\u0302i', 'vi\u00ea\u0323t', 'm\u00e2\u0323t'])(
  '%s is drawn from a list of subsets as its composed form is',
  async (text) => {
    const fonts = await Promise.all(['vietnamese', 'latin'].map(open))
    expect(drawn(text, fonts)).toEqual({ ...drawn(text.normalize(), fonts), missing: [] })
  },
)
