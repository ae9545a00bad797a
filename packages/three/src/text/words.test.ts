import { gridPage } from '@letterfield/testing/grid-files'
import { gridFont } from '@letterfield/testing/grid-font'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { loadFont, TextGeometry, TextMesh } from 'letterfield/three'
import { beforeAll, describe, expect, test } from 'vitest'

const fonts = {}

beforeAll(async () => {
  fonts.baked = await loadFont(gridFont(), { pages: gridPage() })
  fonts.outline = await loadFont(readTestFont('sans'))
})

/** The numbers of the words of the letters a to z, whatever else is drawn. */
function wordsInMesh(text, font) {
  const { letters } = new TextMesh({ text, font })
  return letters.filter(({ charIndex }) => /[a-z]/.test(text[charIndex])).map(({ word }) => word)
}

function wordsInGeometry(text, font) {
  const { visibleGlyphs, attributes, layout } = new TextGeometry(text, { font, attributes: ['wordIndex'] })
  const words = visibleGlyphs.flatMap(({ index }, quad) =>
    /[a-z]/.test(text[index]) ? [attributes.wordIndex.getX(quad * 4)] : [],
  )
  return { words, total: layout.wordsTotal }
}

// Unicode's white space parts words, but for the spaces that it forbids a line to break at.
describe.each(['baked', 'outline'])('in the %s font', (kind) => {
  describe.each([
    ['a space', ' '],
    ['a tab', '\t'],
    ['an ideographic space', '\u3000'],
    ['an em space', '\u2003'],
    ['a line separator', '\u2028'],
    ['a line break', '\n'],
    ['a Windows line break', '\r\n'],
  ])('%s parts words', (_, gap) => {
    const texts = [`ab${gap}cd e`, `${gap}ab${gap}${gap}cd ${gap}e${gap}`]

    test('in a TextMesh', () => {
      for (const text of texts) expect(wordsInMesh(text, fonts[kind])).toEqual([0, 0, 1, 1, 2])
    })

    test('in a TextGeometry', () => {
      for (const text of texts) expect(wordsInGeometry(text, fonts[kind])).toEqual({ words: [0, 0, 1, 1, 2], total: 3 })
    })
  })

  test.each([
    ['a no-break space', '\u00a0'],
    ['a narrow no-break space', '\u202f'],
  ])('%s parts them in neither', (_, gap) => {
    const text = `ab${gap}cd e`
    expect(wordsInMesh(text, fonts[kind])).toEqual([0, 0, 0, 0, 1])
    expect(wordsInGeometry(text, fonts[kind])).toEqual({ words: [0, 0, 0, 0, 1], total: 2 })
  })
})
