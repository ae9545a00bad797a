import { Block, blockStyle } from '@letterfield/core'
import { unicodeRules } from '@letterfield/core/unicode'
import { browserFont, FONTS } from '@letterfield/testing/fonts'
import { expect, test } from 'vitest'
import { openOutlineFont } from './index.ts'

const font = await openOutlineFont(new Uint8Array(await (await fetch(FONTS.arabic)).arrayBuffer()))
const family = await browserFont(FONTS.arabic)

function widthOf(text, letterSpacing) {
  const options = { fontSize: 100, letterSpacing, direction: 'ltr' }
  return new Block().set(text, options, [blockStyle(options, [font])], unicodeRules).width
}

function widthInPage(text, letterSpacing) {
  const span = document.body.appendChild(document.createElement('span'))
  span.style.cssText = `font: 100px ${family}; white-space: pre; letter-spacing: ${letterSpacing}em`
  span.textContent = text
  const { width } = span.getBoundingClientRect()
  span.remove()
  return width
}

// Each text's right end is unspaced, since a page counts the spacing there and a block does not.
test.each([
  ['Arabic digits', '١٢٣'],
  ['Persian digits', 'ab ۱۲۳'],
  ['an Arabic comma', 'سلام، بيت'],
  ['tatweels', 'ـــ'],
  ['Hanifi Rohingya letters', 'ab \u{10d00}\u{10d01}'],
  ['Phags-pa letters', 'ab ꡀꡁ'],
])('letter spacing widens a line with %s as much as in a page', (_, text) => {
  expect(widthOf(text, 0.5) - widthOf(text, 0)).toBeCloseTo(widthInPage(text, 0.5) - widthInPage(text, 0), 0)
})
