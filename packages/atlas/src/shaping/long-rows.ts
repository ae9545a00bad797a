/** Far more marks or invisible characters in a row than any language has. */
const LONGEST_ROW = 256
const LONG_ROW = /* @__PURE__ */ new RegExp(`[\\p{M}\\p{Default_Ignorable_Code_Point}]{${LONGEST_ROW}}`, 'u')

/**
 * How much of `text[start, end)` to give HarfBuzz at once. From each character of a row that rules skip, it may look past
 * all the others, which takes quadratic time. So a long row is shaped in parts.
 */
export function endOfPart(text: string, start: number, end: number): number {
  const row = end - start > LONGEST_ROW ? LONG_ROW.exec(text.slice(start, end)) : null
  return row ? start + row.index + row[0].length : end
}
