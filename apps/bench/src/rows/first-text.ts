import { gzipSync } from 'node:zlib'
import type { Counts } from '../../pages/shared/subject.ts'
import { bytes, duration, lead, type Findings, type Row } from '../figure.ts'
import type { Lab } from '../lab.ts'
import { Link } from '../link.ts'
import { printProfile } from '../profile.ts'
import { checkSameWork, fastest, interleave } from '../sampling.ts'
import { watched } from '../tab.ts'
import { SAME_TEXT } from './drawing.ts'

declare const firstText: Promise<Counts>

/** troika makes its glyphs on the GPU by default, which a software rasteriser would hold against it. */
const SIDES = [
  { name: 'letterfield', page: 'first-letterfield', query: '' },
  { name: 'troika', page: 'first-troika', query: '' },
  { name: 'troika, glyphs on the CPU', page: 'first-troika', query: '&gpuAccelerateSDF=false' },
]

/** Each load has a new browser, because the GPU process keeps compiled shaders. */
async function load(lab: Lab, side: (typeof SIDES)[number], seed: number, profile = false): Promise<Counts> {
  const url = await lab.url(side.page)
  const browser = await lab.launch()
  try {
    const page = await browser.newPage()
    // A user's browser has its processes up before the page is opened.
    await page.goto(new URL('/blank', url).href)
    await page.evaluate(() => document.createElement('canvas').getContext('webgl2')?.finish())
    await page.waitForTimeout(300)
    lab.server.sent = []
    let counts: Counts = {}
    const visit = async (): Promise<void> => {
      await page.goto(`${url}?seed=${seed}${side.query}`)
      counts = await watched(
        page,
        page.evaluate(() => firstText),
      )
    }
    await (profile ? printProfile(side.name, await page.context().newCDPSession(page), visit) : visit())
    return { ...counts, gzipBytes: lab.server.sent.reduce((sum, body) => sum + gzipSync(body).length, 0) }
  } finally {
    await browser.close()
  }
}

/** Loads each side's page in turn, and holds letterfield against troika at its better setting. */
async function compare(lab: Lab, work: string, least: number): Promise<Required<Findings>> {
  // The first round builds the pages and compresses their files.
  const timed = await interleave(lab, SIDES, { warmUp: 1, timed: 11 }, (side, seed) => load(lab, side, seed))
  const outcomes = SIDES.map(({ name }, i) => ({ name, ...timed[i] }))
  checkSameWork(outcomes, { ...SAME_TEXT, glyphs: 0.03 })
  const parts = outcomes.map(
    ({ name, values: { ms, syncedMs, submittedMs, gzipBytes } }) =>
      `${name}: synced at ${duration(syncedMs)}, submitted at ${duration(submittedMs)}, ` +
      `on the canvas at ${duration(ms)}, ${bytes(gzipBytes)} gzip to download.`,
  )
  return {
    figures: [lead(work, outcomes[0], fastest(outcomes.slice(1)), least)],
    notes: [[`${work}.`, ...parts].join(' ')],
  }
}

export const first: Row = async (lab) => {
  const near = await compare(lab, 'A new page to the first complete text, from a TTF', 1.6)
  if (lab.profiling) await load(lab, SIDES[0], lab.nextSeed(), true)
  const link = new Link(10, 40)
  lab.server.link = link
  try {
    const work = `A new page to its first text at ${link.megabitsPerSecond} Mbit/s, with ${link.roundTripMs} ms of latency`
    const far = await compare(lab, work, 1)
    return { figures: [...near.figures, ...far.figures], notes: [...near.notes, ...far.notes] }
  } finally {
    lab.server.link = undefined
  }
}
