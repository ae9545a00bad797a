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

const LETTER = /[a-z]/i

interface FaceRules {
  readonly links: LinkedPairs
  /** Finds a character that the table of pairs cannot shape. */
  readonly unfit: RegExp
}

const rulesByFace = /* @__PURE__ */ new WeakMap<Face, FaceRules | undefined>()

function readRules(face: Face): FaceRules | undefined {
  const glyphs = Array.from({ length: 128 }, (_, code) => (code >= 0x20 && code < 0x7f ? face.glyphOf(code) : 0))
  const links = findLinkedPairs(face.tables(), glyphs)
  if (!links) return undefined
  const fit = glyphs.map((glyph, code) =>
    glyph === 0 || (links.excluded >> BigInt(code)) & 1n ? '' : `\\x${code.toString(16)}`,
  )
  return { links, unfit: new RegExp(`[^${fit.join('')}]`) }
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
    const { links, unfit } = this.rules
    const range = text.slice(start, end)
    if (unfit.test(range)) return false
    const latin = LETTER.test(range)
    const shaper = (this.shapers[Number(latin)] ??= new PairShaper(links, this.shapeFully, latin))
    return shaper.shape(text, start, end, scale, run)
  }
}
