import type { FontAxes } from '@letterfield/core'
import type { Face, FontPalette, FontVariant } from '../face.ts'
import { type Descriptors, type Extent, OBLIQUE_ANGLE } from './face-rule.ts'

/** What a stretch of text asks of a family. */
export interface FaceRequest {
  readonly weight: number
  readonly italic: boolean
  /** They override all else. `wdth` also picks among faces of several widths. */
  readonly axes: FontAxes | undefined
  readonly palette: FontPalette | undefined
  readonly lang: string | undefined
  readonly systemFonts: boolean
}

/** How to ask a face's file for its font. */
interface FaceSetting {
  readonly axes: FontAxes
  readonly variant: FontVariant
}

const NORMAL_WEIGHT = 400
const MEDIUM_WEIGHT = 500
/** From this weight, text is bold. */
const BOLD_WEIGHT = 600
const NORMAL_WIDTH = 100
const UPRIGHT: Extent = [0, 0]
/** More than any two weights, widths or angles are apart. It puts a whole group of faces after another. */
const LATER = 1e6

const clamp = (value: number, extent: Extent | undefined): number =>
  extent ? Math.min(Math.max(value, extent[0]), extent[1]) : value

const widthOf = ({ axes }: FaceRequest): number => axes?.wdth ?? NORMAL_WIDTH

function rankByWidth({ width = [NORMAL_WIDTH, NORMAL_WIDTH] }: Descriptors, wanted: number): number {
  const gap = clamp(wanted, width) - wanted
  const isWrongSide = wanted <= NORMAL_WIDTH ? gap > 0 : gap < 0
  return Math.abs(gap) + (isWrongSide ? LATER : 0)
}

/** Italic text takes an italic face, then an oblique one, then an upright one. Upright text goes the other way. */
function rankByStyle({ style = UPRIGHT }: Descriptors, italic: boolean): number {
  if (style === 'italic') return italic ? 0 : LATER
  const wanted = italic ? OBLIQUE_ANGLE : 0
  const gap = clamp(wanted, style) - wanted
  return 1 + Math.abs(gap) + (gap < 0 ? 2 * LATER : 0)
}

function rankByWeight({ weight = [NORMAL_WEIGHT, NORMAL_WEIGHT] }: Descriptors, wanted: number): number {
  const nearest = clamp(wanted, weight)
  const gap = Math.abs(nearest - wanted)
  if (wanted < NORMAL_WEIGHT) return gap + (nearest > wanted ? LATER : 0)
  if (wanted > MEDIUM_WEIGHT) return gap + (nearest < wanted ? LATER : 0)
  // Between normal and medium: heavier faces up to medium, then lighter ones, then the rest.
  if (nearest > MEDIUM_WEIGHT) return gap + 2 * LATER
  return gap + (nearest < wanted ? LATER : 0)
}

function keepBest<Rule>(rules: readonly Rule[], rank: (rule: Rule) => number): Rule[] {
  const best = rules.reduce((least, rule) => Math.min(least, rank(rule)), Infinity)
  return rules.filter((rule) => rank(rule) === best)
}

/** Equal for requests that match the same faces. */
export function keyOfRequest(request: FaceRequest): string {
  return `${request.weight} ${request.italic} ${widthOf(request)}`
}

/**
 * The font matching algorithm of CSS Fonts 4: narrows a family by width, then style, then weight. The faces that are left
 * differ in their characters, and come in the order to try them, which is the last declared first.
 */
export function matchFaces<Rule extends Descriptors>(rules: readonly Rule[], request: FaceRequest): Rule[] {
  const ofWidth = keepBest(rules, (rule) => rankByWidth(rule, widthOf(request)))
  const ofStyle = keepBest(ofWidth, (rule) => rankByStyle(rule, request.italic))
  return keepBest(ofStyle, (rule) => rankByWeight(rule, request.weight)).reverse()
}

function slantAxes({ style }: Descriptors, italic: boolean): FontAxes | undefined {
  if (style === 'italic' || (italic && !style)) return { ital: 1, slnt: -OBLIQUE_ANGLE }
  // The axis counts anticlockwise.
  return style && { slnt: 0 - clamp(italic ? OBLIQUE_ANGLE : 0, style) }
}

/** The axes that bring a matched face nearest to a request, and what must be synthesised beyond them. */
export function settingOf(rule: Descriptors, { axes: own = {} }: Face, request: FaceRequest): FaceSetting {
  const { style, weight, width } = rule
  const heaviest = weight?.[1] ?? own.wght?.max ?? NORMAL_WEIGHT
  const canSlant = style ? style === 'italic' || style[1] > 0 : 'ital' in own || 'slnt' in own
  return {
    axes: {
      wght: clamp(request.weight, weight),
      wdth: clamp(widthOf(request), width),
      ...slantAxes(rule, request.italic),
      ...rule.axes,
      ...request.axes,
    },
    variant: {
      syntheticBold: request.weight >= BOLD_WEIGHT && heaviest < BOLD_WEIGHT,
      syntheticItalic: request.italic && !canSlant,
      palette: request.palette,
    },
  }
}
