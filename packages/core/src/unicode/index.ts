import type { UnicodeRules } from '../font/unicode-rules.ts'
import { bidiLevels, mirror } from './bidi.ts'
import { breaks } from './line-breaks.ts'
import { script } from './scripts.ts'

/** Unicode line breaking (UAX #14) and bidirectional text (UAX #9), for the `unicode` option of a layout. */
export const unicodeRules: UnicodeRules = { bidiLevels, mirror, script, breaks }
