import type { UnicodeRules } from '../font/unicode-rules.ts'
import { joinArabic } from './arabic-forms.ts'
import { mirror } from './bidi-classes.ts'
import { bidiLevels } from './bidi.ts'
import { breaks } from './line-breaks.ts'
import { script } from './scripts.ts'

export { arabicFormsOf, joinArabic, spellArabicForm } from './arabic-forms.ts'

/** Unicode line breaking (UAX #14), bidirectional text (UAX #9) and Arabic joining, for the `unicode` option of a layout. */
export const unicodeRules: UnicodeRules = { bidiLevels, mirror, script, breaks, joinArabic }
