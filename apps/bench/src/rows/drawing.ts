import { bytes, duration, lead, type Row, times, whole, within } from '../figure.ts'
import type { Lab } from '../lab.ts'
import { checkSameWork, type Outcome, race, ratioOf, type Rounds } from '../sampling.ts'
import type { Side } from '../tab.ts'

/** The libraries differ a little in their ligatures, and troika draws text of a few pixels half as heavy again. */
export const SAME_TEXT = { glyphs: 0.01, ink: 0.7 }

/** letterfield, then troika as it comes, then, for the notes, troika without its worker. */
export function besideTroika(subject: string, settings: object, name = 'troika'): Side[] {
  return [
    { name: 'letterfield', page: 'letterfield', subject, settings },
    { name, page: 'troika', subject, settings },
    { name: `${name}, no worker`, page: 'troika', subject, settings: { ...settings, useWorker: false } },
  ]
}

function describeFrames(title: string, outcomes: Outcome[]): string {
  const parts = outcomes.map(
    ({ name, values: { ms, cpuMs, draws, uploadedBytes, rasterMs } }, i) =>
      `${name}: ${duration(ms)} (${i > 0 ? `${times(ratioOf(outcomes[i], outcomes[0]))}; ` : ''}main thread ${duration(cpuMs)}), ` +
      `${whole(draws)} draw ${draws === 1 ? 'call' : 'calls'}, ${bytes(uploadedBytes)} uploaded, ` +
      `then ${duration(rasterMs)} in the rasteriser.`,
  )
  return [`${title}.`, ...parts].join(' ')
}

function drawingRow(work: string, least: number, sides: Side[], warmUp: number, timed: number, key = 'ms'): Row {
  return async (lab) => {
    const outcomes = await race(lab, sides, { warmUp, timed })
    checkSameWork(outcomes, SAME_TEXT)
    return { figures: [lead(work, outcomes[0], outcomes[1], least, key)], notes: [describeFrames(work, outcomes)] }
  }
}

async function raceParagraph(lab: Lab, source: string, rounds: Rounds, sides = 2): Promise<Outcome[]> {
  return race(lab, besideTroika('paragraph', { size: 10_000, source }).slice(0, sides), rounds)
}

export const paragraph: Row = async (lab) => {
  const work = '10,000 characters of English prose from a TTF'
  const english = await raceParagraph(lab, 'english', { warmUp: 20, timed: 21 }, 3)
  checkSameWork(english, SAME_TEXT)
  const madeUp = await raceParagraph(lab, 'madeUp', { warmUp: 20, timed: 21 })
  checkSameWork(madeUp, SAME_TEXT)
  return {
    figures: [
      lead(`${work}, until it is synced`, english[0], english[1], 8, 'syncedMs'),
      lead('The same, until a frame is submitted', english[0], english[1], 8),
      lead('10,000 characters of made-up words, until they are synced', madeUp[0], madeUp[1], 3, 'syncedMs'),
    ],
    notes: [describeFrames(work, english)],
  }
}

export const languages: Row = async (lab) => {
  const notes: string[] = []
  for (const language of ['French', 'Russian', 'Arabic', 'Japanese']) {
    const [ours, peer] = await raceParagraph(lab, language.toLowerCase(), { warmUp: 10, timed: 11 })
    // The two make different numbers of glyphs from the Arabic font's rules, so only the ink can be compared.
    checkSameWork([ours, peer], language === 'Arabic' ? { ink: SAME_TEXT.ink } : SAME_TEXT)
    const [own, theirs] = [ours, peer].map(({ values }) => duration(values.syncedMs))
    const ratio = times(ratioOf(peer, ours, 'syncedMs'))
    notes.push(`10,000 characters of ${language}, until synced. letterfield: ${own}. troika: ${theirs} (${ratio}).`)
  }
  return { figures: [], notes }
}

export const append: Row = async (lab) => {
  const work = 'A word appended to 50,000 characters'
  const [appending, troika] = besideTroika('stream', { size: 50_000, words: 20 })
  const anew = { ...appending, name: 'a new text', settings: { size: 50_000, words: 0 } }
  const [ours, fresh, peer] = await race(lab, [appending, anew, troika], { warmUp: 8, timed: 11 })
  checkSameWork([ours, fresh, peer], { glyphs: 0.01 })
  const parts = [ours, fresh, peer].map(
    ({ name, values }) => `${name}: ${duration(values.ms)}, ${bytes(values.uploadedBytes)} uploaded.`,
  )
  return {
    figures: [within(work, ours, fresh, 0.1), lead('The same, beside troika', ours, peer, 8)],
    notes: [[`${work}.`, ...parts].join(' ')],
  }
}

export const relabel = drawingRow(
  '1,000 batched labels, each with new text',
  8,
  besideTroika('relabel', { size: 1000 }, 'BatchedText'),
  6,
  11,
)

export const frame = drawingRow(
  'CPU time of a frame, 5,000 unchanged labels',
  10,
  besideTroika('stillFrame', { size: 5000 }, 'BatchedText').slice(0, 2),
  4,
  7,
  'cpuMs',
)

export const mount = drawingRow(
  'Mounting 1,000 `<Text>`, until all are drawn',
  3,
  ['letterfield', 'drei'].map((name) => ({ name, page: 'react', subject: name, settings: { size: 1000 } })),
  3,
  9,
)
