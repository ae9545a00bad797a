import { excerpt, XMLScanner } from '@letterfield/core'
import { StrokeError, within } from '../error.ts'
import { countPoints } from '../path.ts'
import { parseDecimal } from '../program/parse-program.ts'
import { codePointOf } from './code-point.ts'
import { DEFAULT_TOLERANCE, type StrokeFontData, type StrokeGlyph } from './stroke-font.ts'
import { type KernRule, kerningPairs } from './svg-kerning.ts'
import { parseSVGPath } from './svg-path.ts'

function numberOf(xml: XMLScanner, name: string): number | undefined {
  const text = xml.attributes.get(name)
  if (text === undefined) return undefined
  const value = parseDecimal(text)
  if (!Number.isNaN(value)) return value
  throw new StrokeError(`${name} is ${excerpt(text)}, but must be a number.`, { place: xml.place() })
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1)
}

/** Reads the first `<font>` of an SVG document. Glyphs that stand for several characters are passed over. */
export function readSVGFont(source: string): StrokeFontData {
  const xml = new XMLScanner(
    source,
    (cause, place) => new StrokeError(`${cause}. Correct the file, or export the font again.`, { place }),
  )
  const glyphs = new Map<number, StrokeGlyph>()
  const named = new Map<string, number>()
  const rules: KernRule[] = []
  let [name, size, advance, fonts, points] = ['', 1000, 0, 0, 0]
  let ascent: number | undefined
  let descent: number | undefined
  let placeholder: StrokeGlyph | undefined
  /** The glyph that a `<path>` child belongs to. */
  let open: { glyph: { path: StrokeGlyph['path'] }; label: string } | undefined

  const addPath = ({ glyph, label }: NonNullable<typeof open>): void =>
    within(
      () => ({ place: `${xml.place()}, ${label}` }),
      () => {
        const path = parseSVGPath(xml.attributes.get('d') ?? '')
        // Each child copies the path so far, so it is counted again.
        glyph.path = glyph.path.concat(path)
        points = countPoints(glyph.path, DEFAULT_TOLERANCE * size, points)
      },
    )

  while (xml.next()) {
    const tag = localName(xml.name)
    const parent = localName(xml.ancestors.at(-1) ?? '')
    if (tag === 'font' && ++fonts === 1) {
      name = xml.attributes.get('id') ?? ''
      advance = numberOf(xml, 'horiz-adv-x') ?? 0
    }
    if (fonts !== 1) continue
    if (tag === 'path' && open && /^(missing-)?glyph$/.test(parent)) addPath(open)
    if (parent !== 'font') continue

    if (tag === 'font-face') {
      name = xml.attributes.get('font-family') ?? name
      size = numberOf(xml, 'units-per-em') ?? size
      if (size <= 0) throw new StrokeError(`units-per-em is ${size}, but must be above 0.`, { place: xml.place() })
      ascent = numberOf(xml, 'ascent')
      descent = numberOf(xml, 'descent')
    } else if (tag === 'glyph' || tag === 'missing-glyph') {
      const unicode = xml.attributes.get('unicode') ?? ''
      const glyph: StrokeGlyph = { path: [], advance: numberOf(xml, 'horiz-adv-x') ?? advance }
      addPath((open = { glyph, label: tag === 'glyph' ? `glyph ${excerpt(unicode)}` : tag }))
      const codePoint = codePointOf(unicode)
      if (tag !== 'glyph') placeholder = glyph
      else if (codePoint !== undefined && !glyphs.has(codePoint)) {
        glyphs.set(codePoint, glyph)
        named.set(xml.attributes.get('glyph-name') ?? '', codePoint)
      }
    } else if (tag === 'hkern') {
      const [u1, g1, u2, g2] = ['u1', 'g1', 'u2', 'g2'].map((key) => xml.attributes.get(key) ?? '')
      rules.push({ u1, g1, u2, g2, k: numberOf(xml, 'k') ?? 0 })
    }
  }

  if (fonts === 0) throw new StrokeError('this XML has no <font> element. Use an SVG font, not an SVG drawing.')
  return {
    name,
    size,
    ascent: ascent ?? size * 0.8,
    // The specification's descent is a depth, but most files write a coordinate.
    descent: Math.abs(descent ?? size * 0.2),
    glyphs,
    placeholder: placeholder?.path.some(({ kind }) => kind !== 'move') ? placeholder : undefined,
    kerning: kerningPairs(rules, glyphs, named),
  }
}
