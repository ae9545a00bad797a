import type { FontMetrics } from '@letterfield/core'
import { viewOf } from './byte-reader.ts'
import type { Tables } from './sfnt.ts'

/** The tags by which `MVAR` names the metrics that are used here. */
export type MetricTag = 'hasc' | 'hdsc' | 'hlgp' | 'hcla' | 'hcld' | 'cpht' | 'xhgt' | 'undo' | 'unds'

/** How far a metric is from its value at the default axes, in font units. */
type MetricDeltas = (tag: MetricTag) => number

/** A font's metrics as its tables hold them, for the default axes. Those that it does not give are 0. */
export interface StoredMetrics {
  readonly unitsPerEm: number
  readonly line: LineMetrics
  /** The same as browsers choose them, which is from `hhea` unless the font vouches for its typographic ones. */
  readonly browserLine: LineMetrics
  readonly hheaAscender: number
  readonly capHeight: number
  readonly xHeight: number
  /** From the baseline up to the top of the underline. */
  readonly underlinePosition: number
  readonly underlineThickness: number
}

interface LineMetrics extends Pick<FontMetrics, 'ascent' | 'descent' | 'lineGap'> {
  readonly source: 'typographic' | 'hhea' | 'windows' | 'em'
}

/** In ems. Lines of an ordinary face overprint when they are closer than this. */
const LEAST_LINE = 0.8
/** The flag of `fsSelection` by which a font vouches for its typographic metrics. */
const USE_TYPO_METRICS = 0x80

/** A signed 16-bit field, or 0 if the table does not reach that far. */
function field(table: Uint8Array | undefined, offset: number): number {
  return table && offset + 2 <= table.length ? viewOf(table).getInt16(offset) : 0
}

function heightOf({ ascent, descent, lineGap }: LineMetrics): number {
  return ascent > 0 && descent >= 0 ? ascent + descent + lineGap : 0
}

/**
 * Prefers the typographic metrics of `OS/2`, as troika does, so that blocks of text match drei's. Browsers seldom read
 * those, so in old fonts they can be nonsense. Then `hhea` is used, as browsers do.
 */
function readLineMetrics(tables: Tables, unitsPerEm: number, asBrowser = false): LineMetrics {
  const os2 = tables.get('OS/2')
  const hhea = tables.get('hhea')
  const typographic: LineMetrics = {
    source: 'typographic',
    ascent: field(os2, 68),
    descent: 0 - field(os2, 70),
    lineGap: field(os2, 72),
  }
  const horizontal: LineMetrics = {
    source: 'hhea',
    ascent: field(hhea, 4),
    descent: Math.abs(field(hhea, 6)),
    lineGap: field(hhea, 8),
  }
  const windows: LineMetrics = {
    source: 'windows',
    ascent: field(os2, 74),
    descent: Math.abs(field(os2, 76)),
    lineGap: 0,
  }

  const isVouchedFor = (field(os2, 62) & USE_TYPO_METRICS) !== 0
  if (asBrowser && !isVouchedFor && heightOf(horizontal) > 0) return horizontal
  const least = isVouchedFor ? 1 : Math.min(LEAST_LINE * unitsPerEm, heightOf(horizontal))
  if (heightOf(typographic) > 0 && heightOf(typographic) >= least) return typographic
  if (heightOf(horizontal) > 0) return horizontal
  if (heightOf(windows) > 0) return windows
  return { source: 'em', ascent: unitsPerEm, descent: 0, lineGap: 0 }
}

/**
 * HarfBuzz cannot give these: it has another rule for the line's metrics, and ignores the whole of an `OS/2` table that
 * is short or a `post` table of an old version.
 */
export function readStoredMetrics(tables: Tables, unitsPerEm: number): StoredMetrics {
  const os2 = tables.get('OS/2')
  const post = tables.get('post')
  const hasHeights = field(os2, 0) >= 2
  return {
    unitsPerEm,
    line: readLineMetrics(tables, unitsPerEm),
    browserLine: readLineMetrics(tables, unitsPerEm, true),
    hheaAscender: field(tables.get('hhea'), 4),
    capHeight: hasHeights ? field(os2, 88) : 0,
    xHeight: hasHeights ? field(os2, 86) : 0,
    underlinePosition: field(post, 8),
    underlineThickness: field(post, 10),
  }
}

function varyLine(line: LineMetrics, deltaOf: MetricDeltas): LineMetrics {
  const { source, ascent, descent, lineGap } = line
  if (source === 'em') return line
  if (source === 'windows') return { ...line, ascent: ascent + deltaOf('hcla'), descent: descent + deltaOf('hcld') }
  // `hhea` has no tags of its own. HarfBuzz moves it with the typographic metrics.
  return {
    source,
    ascent: ascent + deltaOf('hasc'),
    descent: descent - deltaOf('hdsc'),
    lineGap: lineGap + deltaOf('hlgp'),
  }
}

/** The metrics at one setting of the axes, with defaults for those that the font does not give. */
export function resolveMetrics(stored: StoredMetrics, deltaOf: MetricDeltas): FontMetrics {
  const vary = (value: number, tag: MetricTag, fallback: number): number =>
    value === 0 ? fallback : value + deltaOf(tag)
  const { ascent, descent, lineGap } = varyLine(stored.line, deltaOf)
  const underlinePosition = vary(stored.underlinePosition, 'undo', -stored.unitsPerEm / 10)
  const underlineThickness = vary(stored.underlineThickness, 'unds', stored.unitsPerEm / 20)
  return {
    ascent,
    descent,
    lineGap,
    capHeight: vary(stored.capHeight, 'cpht', ascent),
    xHeight: vary(stored.xHeight, 'xhgt', ascent),
    underlineOffset: underlineThickness / 2 - underlinePosition,
    underlineThickness,
  }
}
