import { coversText, type Font, graphemeEnd, isInvisible } from '@letterfield/core'
import type { DrawableFont } from '../drawable-font.ts'
import type { Face } from '../face.ts'
import type { FontSource } from '../loaded-font.ts'
import { faceFont } from './face-font.ts'
import type { FaceRule } from './face-rule.ts'
import { type FamilyList, isFamilyList, type OpenedFont } from './family-list.ts'
import type { Family } from './family.ts'
import { installedFont } from './installed-font.ts'
import { type FaceRequest, settingOf } from './match-faces.ts'
import { stylesheetAsFace } from './open-family.ts'
import { ALL_CHARACTERS, NO_CHARACTERS } from './unicode-range.ts'

type Source = FontSource | null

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

/** A font of a list that is no family, or a family that is not found, among the faces of the others. */
interface Candidate extends FaceRule {
  readonly isSingleFont?: boolean
  readonly unknown?: { readonly family: Family; readonly list: FamilyList }
}

/** The faces of one family that match a request. */
type Group = readonly Candidate[]

const SPACE = 0x20
const ASCII_END = 0x80
const FIRST_ACCENT = 0x300
const DEFAULT_FONT: Candidate = { files: [null], range: ALL_CHARACTERS, isSingleFont: true }

/** The faces that each family of a list offers for a request, in the order to try them. */
function groupsOf(
  list: readonly Source[],
  request: FaceRequest,
  find: (source: Source) => OpenedFont | undefined,
): Group[] {
  const fonts = list.map(find)
  /** A stylesheet that is given as `font` may have a family that the page lacks. */
  const fromSheets = ({ name }: Family): Family | undefined =>
    fonts
      .flatMap((font) => (isFamilyList(font) ? font.families() : []))
      .find((family) => family.rules.length > 0 && family.isNamed(name))

  return fonts.flatMap((font, i): Group[] => {
    if (!isFamilyList(font)) return [[{ files: [list[i]], range: ALL_CHARACTERS, isSingleFont: true }]]
    return font.families().map((family) => {
      const found = family.rules.length > 0 ? family : fromSheets(family)
      return found?.match(request) ?? [{ files: [], range: ALL_CHARACTERS, unknown: { family, list: font } }]
    })
  })
}

const hasSpace = ({ range }: Candidate): boolean => range.covers(SPACE)

/**
 * The faces that may set the line's metrics, best first. In CSS that is the first whose range has a space. As in Chromium,
 * another subset of its family stands in for it, so that no file is fetched for its metrics alone. The families of a page
 * end with the default font, as a browser's do with its own.
 * @param inUse The faces that the text has a use for already, best first.
 */
function* primariesOf(
  groups: readonly Group[],
  inUse: readonly Candidate[],
  endsWithDefault: boolean,
): Generator<Candidate> {
  for (const group of groups.filter((each) => each.some(hasSpace))) {
    yield* inUse.filter((candidate) => group.includes(candidate))
    yield* group.filter(hasSpace)
  }
  yield* endsWithDefault ? [DEFAULT_FONT] : [...inUse, ...groups.flat()]
}

/** Puts the faces that have a space first. */
const spaceFirst = (candidates: readonly Candidate[]): Candidate[] => [
  ...candidates.filter(hasSpace),
  ...candidates.filter((candidate) => !hasSpace(candidate)),
]

const isOfPage = (font: OpenedFont | undefined): boolean => isFamilyList(font) && font.link !== undefined

/** A loaded file's font as a face of its family. */
function fontOfFace(rule: FaceRule, face: Face, request: FaceRequest): DrawableFont {
  const { axes, variant } = settingOf(rule, face, request)
  return faceFont(face.instance(axes, variant), rule)
}

function systemFontOf(rule: FaceRule, request: FaceRequest): DrawableFont | undefined {
  return rule.installed && request.systemFonts ? faceFont(installedFont(rule.installed, request), rule) : undefined
}

/** The graphemes of a text that need a glyph, each once. */
function distinctGraphemes(text: string): string[] {
  const graphemes = new Set<string>()
  const isAsciiSeen = new Uint8Array(ASCII_END)
  for (let start = 0, end: number; start < text.length; start = end) {
    const unit = text.charCodeAt(start)
    end = start + 1
    // Most text is letters that stand alone and have been seen, for which no string need be made.
    if (unit < ASCII_END && !(text.charCodeAt(end) >= FIRST_ACCENT)) {
      if (isAsciiSeen[unit]) continue
      isAsciiSeen[unit] = 1
    } else end = graphemeEnd(text, start, text.length)
    graphemes.add(text.slice(start, end))
  }
  // The engine draws these two with another's glyph.
  if (graphemes.has('\t')) graphemes.add(' ')
  if (graphemes.has('\u00ad')) graphemes.add('-')
  return [...graphemes].filter((grapheme) => [...grapheme].some((each) => !isInvisible(each.codePointAt(0) as number)))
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
      const outcome = this.#outcomes.get(candidate) ?? this.#open(candidate)
      this.#outcomes.set(candidate, outcome)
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
    const atHand = candidates.filter(({ files }) => files.length > 0 && isLoaded(files[0]))
    primary = search.find(primariesOf(groups, [...atHand, ...search.inUse()], endsWithDefault))
  }

  const { awaited, failed, unknown } = search
  // A stylesheet that is still loading may have a family that is unknown so far.
  if (unknown.length > 0 && list.every((source) => find(source) || stateOf(source).error)) {
    unknown[0].list.link?.reportUnknown(unknown.map(({ family }) => family))
  }
  return { primary: primary === 'loading' ? undefined : primary, awaited, failed }
}

const metricsOnly = /* @__PURE__ */ new WeakMap<DrawableFont, DrawableFont>()

/** A font that draws nothing, with the metrics of another. */
function metricsFontOf(font: DrawableFont): DrawableFont {
  const made = metricsOnly.get(font) ?? faceFont(font, { range: NO_CHARACTERS })
  metricsOnly.set(font, made)
  return made
}

/**
 * The loaded fonts of a list that has a family in it, in the order to try them. The first sets the line's metrics.
 * @param singleFont Gives the font of a file that is in the list by itself.
 */
export function fontsOfList(
  list: readonly Source[],
  request: FaceRequest,
  find: (source: Source) => OpenedFont | undefined,
  singleFont: (face: Face) => DrawableFont,
): DrawableFont[] {
  function fontOf(candidate: Candidate): DrawableFont | undefined {
    for (const file of candidate.files) {
      const face = find(file)
      if (!face || isFamilyList(face)) continue
      return candidate.isSingleFont ? singleFont(face) : fontOfFace(candidate, face, request)
    }
    return systemFontOf(candidate, request)
  }
  const fonts = new Map<Candidate, DrawableFont>()
  const groups = groupsOf(list, request, find)
  for (const group of groups) {
    for (const candidate of group) {
      const font = fontOf(candidate)
      if (font) fonts.set(candidate, font)
    }
  }
  let primary: DrawableFont | undefined
  for (const candidate of primariesOf(groups, spaceFirst([...fonts.keys()]), list.map(find).every(isOfPage))) {
    primary = fonts.get(candidate)
    if (primary) break
  }
  const inOrder = [...fonts.values()]
  if (!primary) {
    primary = fontOf(DEFAULT_FONT) as DrawableFont
    inOrder.push(primary)
  }
  return inOrder[0] === primary ? inOrder : [metricsFontOf(primary), ...inOrder]
}
