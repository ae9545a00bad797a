import type { FontFeatures } from '@letterfield/core'
import { tagToNumber } from '../font-file/byte-reader.ts'
import type { Face, Variation } from './face.ts'

/** HarfBuzz looks at five code points on each side of a range. */
export const CONTEXT_UNITS = 10
const LEFT_TO_RIGHT = 4
const RIGHT_TO_LEFT = 5
const FEATURE_INTS = 4

/** The 32-bit words in a glyph's record and in its position, and where their fields are. */
export const RECORD_INTS = 5
export const INFO_GLYPH = 0
export const INFO_FLAGS = 1
export const INFO_CLUSTER = 2
export const POSITION_ADVANCE = 0
export const POSITION_X = 2
export const POSITION_Y = 3
export const UNSAFE_TO_BREAK = 1

/** How HarfBuzz is to read a range. */
export interface ShapeRequest {
  readonly rtl: boolean
  readonly lang: string | undefined
  readonly features: FontFeatures | undefined
}

/** HarfBuzz's glyphs from left to right, where it left them. */
export interface ShapedText {
  count: number
  ints: Int32Array
  /** Where in `ints` the first record and the first position are. */
  infos: number
  positions: number
  /** Added to a cluster, it gives an offset in the text. */
  clusterBase: number
}

const NO_FEATURES: FontFeatures = {}
const NO_INTS = new Int32Array(0)

/** Shapes `text[start, end)` into `result`, which is valid until the next call into HarfBuzz. */
export function shapeText(
  face: Face,
  variation: Variation,
  text: string,
  start: number,
  end: number,
  { rtl, lang, features = NO_FEATURES }: ShapeRequest,
  result: ShapedText = { count: 0, ints: NO_INTS, infos: 0, positions: 0, clusterBase: 0 },
): ShapedText {
  const { engine } = face
  const { hb, buffer } = engine
  const font = face.font(variation)
  hb.hb_buffer_clear_contents(buffer)
  hb.hb_buffer_set_direction(buffer, rtl ? RIGHT_TO_LEFT : LEFT_TO_RIGHT)
  if (lang) hb.hb_buffer_set_language(buffer, engine.language(lang))

  const from = Math.max(0, start - CONTEXT_UNITS)
  const length = Math.min(text.length, end + CONTEXT_UNITS) - from
  const copy = engine.scratch(2 * length)
  const { units } = engine
  for (let i = 0, at = copy >> 1; i < length; i++) units[at + i] = text.charCodeAt(from + i)
  hb.hb_buffer_add_utf16(buffer, copy, length, start - from, end - start)
  hb.hb_buffer_guess_segment_properties(buffer)

  let featureCount = 0
  for (const tag in features) if (features[tag] !== undefined) featureCount++
  const list = engine.scratch(4 * FEATURE_INTS * featureCount)
  let at = list >> 2
  for (const tag in features) {
    if (features[tag] === undefined) continue
    engine.ints[at++] = tagToNumber(tag)
    engine.ints[at++] = Number(features[tag])
    // From the first cluster to the last.
    engine.ints[at++] = 0
    engine.ints[at++] = -1
  }

  try {
    hb.hb_shape(font, buffer, list, featureCount)
  } catch (error) {
    throw face.explain(error, 'its layout tables cannot be applied')
  }
  result.count = hb.hb_buffer_get_length(buffer)
  result.infos = hb.hb_buffer_get_glyph_infos(buffer, 0) >> 2
  result.positions = hb.hb_buffer_get_glyph_positions(buffer, 0) >> 2
  result.ints = engine.ints
  result.clusterBase = from
  return result
}
