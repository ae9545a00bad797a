/** The code point of a string that is one character, as it is written or once its accents are composed. */
export function codePointOf(text: string): number | undefined {
  return [text, text.normalize()].find((form) => /^.$/su.test(form))?.codePointAt(0)
}
