import type { DrawableFont } from '../drawable-font.ts'
import type { FontSource } from '../loaded-font.ts'
import { faceFont } from './face-font.ts'
import type { FaceRule } from './face-rule.ts'
import { type FamilyList, isFamilyList, type OpenedFont } from './family-list.ts'
import type { Family } from './family.ts'
import { installedFont } from './installed-font.ts'
import type { FaceRequest } from './match-faces.ts'
import { ALL_CHARACTERS } from './unicode-range.ts'

/** `null` is the default font. */
export type Source = FontSource | null

/** A face that may draw some of a text. A list's single fonts and unknown families count as faces that have every character. */
export interface Candidate extends FaceRule {
  readonly isSingleFont?: boolean
  readonly unknown?: { readonly family: Family; readonly list: FamilyList }
}

/** The faces of one family that match a request. */
type Group = readonly Candidate[]

const SPACE = 0x20

export const DEFAULT_FONT: Candidate = { files: [null], range: ALL_CHARACTERS, isSingleFont: true }

/** The faces that some text has needed. The others cannot be loaded, so no layout need look for them. */
export const triedFaces = /* @__PURE__ */ new WeakSet<Candidate>()

/** The faces that each family of a list offers for a request, in the order to try them. */
export function groupsOf(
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
export function* primariesOf(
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
export const spaceFirst = (candidates: readonly Candidate[]): Candidate[] => [
  ...candidates.filter(hasSpace),
  ...candidates.filter((candidate) => !hasSpace(candidate)),
]

/** Whether a font is a list of the page's families. */
export const isOfPage = (font: OpenedFont | undefined): boolean => isFamilyList(font) && font.link !== undefined

/** The font of a face that the system draws, if it is one and the request allows it. */
export function systemFontOf(rule: FaceRule, request: FaceRequest): DrawableFont | undefined {
  return rule.installed && request.systemFonts ? faceFont(installedFont(rule.installed, request), rule) : undefined
}
