import type { LayoutTable } from '../kerning/layout-table.ts'

/** The features that HarfBuzz applies by itself, in one script or another. Those of fractions need a U+2044. */
const DEFAULT_FEATURES = `
  rvrn ltra ltrm rtla rtlm rand Harf HARF Buzz BUZZ ccmp locl rlig liga clig calt rclt kern dist curs mark mkmk abvm blwm
  isol fina fin2 fin3 medi med2 init mset stch ljmo vjmo tjmo
  nukt akhn rphf rkrf pref blwf abvf half pstf vatu cjct cfar pres abvs blws psts haln`
const FEATURE_VARIATIONS = 10

/** The features that some language applies whatever their tags are. */
function requiredFeatures(table: LayoutTable): Set<number> {
  const required = new Set<number>()
  for (const { offset: script } of table.scripts()) {
    const languages = Array.from({ length: table.u16(script + 2) }, (_, i) => table.u16(script + 8 + 6 * i))
    for (const language of [table.u16(script), ...languages]) {
      if (language) required.add(table.u16(script + language + 2))
    }
  }
  return required
}

/** The lookups that may run with the default features and `extraTags`, in any script and at any setting of the axes. */
export function activeLookups(table: LayoutTable, extraTags: readonly string[]): Set<number> {
  const tags = new Set([...DEFAULT_FEATURES.trim().split(/\s+/), ...extraTags])
  const required = requiredFeatures(table)
  const features = table.features()
  const lookups = new Set<number>()
  const include = (index: number, feature: number): void => {
    if (!required.has(index) && !tags.has(features[index]?.tag)) return
    for (const lookup of table.list(feature + 2)) lookups.add(lookup)
  }
  features.forEach(({ offset }, index) => include(index, offset))

  const variations = table.u16(2) > 0 ? table.u32(FEATURE_VARIATIONS) : 0
  for (let i = 0, count = variations && table.u32(variations + 4); i < count; i++) {
    const swaps = variations + table.u32(variations + 12 + 8 * i)
    for (let left = table.u16(swaps + 4), at = swaps + 6; left > 0; left--, at += 6) {
      include(table.u16(at), swaps + table.u32(at + 2))
    }
  }
  return lookups
}
