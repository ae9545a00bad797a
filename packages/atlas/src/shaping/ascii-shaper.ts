import type { GlyphRun } from '@letterfield/core'
import type { Face } from '../harfbuzz/face.ts'
import { findLinkedPairs, type LinkedPairs } from './linked-pairs.ts'
import { type FullShaper, PairShaper } from './pair-shaper.ts'

/**
 * Reading the rules can take a few frames. That pays off only for a font that shapes this many characters within this
 * many milliseconds, so a lone counter never causes the pause.
 */
const WORTHWHILE = 2000
const BURST = 100

const UNFIT = 1
const LETTER = 2

interface FaceRules {
  readonly links: LinkedPairs
  /** `UNFIT`, `LETTER` or 0, by character code. */
  readonly traits: Uint8Array
}

const rulesByFace = /* @__PURE__ */ new WeakMap<Face, FaceRules | undefined>()

function readRules(face: Face): FaceRules | undefined {
  const glyphs = Array.from({ length: 128 }, (_, code) => (code >= 0x20 && code < 0x7f ? face.glyphOf(code) : 0))
  const links = findLinkedPairs(face.tables(), glyphs)
  if (!links) return undefined
  const traits = Uint8Array.from(glyphs, (glyph, code) => {
    if (glyph === 0 || (links.excluded >> BigInt(code)) & 1n) return UNFIT
    return /[a-z]/i.test(String.fromCharCode(code)) ? LETTER : 0
  })
  return { links, traits }
}

/** Takes over from HarfBuzz, for ASCII with the default features, once a font has had a burst of text. */
export class AsciiShaper {
  private untilWorthwhile = WORTHWHILE
  private burstStart = 0
  private rules: FaceRules | undefined
  /** For text with no letter and with some, to which a font may apply different rules. */
  private readonly shapers: (PairShaper | undefined)[] = [undefined, undefined]

  constructor(
    private readonly face: Face,
    private readonly shapeFully: FullShaper,
  ) {}

  /** Appends the glyphs of a range, or returns false. */
  shape(text: string, start: number, end: number, scale: number, run: GlyphRun): boolean {
    if (this.untilWorthwhile > 0) {
      const now = performance.now()
      if (now - this.burstStart > BURST) [this.burstStart, this.untilWorthwhile] = [now, WORTHWHILE]
      if ((this.untilWorthwhile -= end - start) > 0) return false
      if (!rulesByFace.has(this.face)) rulesByFace.set(this.face, readRules(this.face))
      this.rules = rulesByFace.get(this.face)
    }
    if (!this.rules) return false
    const { links, traits } = this.rules
    let found = 0
    for (let i = start; i < end; i++) {
      const code = text.charCodeAt(i)
      if (code > 0x7f) return false
      found |= traits[code]
    }
    if (found & UNFIT) return false
    const latin = found === LETTER
    const shaper = (this.shapers[Number(latin)] ??= new PairShaper(links, this.shapeFully, latin))
    return shaper.shape(text, start, end, scale, run)
  }
}
