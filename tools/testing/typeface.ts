/** Closed lines, in thousandths of an em, y up. */
export type Contours = readonly (readonly (readonly [x: number, y: number])[])[]

/** An anticlockwise rectangle. */
export function box(left: number, bottom: number, right: number, top: number): [number, number][] {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ]
}

/** The data of a typeface.json font whose glyphs are an em wide. A glyph is its contours, or its commands. */
export function typeface(glyphs: Record<string, Contours | string>): object {
  const commandsOf = (contours: Contours): string =>
    contours.flatMap((contour) => contour.map(([x, y], i) => `${i ? 'l' : 'm'} ${x} ${y}`)).join(' ')
  const entries = Object.entries(glyphs).map(([character, glyph]) => [
    character,
    { ha: 1000, o: typeof glyph === 'string' ? glyph : commandsOf(glyph) },
  ])
  const boundingBox = { xMin: 0, xMax: 1000, yMin: -200, yMax: 1000 }
  const metrics = { resolution: 1000, ascender: 800, descender: -200, underlinePosition: -100, underlineThickness: 50 }
  return { glyphs: Object.fromEntries(entries), familyName: 'Drawn', boundingBox, ...metrics }
}
