import { type Figure, lead, type Row } from '../figure.ts'
import { checkSameWork, race } from '../sampling.ts'

export const parse: Row = async (lab) => {
  const figures: Figure[] = []
  for (const [format, title] of Object.entries({ text: 'text', xml: 'XML' })) {
    const side = { page: 'parse', settings: { size: 7000, format } }
    const sides = [
      { ...side, name: 'letterfield', subject: 'letterfield' },
      { ...side, name: "load-bmfont's parser", subject: 'peer' },
    ]
    const [ours, peer] = await race(lab, sides, { warmUp: 4, timed: 15 })
    checkSameWork([ours, peer], { glyphs: 0, sum: 0 })
    figures.push(lead(`Parsing a 7,000-glyph descriptor, as ${title}`, ours, peer, 3))
  }
  return { figures }
}
