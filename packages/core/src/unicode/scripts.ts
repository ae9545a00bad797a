/** Scripts that span several blocks, or share one. The first entry is number 0. */
const SCRIPTS = [
  /[\p{sc=Common}\p{sc=Inherited}\p{Co}\p{Cs}\p{Cn}]/u,
  /\p{sc=Latin}/u,
  /\p{sc=Greek}/u,
  /\p{sc=Cyrillic}/u,
  /\p{sc=Armenian}/u,
  /\p{sc=Hebrew}/u,
  /\p{sc=Arabic}/u,
  /\p{sc=Syriac}/u,
  /\p{sc=Thaana}/u,
  /\p{sc=Nko}/u,
  /\p{sc=Devanagari}/u,
  /\p{sc=Tibetan}/u,
  /\p{sc=Myanmar}/u,
  /\p{sc=Georgian}/u,
  /\p{sc=Ethiopic}/u,
  /\p{sc=Khmer}/u,
  /\p{sc=Mongolian}/u,
  /\p{sc=Hangul}/u,
  /\p{sc=Han}/u,
  /[\p{sc=Hiragana}\p{sc=Katakana}]/u,
]

const known = new Map<number, number>()

export function script(codePoint: number): number {
  if (codePoint < 0x80) return ((codePoint | 0x20) - 0x61) >>> 0 < 26 ? 1 : 0
  let id = known.get(codePoint)
  if (id === undefined) {
    const char = String.fromCodePoint(codePoint)
    id = SCRIPTS.findIndex((pattern) => pattern.test(char))
    // The other scripts, the Indic ones among them, are told apart by their block of 128.
    if (id < 0) id = SCRIPTS.length + (codePoint >> 7)
    known.set(codePoint, id)
  }
  return id
}
