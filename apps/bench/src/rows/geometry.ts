import { type Figure, lead, type Row, within } from '../figure.ts'
import { checkSameWork, race } from '../sampling.ts'

const SUBJECTS = { letterfield: 'letterfield', peer: 'three-text-geometry', bareLoop: 'a bare loop' }

export const geometry: Row = async (lab) => {
  const figures: Figure[] = []
  for (const [pairs, least] of [
    [100, 8],
    [410, 20],
  ]) {
    const settings = { size: 10_000, pairs }
    const sides = Object.entries(SUBJECTS).map(([subject, name]) => ({ name, page: 'geometry', subject, settings }))
    const [ours, peer, bare] = await race(lab, sides, { warmUp: 5, timed: 15 })
    checkSameWork([ours, peer, bare], { quads: 0, uvSum: 1e-6, height: 0.1 })
    const work = `10,000 characters to geometry, ${pairs} kerning pairs`
    figures.push(lead(work, ours, peer, least), within('The same, beside the limit', ours, bare, 3))
  }
  return { figures }
}
