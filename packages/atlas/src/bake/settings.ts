import { FIELD_TYPES, LIMITS } from '@letterfield/core'
import { AtlasOptionError } from '../errors.ts'
import type { FontAxis } from '../harfbuzz/axes.ts'
import type { BakeOptions } from './options.ts'

const MAX_DECIMALS = 15

type Defaulted = 'fontSize' | 'fieldType' | 'distanceRange' | 'texturePadding' | 'border' | 'tolerance' | 'roundDecimal'

/** Options that have been checked, with their defaults. */
export type BakeSettings = BakeOptions & Required<Pick<BakeOptions, Defaulted>>

/** Throws unless an option is valid. The message starts with its name, which the commands replace with their flag. */
export function expectOption(isValid: boolean, option: string, value: unknown, expected: string): void {
  if (isValid) return
  const shown = typeof value === 'string' || Array.isArray(value) ? JSON.stringify(value) : String(value)
  throw new AtlasOptionError(`${option} is ${shown.slice(0, 60)}, but must be ${expected}.`)
}

const isWithin = (value: unknown, min: number, max: number): boolean =>
  typeof value === 'number' && value >= min && value <= max
const isWhole = (value: unknown, min: number, max: number): boolean =>
  Number.isInteger(value) && isWithin(value, min, max)
const isSide = (value: unknown): boolean => isWhole(value, 1, LIMITS.pageSide)

function checkReuse({ bins, pages }: NonNullable<BakeOptions['reuse']>): void {
  const refuse = (fault: string): never => {
    throw new AtlasOptionError(`The atlas to reuse cannot be read: ${fault}. Bake it again.`)
  }
  if (!Array.isArray(bins) || !Array.isArray(pages)) refuse('it needs a list of bins and a list of pages')
  if (bins.length !== pages.length) refuse(`it has ${bins.length} bins for ${pages.length} pages`)
  if (bins.length > LIMITS.pages) refuse(`it has more than the limit of ${LIMITS.pages} pages`)
  for (const [i, bin] of bins.entries()) {
    const hasSize =
      isSide(bin?.maxWidth) &&
      isSide(bin.maxHeight) &&
      isWhole(bin.width, 0, LIMITS.pageSide) &&
      isWhole(bin.height, 0, LIMITS.pageSide)
    if (!hasSize) refuse(`bin ${i} has no size within the limit of ${LIMITS.pageSide} px`)
    const hasRects =
      Array.isArray(bin.freeRects) &&
      bin.freeRects.every((rect) => [rect?.x, rect?.y, rect?.width, rect?.height].every(Number.isInteger))
    if (!hasRects) refuse(`the free rectangles of bin ${i} are not whole numbers`)
    const page = pages[i]
    if (!isSide(page?.width) || !isSide(page.height) || page.data?.length !== 4 * page.width * page.height) {
      refuse(`page ${i} is not RGBA pixels of its stated size`)
    }
  }
}

/** Fills in the defaults, for null too, and refuses what is out of range before any work is done. */
export function resolveSettings(given: BakeOptions | null): BakeSettings {
  expectOption(typeof given === 'object', 'options', given, 'an object')
  const options: BakeOptions = Object.fromEntries(Object.entries(given ?? {}).filter(([, value]) => value !== null))
  const {
    fontSize = 42,
    fieldType = 'msdf',
    distanceRange = 4,
    texturePadding = 1,
    border = 0,
    tolerance = 0,
  } = options
  const { roundDecimal = null, textureSize, cellPadding, reuse, axes = {}, onProgress, signal } = options
  const { bakedFontSize, pageSide } = LIMITS
  expectOption(isWithin(fontSize, 1, bakedFontSize), 'fontSize', fontSize, `from 1 to the limit of ${bakedFontSize} px`)
  expectOption(FIELD_TYPES.includes(fieldType), 'fieldType', fieldType, `one of ${FIELD_TYPES.join(', ')}`)
  expectOption(
    isWithin(distanceRange, 0, bakedFontSize) && distanceRange > 0,
    'distanceRange',
    distanceRange,
    `above 0 and at most ${bakedFontSize} px`,
  )
  expectOption(isWithin(tolerance, 0, bakedFontSize), 'tolerance', tolerance, `from 0 to ${bakedFontSize} px`)
  for (const [option, value] of Object.entries({ texturePadding, border, cellPadding: cellPadding ?? 0 })) {
    expectOption(isWhole(value, 0, pageSide), option, value, `a whole number from 0 to ${pageSide} px`)
  }
  expectOption(
    roundDecimal === null || isWhole(roundDecimal, 0, MAX_DECIMALS),
    'roundDecimal',
    roundDecimal,
    `a whole number from 0 to ${MAX_DECIMALS}`,
  )
  const isSize =
    textureSize === undefined || (Array.isArray(textureSize) && textureSize.length === 2 && textureSize.every(isSide))
  expectOption(
    isSize,
    'textureSize',
    textureSize,
    `a width and a height, whole numbers from 1 to the limit of ${pageSide} px`,
  )
  expectOption(typeof axes === 'object', 'axes', axes, 'values by tag, such as { wght: 700 }')
  expectOption(!onProgress || typeof onProgress === 'function', 'onProgress', onProgress, 'a function')
  expectOption(!signal || typeof signal.throwIfAborted === 'function', 'signal', signal, 'an AbortSignal')
  if (reuse) checkReuse(reuse)
  return { ...options, fontSize, fieldType, distanceRange, texturePadding, border, tolerance, roundDecimal }
}

/** Refuses an axis that the font lacks: a misspelt one would otherwise bake the default without a word. */
export function checkAxes(
  name: string,
  axes: Readonly<Record<string, FontAxis>>,
  values: Readonly<Record<string, number>>,
): void {
  for (const [tag, value] of Object.entries(values)) {
    expectOption(Number.isFinite(value), `The axis ${JSON.stringify(tag)}`, value, 'a number')
    if (Object.hasOwn(axes, tag)) continue
    const known = Object.keys(axes).join(', ')
    throw new AtlasOptionError(
      `${name} has no axis ${JSON.stringify(tag)}. ${known ? `It has ${known}.` : 'It is not a variable font.'}`,
    )
  }
}
