export const TAB = 0x09
export const SPACE = 0x20
export const NO_BREAK_SPACE = 0xa0
export const SOFT_HYPHEN = 0xad
export const ZERO_WIDTH_JOINER = 0x200d

const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}]/u
/** No script whose letters join comes earlier in Unicode. */
const FIRST_JOINING = 0x600
/** The scripts in which Chromium adds no letter spacing, even to digits, and the signs that they share. */
const CURSIVE =
  /[\p{sc=Arab}\p{sc=Syrc}\p{sc=Nkoo}\p{sc=Mand}\p{sc=Mong}\p{sc=Phag}\p{sc=Rohg}\u0600-\u06ff\u08e2\u1802-\u1805\ufd3e\ufd3f]/uy
/**
 * The other scripts with Unicode joining types, which Chromium tears apart. The ranges are Old Uyghur, whose name the
 * oldest browsers lack, and Adlam without its digits.
 */
const ALSO_JOINING = /[\p{sc=Mani}\p{sc=Phlp}\p{sc=Sogd}\p{sc=Chrs}\u{10f70}-\u{10faf}\u{1e900}-\u{1e94b}]/uy

/** Whether a UTF-16 unit is white space that a line may break at. No-break spaces are not. */
export function isBreakingSpace(unit: number): boolean {
  if (unit <= SPACE) return unit === SPACE || unit === TAB
  if (unit < 0x1680) return false
  return unit === 0x1680 || (unit >= 0x2000 && unit <= 0x200a && unit !== 0x2007) || unit === 0x205f || unit === 0x3000
}

/** Whether a character, such as a joiner or a control, needs no glyph. */
export function isInvisible(codePoint: number): boolean {
  return (codePoint < SPACE || codePoint > 0x7e) && INVISIBLE.test(String.fromCodePoint(codePoint))
}

/** Whether the character at `index` is of a script whose letters join, and so takes no letter spacing. */
export function isJoiningAt(text: string, index: number): boolean {
  if (text.charCodeAt(index) < FIRST_JOINING) return false
  CURSIVE.lastIndex = index
  ALSO_JOINING.lastIndex = index
  return CURSIVE.test(text) || ALSO_JOINING.test(text)
}

/** Whether a character leaves a mark: it is neither a space nor invisible. */
export function hasInk(codePoint: number): boolean {
  return !isInvisible(codePoint) && !/\p{Z}/u.test(String.fromCodePoint(codePoint))
}
