import { measureStrokes, type Polyline } from '@letterfield/stroke'
import { InvalidArgumentError } from 'commander'
import { CommandError } from './errors.ts'
import type { PlotFont, PlotSettings } from './plot-font.ts'

/** A width and a height in millimetres. */
export type Page = readonly [width: number, height: number]

const PAGES = new Map<string, Page>([
  ['a3', [297, 420]],
  ['a4', [210, 297]],
  ['a5', [148, 210]],
  ['a6', [105, 148]],
  ['letter', [215.9, 279.4]],
  ['blot', [125, 125]],
])
const ALIGNED_AT = { left: 0, justify: 0, center: 0.5, right: 1 }
/** Less than the output's last decimal place. */
const SLACK = 0.0004

export type PlotAlignment = keyof typeof ALIGNED_AT

/** Parses `210x297`, `a4` or `a4-landscape`. */
export function pageArgument(value: string): Page {
  const [name, turned] = value
    .trim()
    .toLowerCase()
    .split(/-(landscape)$/)
  const sides = /^([\d.]+)\s*[x×,]\s*([\d.]+)\s*(mm)?$/.exec(name)
  const page = PAGES.get(name) ?? [Number(sides?.[1]), Number(sides?.[2])]
  if (page[0] > 0 && page[1] > 0) return turned ? [page[1], page[0]] : page
  throw new InvalidArgumentError(`Give millimetres, such as 210x297, or one of ${[...PAGES.keys()].join(', ')}.`)
}

/**
 * Sets a text inside a page's margins, from the top. With no page, the ink's bottom left corner is one margin from
 * the origin, so that no coordinate is negative.
 */
export function placeText(
  text: string,
  font: PlotFont,
  options: PlotSettings & { textAlign: PlotAlignment },
  page: Page | undefined,
  margin: number,
): Polyline[] {
  if (!page) {
    const polylines = font.draw(text, options)
    const [left, bottom] = measureStrokes(polylines).bounds
    return polylines.map((line) => line.map(([x, y]) => [x - left + margin, y - bottom + margin]))
  }
  const room = page[0] - 2 * margin
  if (Math.min(...page) <= 2 * margin) {
    throw new CommandError(
      `Margins of ${margin} mm leave nothing of a ${page.join(' × ')} mm page. Give a smaller --margin.`,
    )
  }
  const share = ALIGNED_AT[options.textAlign]
  return font.draw(text, {
    ...options,
    maxWidth: options.maxWidth ?? room,
    anchorX: `${share * 100}%`,
    anchorY: 'top',
    origin: [margin + share * room, page[1] - margin],
  })
}

/** A length for a person to read. */
export function millimetres(length: number): string {
  return length.toLocaleString('en', length < 1 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 1 })
}

/** Says by how much a drawing leaves a page, if it does. */
export function describeOverflow(polylines: readonly Polyline[], page: Page): string | undefined {
  const [minX, minY, maxX, maxY] = measureStrokes(polylines).bounds
  const beyond = Object.entries({ left: -minX, right: maxX - page[0], top: maxY - page[1], bottom: -minY })
    .filter(([, amount]) => amount > SLACK)
    .map(([side, amount]) => `${millimetres(amount)} mm at the ${side}`)
  return beyond.length > 0
    ? `The drawing exceeds the ${page.join(' × ')} mm page or bed by ${beyond.join(' and ')}.`
    : undefined
}
