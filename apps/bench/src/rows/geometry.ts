import { type Findings, lead, type Row, times, within } from '../figure.ts'
import { checkSameWork, race, ratioOf } from '../sampling.ts'

const SUBJECTS = { letterfield: 'letterfield', peer: 'three-text-geometry', bareLoop: 'a bare loop' }
/** The least lead, by the font's kerning pairs. */
const TARGETS = { 100: 8, 410: 20 }

export const geometry: Row = async (lab) => {
  const findings: Required<Findings> = { figures: [], notes: [] }
  for (const update of [true, false]) {
    const work = `10,000 characters into ${update ? 'an existing' : 'a new'} geometry`
    const ceilings: string[] = []
    for (const [pairs, least] of Object.entries(TARGETS)) {
      const settings = { size: 10_000, pairs: Number(pairs), update }
      const sides = Object.entries(SUBJECTS).map(([subject, name]) => ({ name, page: 'geometry', subject, settings }))
      const [ours, peer, bare] = await race(lab, sides, { warmUp: 10, timed: 31 })
      checkSameWork([ours, peer, bare], { quads: 0, uvSum: 1e-6, height: 0.1 })
      findings.figures.push(
        lead(`${work}, ${pairs} kerning pairs`, ours, peer, least),
        within('The same, beside the limit', ours, bare, 3),
      )
      ceilings.push(`${times(ratioOf(peer, bare))} with ${pairs} pairs`)
    }
    findings.notes.push(`${work}. The bare loop's own lead over the peer is ${ceilings.join(', and ')}.`)
  }
  return findings
}
