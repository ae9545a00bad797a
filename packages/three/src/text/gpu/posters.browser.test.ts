// It needs an atlas that nothing else has filled.
import { FONTS } from '@letterfield/testing/fonts'
import { freshIdeographs } from '@letterfield/testing/ideographs'
import { textAt } from '@letterfield/testing/text'
import { loadFont } from 'letterfield/three'
import { expect, test } from 'vitest'

test('texts that are made and disposed of in turn are all made for any size, before they are drawn', async () => {
  const font = await loadFont(FONTS.japanese)
  const fresh = freshIdeographs(font.font.outlines())
  // Together they take more than the 8 MB from which glyphs of an unknown size are made coarse.
  for (let poster = 0; poster < 10; poster++) {
    const text = await textAt(0, 100, { text: fresh(40), font })
    expect(text.textState.content.records.resolution).toBe(Infinity)
    text.dispose()
  }
})
