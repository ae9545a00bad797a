import { coversText, type Font, graphemeEnd, isInvisible } from '@letterfield/core'
import {
  type Candidate,
  groupsOf,
  isOfPage,
  primariesOf,
  type Source,
  spaceFirst,
  systemFontOf,
  triedFaces,
} from './candidates.ts'
import type { FaceRule } from './face-rule.ts'
import { isFamilyList, type OpenedFont } from './family-list.ts'
import type { FaceRequest } from './match-faces.ts'
import { stylesheetAsFace } from './open-family.ts'

/** How far a font's load has come. With neither a font nor an error, it is under way. */
export interface LoadState {
  readonly font?: OpenedFont
  readonly error?: Error
  readonly earlierFailures?: number
}

/** What a stretch of text needs of a list that has a family in it. */
export interface ListSurvey {
  /** The face that sets the line's metrics, if it is there. */
  readonly primary: FaceRule | undefined
  /** The files that are loading and may draw some of the text. */
  readonly awaited: ReadonlySet<Source>
  /** The first file of each face that was needed and cannot be loaded. */
  readonly failed: readonly Source[]
}

const ASCII_END = 0x80
const FIRST_ACCENT = 0x300

/** The engine draws a tab as a space, and a soft hyphen at a line's end as a hyphen. */
const STAND_INS: Partial<Record<string, string>> = { '\t': ' ', '\u00ad': '-' }
const isAsciiSeen = /* @__PURE__ */ new Uint8Array(ASCII_END)

function isVisible(grapheme: string): boolean {
  for (const character of grapheme) if (!isInvisible(character.codePointAt(0) as number)) return true
  return false
}

/** The graphemes of a text that need a glyph, each once. */
function distinctGraphemes(text: string): Set<string> {
  const graphemes = new Set<string>()
  isAsciiSeen.fill(0)
  for (let start = 0, end: number; start < text.length; start = end) {
    const unit = text.charCodeAt(start)
    end = start + 1
    // Most text is letters that stand alone and have come before, for which no string need be made.
    if (unit < ASCII_END && !(text.charCodeAt(end) >= FIRST_ACCENT)) {
      if (isAsciiSeen[unit]) continue
      isAsciiSeen[unit] = 1
    } else end = graphemeEnd(text, start, text.length)
    const grapheme = text.slice(start, end)
    const drawn = isVisible(grapheme) ? grapheme : STAND_INS[grapheme]
    if (drawn) graphemes.add(drawn)
  }
  return graphemes
}

function coversGrapheme(font: Pick<Font, 'covers'>, grapheme: string): boolean {
  const unit = grapheme.charCodeAt(0)
  return grapheme.length === 1 && unit < FIRST_ACCENT ? font.covers(unit, grapheme, 0) : coversText([font], grapheme)
}

/** Tries the faces of one list, and notes what it has had to wait for or pass over. */
class FaceSearch {
  readonly awaited = new Set<Source>()
  readonly failed: Source[] = []
  readonly unknown: NonNullable<Candidate['unknown']>[] = []
  readonly #outcomes = new Map<Candidate, Font | 'loading' | 'absent'>()

  constructor(
    private readonly request: FaceRequest,
    private readonly stateOf: (source: Source) => LoadState,
  ) {}

  /** The first face that is loaded and has a grapheme, or any. It stops at one that is loading, and asks for none after it. */
  find(candidates: Iterable<Candidate>, grapheme?: string): Candidate | 'loading' | undefined {
    for (const candidate of candidates) {
      if (grapheme !== undefined && !coversGrapheme(candidate.range, grapheme)) continue
      let outcome = this.#outcomes.get(candidate)
      if (!outcome) {
        outcome = this.#open(candidate)
        this.#outcomes.set(candidate, outcome)
      }
      if (outcome === 'loading') return outcome
      if (outcome !== 'absent' && (grapheme === undefined || coversGrapheme(outcome, grapheme))) return candidate
    }
    return undefined
  }

  /** The faces that have been tried: those that are loaded, and then those that are loading. */
  inUse(): Candidate[] {
    const tried = [...this.#outcomes.keys()]
    const loaded = tried.filter((candidate) => typeof this.#outcomes.get(candidate) === 'object')
    return [...spaceFirst(loaded), ...tried.filter((candidate) => this.#outcomes.get(candidate) === 'loading')]
  }

  #open(candidate: Candidate): Font | 'loading' | 'absent' {
    triedFaces.add(candidate)
    if (candidate.unknown) this.unknown.push(candidate.unknown)
    for (const file of candidate.files) {
      const { font, error, earlierFailures } = this.stateOf(file)
      if (isFamilyList(font)) throw stylesheetAsFace(file)
      if (font) return font.instance()
      if (error) continue
      this.awaited.add(file)
      // The text does not wait for a file that has failed before.
      if (!earlierFailures) return 'loading'
    }
    const [first] = candidate.files
    if (first !== undefined && candidate.files.every((file) => !this.awaited.has(file))) this.failed.push(first)
    return systemFontOf(candidate, this.request) ?? 'absent'
  }
}

/**
 * Finds which files a stretch of text needs, as a browser does: each grapheme tries the faces whose range has it, and goes
 * on only past one that has loaded and lacks it. `stateOf` is asked about no other file, so it may start their loads.
 * @param isLoaded Tells whether a file is in the cache, and starts nothing.
 */
export function surveyList(
  list: readonly Source[],
  request: FaceRequest,
  text: string,
  stateOf: (source: Source) => LoadState,
  isLoaded: (source: Source) => boolean = () => false,
): ListSurvey {
  const find = (source: Source): OpenedFont | undefined => stateOf(source).font
  const groups = groupsOf(list, request, find)
  const candidates = ([] as Candidate[]).concat(...groups)
  const search = new FaceSearch(request, stateOf)
  for (const grapheme of distinctGraphemes(text)) {
    if (search.find(candidates, grapheme)) continue
    // No face has all of it. With no system font, it is drawn in that of its first character.
    const [first] = grapheme
    if (first !== grapheme) search.find(candidates, first)
  }
  const endsWithDefault = list.map(find).every(isOfPage)
  let primary = search.find(primariesOf(groups, search.inUse(), endsWithDefault))
  if (primary === 'loading') {
    // A subset that some other text has loaded lets this one be laid out meanwhile.
    const atHand = candidates.filter(
      (candidate) => triedFaces.has(candidate) && candidate.files.slice(0, 1).some(isLoaded),
    )
    primary = search.find(primariesOf(groups, [...atHand, ...search.inUse()], endsWithDefault))
  }

  const { awaited, failed, unknown } = search
  // A stylesheet that is still loading may have a family that is unknown so far.
  if (unknown.length > 0 && list.every((source) => find(source) || stateOf(source).error)) {
    unknown[0].list.link?.reportUnknown(unknown.map(({ family }) => family))
  }
  return { primary: primary === 'loading' ? undefined : primary, awaited, failed }
}
