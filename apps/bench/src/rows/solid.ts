import { duration, lead, type Row, times, whole } from '../figure.ts'
import type { Lab } from '../lab.ts'
import { checkSameWork, type Outcome, race, ratioOf, type Rounds } from '../sampling.ts'

/** Every side cuts each curve into this many edges, so all have the same error. */
const CURVE_SEGMENTS = 4
const SIZE = 1000

const CONTESTS = [
  { bevel: true, work: 'with a bevel', subject: 'three', name: "three's TextGeometry", least: 10 },
  { bevel: false, work: 'with no bevel', subject: 'threeText', name: 'three-text', least: 3 },
]

async function contest(lab: Lab, peer: (typeof CONTESTS)[number], given: object, rounds: Rounds): Promise<Outcome[]> {
  const settings = { size: SIZE, bevel: peer.bevel, curveSegments: CURVE_SEGMENTS, ...given }
  const sides = [{ subject: 'letterfield', name: 'letterfield' }, peer]
  const outcomes = await race(
    lab,
    sides.map(({ subject, name }) => ({ name, page: 'solid', subject, settings })),
    rounds,
  )
  // The peers may leave a glyph's overlaps in, which they then cover twice.
  checkSameWork(outcomes, { area: 0.05 })
  return outcomes
}

function describe([ours, peer]: readonly Outcome[]): string {
  const side = ({ name, values }: Outcome): string =>
    `${name} ${duration(values.ms)} for ${whole(values.triangles)} triangles`
  return `${side(ours)}, ${side(peer)} (${times(ratioOf(peer, ours))})`
}

export const solid: Row = async (lab) => {
  const figures = []
  const notes = []
  for (const peer of CONTESTS) {
    const work = `${whole(SIZE)} characters of solid text ${peer.work}`
    const warm = await contest(lab, peer, { input: 'prose', cold: false }, { warmUp: 5, timed: 15 })
    const cold = await contest(lab, peer, { input: 'prose', cold: true }, { warmUp: 3, timed: 7 })
    const distinct = await contest(lab, peer, { input: 'ideographs', cold: true }, { warmUp: 1, timed: 3 })
    figures.push(lead(work, warm[0], warm[1], peer.least))
    notes.push(
      `${work}, at ${CURVE_SEGMENTS} edges a curve: ${describe(warm)}. With every cache empty: ${describe(cold)}. ` +
        `With ${whole(SIZE)} different ideographs, so that every glyph is new: ${describe(distinct)}.`,
    )
  }
  return { figures, notes }
}
