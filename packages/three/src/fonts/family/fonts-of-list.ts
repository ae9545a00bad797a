import type { DrawableFont } from '../drawable-font.ts'
import type { Face } from '../face.ts'
import {
  type Candidate,
  DEFAULT_FONT,
  groupsOf,
  isOfPage,
  primariesOf,
  type Source,
  spaceFirst,
  systemFontOf,
  triedFaces,
} from './candidates.ts'
import { faceFont } from './face-font.ts'
import type { FaceRule } from './face-rule.ts'
import { isFamilyList, type OpenedFont } from './family-list.ts'
import { type FaceRequest, settingOf } from './match-faces.ts'
import { NO_CHARACTERS } from './unicode-range.ts'

/** A loaded file's font as a face of its family. */
function fontOfFace(rule: FaceRule, face: Face, request: FaceRequest): DrawableFont {
  const { axes, variant } = settingOf(rule, face, request)
  return faceFont(face.instance(axes, variant), rule)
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
 * `surveyList` must have found that the list can be laid out.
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
      const mayBeLoaded = triedFaces.has(candidate) || candidate.isSingleFont || candidate.installed
      const font = mayBeLoaded ? fontOf(candidate) : undefined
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
