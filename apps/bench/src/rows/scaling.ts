import { bytes, duration, type Figure, type Row, whole, within } from '../figure.ts'
import type { Lab } from '../lab.ts'
import { checkSameWork, openAll, type Outcome, race, raceTabs, type Rounds } from '../sampling.ts'

const MOST_GROWTH = 12

/** Runs a subject at 100,000 and at 10,000. A small run has ten inputs, so that both meet the collector as often. */
async function grow(lab: Lab, page: string, subject: string, settings: object, rounds: Rounds): Promise<Outcome[]> {
  const sides = [100_000, 10_000].map((size) => ({
    name: whole(size),
    page,
    subject,
    settings: { ...settings, size, repeats: 100_000 / size },
  }))
  const tabs = await openAll(lab, sides)
  const heaps: number[] = []
  for (const tab of tabs) {
    const before = await tab.heapBytes()
    await tab.sample(lab.nextSeed())
    heaps.push((await tab.heapBytes()) - before)
  }
  const outcomes = await raceTabs(lab, tabs, rounds)
  return outcomes.map((outcome, i) => ({ ...outcome, values: { ...outcome.values, heapBytes: heaps[i] } }))
}

function timeAndMemory(work: string, [large, small]: Outcome[]): Figure[] {
  for (const { glyphs, expected } of [large.values, small.values]) {
    // Ligatures make a few glyphs of two characters.
    if (glyphs > expected || glyphs < expected * 0.98) throw new Error(`${work}: ${glyphs} glyphs, not ${expected}.`)
  }
  return [
    within(`${work}: time`, large, small, MOST_GROWTH),
    within('The same: memory', large, small, MOST_GROWTH, 'heapBytes', bytes),
  ]
}

const KINDS = { prose: 'ordinary text', word: 'one unbroken word', spaces: 'spaces', mixed: 'mixed directions' }

export const longText: Row = async (lab) => {
  const figures: Figure[] = []
  for (const [kind, title] of Object.entries(KINDS)) {
    const outcomes = await grow(lab, 'letterfield', 'longText', { kind }, { warmUp: 2, timed: 31 })
    figures.push(...timeAndMemory(`100,000 characters of ${title}`, outcomes))
  }
  return { figures }
}

/** The larger size of each awkward input, and what it counts. */
const AWKWARD = {
  spans: [3000, 'overlapping spans'],
  digits: [40_000, 'digits before an Arabic letter'],
  isolates: [20_000, 'nested isolates, U+2068'],
  emoji: [10_000, 'emoji on long lines'],
  softHyphens: [20_000, 'soft hyphens in a row'],
} as const

export const growth: Row = async (lab) => {
  const figures: Figure[] = []
  for (const [kind, [largest, title]] of Object.entries(AWKWARD)) {
    const sides = [1, 10].map((repeats) => ({
      name: whole(largest / repeats),
      page: 'letterfield',
      subject: 'awkwardText',
      settings: { kind, size: largest / repeats, repeats },
    }))
    const [large, small] = await race(lab, sides, { warmUp: 4, timed: 15 })
    if (large.values.unplaced !== 0 || small.values.unplaced !== 0)
      throw new Error(`The ${title} were not all laid out.`)
    figures.push(within(`${whole(largest)} ${title}: time`, large, small, MOST_GROWTH))
  }
  return { figures }
}

export const manyLabels: Row = async (lab) => {
  const outcomes = await grow(lab, 'letterfield', 'manyLabels', {}, { warmUp: 0, timed: 3 })
  const tab = await lab.open({ name: '', page: 'letterfield', subject: 'firstLabels', settings: { size: 100_000 } })
  const { draws, quads, uploadedBytes, rasterMs } = await tab.sample(lab.nextSeed())
  const { glyphs, ink, leastInk } = await tab.count()
  const drawn = draws === 1 && quads >= glyphs && leastInk > ink / 5
  return {
    figures: [
      ...timeAndMemory('Building 100,000 batched labels', outcomes),
      {
        work: 'Drawing 100,000 labels',
        ours: `${whole(glyphs)} glyphs`,
        beside: '',
        result: `${draws} draw ${draws === 1 ? 'call' : 'calls'}`,
        target: 'all are drawn',
        met: drawn,
      },
    ],
    notes: [`Drawing 100,000 labels. ${bytes(uploadedBytes)} uploaded, then ${duration(rasterMs)} in the rasteriser.`],
  }
}

export const stroke: Row = async (lab) => {
  // A run takes several times as long if a full collection falls in it, so the median needs many.
  const [large, small] = await grow(lab, 'stroke', 'strokes', {}, { warmUp: 5, timed: 101 })
  checkSameWork([large, small], { pointsEach: 0.05 })
  return { figures: [within('100,000 characters of stroke text: time', large, small, MOST_GROWTH)] }
}
