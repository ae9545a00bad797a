/** The blocks in which a letter's forms follow each other as isolated, final, initial and medial. */
const FORM_RANGES = [
  [0xfb50, 0xfbb1],
  [0xfbd3, 0xfbe7],
  [0xfbfc, 0xfbff],
  [0xfe80, 0xfefc],
]
const TATWEEL = 0x640
const ZERO_WIDTH_JOINER = 0x200d
const LAM = 0x644

/** Each letter's forms, and each lam-alef pair's, from Unicode's compatibility decompositions. */
function collectForms(): Map<string, number[]> {
  const forms = new Map<string, number[]>()
  for (const [first, last] of FORM_RANGES) {
    for (let form = first; form <= last; form++) {
      const letters = String.fromCodePoint(form).normalize('NFKC')
      forms.set(letters, [...(forms.get(letters) ?? []), form])
    }
  }
  return forms
}

/** Swaps each Arabic letter for the presentation form that its neighbours call for. Nothing is reordered. */
export function toPresentationForms(codePoints: readonly number[]): number[] {
  const forms = collectForms()
  const formsOf = (...letters: number[]): number[] => forms.get(String.fromCodePoint(...letters)) ?? []
  const alwaysJoins = (codePoint: number): boolean => codePoint === TATWEEL || codePoint === ZERO_WIDTH_JOINER
  const isMark = (codePoint: number): boolean => /\p{Mn}/u.test(String.fromCodePoint(codePoint))

  const result: number[] = []
  let isJoinedBefore = false
  for (let i = 0; i < codePoints.length; i++) {
    const letter = codePoints[i]
    if (isMark(letter)) {
      result.push(letter)
      continue
    }
    const ligature = letter === LAM && i + 1 < codePoints.length ? formsOf(letter, codePoints[i + 1]) : []
    if (ligature.length > 0) i++
    const own = ligature.length > 0 ? ligature : formsOf(letter)
    let after = i + 1
    while (after < codePoints.length && isMark(codePoints[after])) after++
    const next = codePoints[after] ?? 0
    const isJoinedAfter = own.length === 4 && (formsOf(next).length > 1 || alwaysJoins(next))
    result.push(own[(isJoinedBefore && own.length > 1 ? 1 : 0) + (isJoinedAfter ? 2 : 0)] ?? letter)
    isJoinedBefore = own.length === 4 || alwaysJoins(letter)
  }
  return result
}
