import type { Font, FontMetrics, GlyphRun, ShapeSettings } from '@letterfield/core'
import type { DrawableFont } from '../drawable-font.ts'
import { weakCache } from '../weak-cache.ts'
import type { Descriptors } from './face-rule.ts'

/** Makes `own` a font that has all other members of `font`, whichever kind of font that is. */
function inheritFrom(font: DrawableFont, own: Partial<DrawableFont>): DrawableFont {
  // With the font itself as the prototype, its methods would keep their state on `own`.
  const rest = new Proxy(font, {
    get(target, name) {
      const member: unknown = Reflect.get(target, name)
      return typeof member === 'function' ? member.bind(target) : member
    },
  })
  return Object.setPrototypeOf(own, rest) as DrawableFont
}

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

function createFaceFont(font: DrawableFont, rule: Descriptors): DrawableFont {
  const metrics = metricsOf(font, rule)
  function shape(text: string, start: number, end: number, settings: ShapeSettings, run: GlyphRun): void {
    const own = rule.features ? { ...settings, features: { ...rule.features, ...settings.features } } : settings
    font.shape(text, start, end, own, run)
  }
  // A subset's file has a few letters beyond its range. Taking those from it would part them from their neighbours.
  const covers: Font['covers'] = (codePoint, text, index) =>
    rule.range.covers(codePoint) && font.covers(codePoint, text, index)
  const size = font.size / (rule.sizeAdjust || 1)
  return inheritFrom(font, { size, metrics, browserMetrics: metrics, covers, shape, file: font.file ?? font })
}

const faceFonts = /* @__PURE__ */ weakCache<DrawableFont>()

/** A font as one face of a family: within the face's range, at its size, and with a browser's line metrics. */
export function faceFont(font: DrawableFont, rule: Descriptors): DrawableFont {
  return faceFonts(font, rule, () => createFaceFont(font, rule))
}
