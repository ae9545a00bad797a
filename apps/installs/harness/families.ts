import { expect } from 'vitest'
import type { Comparison } from '../fixtures/families/comparison.ts'

const WIDTH_TOLERANCE = 0.001
const INK_TOLERANCE = 0.03
/** In ems. A browser rounds the ascent, the descent and the gap, each to one of an em's 1,024 pixels. */
const HEIGHT_TOLERANCE = 2 / 1024

/** Checks that letterfield's lines are the page's, and that it has fetched no font that the browser has not. */
export function expectAsDOM({ lines, byBrowser, byLetterfield }: Comparison, where: string): void {
  const worst = (name: 'widthError' | 'inkError'): string =>
    `${(Math.max(...lines.map((line) => line[name])) * 100).toFixed(3)}%`
  const files = `${byLetterfield.length} of the browser's ${byBrowser.length} files`
  console.log(
    `Beside the DOM in ${where}: widths within ${worst('widthError')}, ink within ${worst('inkError')}, ${files}`,
  )
  for (const { text, widthError, heightError, inkError } of lines) {
    expect.soft(widthError, `the width of "${text}"`).toBeLessThan(WIDTH_TOLERANCE)
    expect.soft(heightError, `the height of "${text}"`).toBeLessThan(HEIGHT_TOLERANCE)
    expect.soft(inkError, `the ink of "${text}"`).toBeLessThan(INK_TOLERANCE)
  }
  expect(byLetterfield).not.toEqual([])
  expect(byLetterfield.filter((url) => !byBrowser.includes(url))).toEqual([])
}
