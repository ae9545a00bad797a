import { isInvisible } from '@letterfield/core'
import type { Tables } from '../font-file/sfnt.ts'
import { SUBUNITS } from '../harfbuzz/engine.ts'
import type { Face } from '../harfbuzz/face.ts'
import {
  INFO_CLUSTER,
  INFO_FLAGS,
  INFO_GLYPH,
  POSITION_ADVANCE,
  RECORD_INTS,
  type ShapedText,
  type ShapeRequest,
  UNSAFE_TO_BREAK,
} from '../harfbuzz/shape-text.ts'
import { type GlyphKerning, readKernTable } from '../kerning/kerning.ts'
import { LayoutTable } from '../kerning/layout-table.ts'

/** HarfBuzz takes a run's script from the first character that has one. */
const OWN_SCRIPT = /[^\p{sc=Common}\p{sc=Inherited}\p{Co}\p{Cn}]/u

/** Matches the characters of an OpenType script. Most tags are the script's ISO 15924 code in lower case. */
function scriptPattern(tag: string): RegExp | undefined {
  try {
    return new RegExp(`\\p{sc=${tag[0].toUpperCase()}${tag.slice(1).trim()}}`, 'u')
  } catch {
    return undefined
  }
}

/** Applies a font's `kern` table as a whole HarfBuzz does: to the scripts for which GPOS has no kerning. */
export class TableKerning {
  private readonly appliesByDefault: boolean
  /** The scripts for which the opposite holds. */
  private readonly exceptions: RegExp[]
  private pairs: GlyphKerning | undefined

  constructor(
    private readonly face: Face,
    tables: Tables,
  ) {
    const gpos = new LayoutTable(tables.get('GPOS'))
    this.appliesByDefault = !gpos.hasFeature(gpos.defaultScript(), 'kern')
    this.exceptions = gpos
      .scripts()
      .filter((script) => gpos.hasFeature(script, 'kern') === this.appliesByDefault)
      .flatMap(({ tag }) => scriptPattern(tag) ?? [])
  }

  /** Kerns the glyphs that HarfBuzz has just made of `text[start, end)`. */
  apply(shaped: ShapedText, text: string, start: number, end: number, request: ShapeRequest): void {
    const isOff = Number(request.features?.kern ?? 1) === 0
    if (isOff || !this.appliesTo(text.slice(start, end))) return
    this.pairs ??= readKernTable(this.face.tables())

    const { count, ints, infos, positions, clusterBase } = shaped
    const clusterAt = (i: number): number => ints[infos + i * RECORD_INTS + INFO_CLUSTER]
    const sharesCluster = (i: number, other: number): boolean =>
      other >= 0 && other < count && clusterAt(other) === clusterAt(i)
    let left = -1
    for (let right = 0; right < count; right++) {
      // Kerning reaches over marks and invisible characters.
      const isNarrow = ints[positions + right * RECORD_INTS + POSITION_ADVANCE] === 0
      const isMark = sharesCluster(right, request.rtl ? right + 1 : right - 1)
      if (isNarrow && (isMark || isInvisible(text.codePointAt(clusterAt(right) + clusterBase) ?? 0))) continue
      if (left >= 0) this.kernPair(shaped, left, right, request.rtl)
      left = right
    }
  }

  private appliesTo(range: string): boolean {
    const letter = this.exceptions.length > 0 ? OWN_SCRIPT.exec(range)?.[0] : undefined
    const isException = letter !== undefined && this.exceptions.some((script) => script.test(letter))
    return this.appliesByDefault !== isException
  }

  private kernPair({ ints, infos, positions }: ShapedText, left: number, right: number, rtl: boolean): void {
    const glyphAt = (i: number): number => ints[infos + i * RECORD_INTS + INFO_GLYPH]
    const amount = this.pairs?.get(glyphAt(left))?.get(glyphAt(right))
    if (!amount) return
    // Marks lie between the two, and must stay on their letter: the left one, unless the text runs right to left.
    const widened = rtl ? left : right - 1
    ints[positions + widened * RECORD_INTS + POSITION_ADVANCE] += amount * SUBUNITS
    for (let i = left + 1; i <= right; i++)
      ints[infos + (rtl ? i - 1 : i) * RECORD_INTS + INFO_FLAGS] |= UNSAFE_TO_BREAK
  }
}
