import type { Font, FontMetrics, GlyphRun, ShapeSettings } from '@letterfield/core'
import type { DrawableFont } from '../drawable-font.ts'
import { weakCache } from '../weak-cache.ts'
import type { Descriptors } from './face-rule.ts'

/** Every member, so that the compiler asks for each new one to be passed on. */
type EveryMember = { readonly [Name in keyof Required<DrawableFont>]: DrawableFont[Name] }

function metricsOf(font: DrawableFont, { ascent, descent, lineGap }: Descriptors): FontMetrics {
  const metrics = font.browserMetrics ?? font.metrics
  const inUnits = (ems: number | undefined, otherwise: number): number =>
    ems === undefined ? otherwise : ems * font.size
  return {
    ...metrics,
    ascent: inUnits(ascent, metrics.ascent),
    descent: inUnits(descent, metrics.descent),
    lineGap: inUnits(lineGap, metrics.lineGap),
  }
}

function createFaceFont(font: DrawableFont, rule: Descriptors): EveryMember {
  const metrics = metricsOf(font, rule)
  function shape(text: string, start: number, end: number, settings: ShapeSettings, run: GlyphRun): void {
    const own = rule.features ? { ...settings, features: { ...rule.features, ...settings.features } } : settings
    font.shape(text, start, end, own, run)
  }
  // A subset's file has a few letters beyond its range. Taking those from it would part them from their neighbours.
  const covers: Font['covers'] = (codePoint, text, index) =>
    rule.range.covers(codePoint) && font.covers(codePoint, text, index)
  return {
    size: font.size / (rule.sizeAdjust || 1),
    metrics,
    browserMetrics: metrics,
    covers,
    shape,
    get boxes() {
      return font.boxes
    },
    widest: font.widest,
    file: font.file ?? font,
    reach: font.reach,
    hasPictures: font.hasPictures,
    costOf: font.costOf?.bind(font),
    renderField: font.renderField.bind(font),
    renderCoarseField: font.renderCoarseField?.bind(font),
    renderWideField: font.renderWideField?.bind(font),
  }
}

const faceFonts = /* @__PURE__ */ weakCache<DrawableFont>()

/** A font as one face of a family: within the face's range, at its size, and with a browser's line metrics. */
export function faceFont(font: DrawableFont, rule: Descriptors): DrawableFont {
  return faceFonts(font, rule, () => createFaceFont(font, rule))
}
