import { isBreakingSpace } from './characters.ts'

const LINE_FEED = 0x0a
const CARRIAGE_RETURN = 0x0d
const NEXT_LINE = 0x85
const LINE_SEPARATOR = 0x2028
const PARAGRAPH_SEPARATOR = 0x2029

/** Whether a UTF-16 unit parts two words: a space that a line may break at, a tab, or a line break. */
export function isWordSeparator(unit: number): boolean {
  if (isBreakingSpace(unit)) return true
  if (unit >= LINE_FEED && unit <= CARRIAGE_RETURN) return true
  return unit === NEXT_LINE || unit === LINE_SEPARATOR || unit === PARAGRAPH_SEPARATOR
}
