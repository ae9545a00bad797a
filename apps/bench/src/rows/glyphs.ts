import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Burst } from '../../pages/shared/burst.ts'
import type { Counts } from '../../pages/shared/subject.ts'
import { SITE } from '../build.ts'
import { bytes, duration, type Figure, type Row, times, whole } from '../figure.ts'
import { dataBytes } from '../heap-snapshot.ts'
import type { Lab } from '../lab.ts'
import { traceTasks } from '../longest-task.ts'
import { packWoff2 } from '../pack-woff2.ts'
import { checkSameWork, interleave, type Outcome } from '../sampling.ts'
import type { Side } from '../tab.ts'
import { CJK_FONT, ideographs } from './bake.ts'
import { besideTroika, SAME_TEXT } from './drawing.ts'

/** troika takes so long to make this many ideographs that it does so once, and never more. */
const TROIKA_MOST = 2000
const FRAME_MS = 16
/** The library waits a second before it lets go of what is unused. */
const SETTLING_MS = 2000

const EMOJI = Array.from({ length: 250 }, (_, i) => String.fromCodePoint(0x1f400 + i)).filter((character) =>
  /\p{Emoji_Presentation}/u.test(character),
)

/** Puts the font of the ideographs on the server as a WOFF2, and returns its path and its size. */
function serveWoff2(): { path: string; size: number } {
  const file = packWoff2(readFileSync(CJK_FONT))
  mkdirSync(SITE, { recursive: true })
  writeFileSync(`${SITE}/han.woff2`, file)
  return { path: '/han.woff2', size: file.length }
}

/** A new page for each run, so that no glyph is there already. */
async function runBurst(lab: Lab, side: Side, seed: number): Promise<Counts> {
  const tab = await lab.open(side)
  await tab.prepare(seed)
  const traced = await traceTasks(tab, async () => ({ ms: await tab.run() }))
  const counts = { ...traced, ...(await tab.finish()), ...(await tab.count()) }
  await tab.close()
  return counts
}

async function compare(lab: Lab, sides: Side[], timed: number): Promise<Outcome[]> {
  const results = await interleave(lab, sides, { warmUp: 0, timed }, (side, seed) => runBurst(lab, side, seed))
  const outcomes = sides.map(({ name }, i) => ({ name, ...results[i] }))
  if (outcomes[0].values.ink === 0) throw new Error('Nothing was drawn.')
  checkSameWork(outcomes, { ...SAME_TEXT, glyphs: 0.03 })
  return outcomes
}

/** letterfield's side, and troika's if it has settings. */
function sidesFor(ours: Burst, peer: Burst | undefined): Side[] {
  const [letterfield] = besideTroika('burst', ours)
  return peer ? [letterfield, besideTroika('burst', peer)[1]] : [letterfield]
}

export const stalls: Row = async (lab) => {
  const characters = await ideographs()
  const woff2 = serveWoff2()
  const both = (burst: Burst): Side[] => sidesFor(burst, burst)
  const loading: Burst = { kind: 'font', size: 4, characters }
  const cases: Record<string, Side[]> = {
    '128 new ideographs': both({ kind: 'ideographs', size: 128, characters }),
    'an outline added to 128 ideographs': both({ kind: 'outline', size: 128, characters }),
    '2,000 new ideographs, as the atlas grows': both({ kind: 'ideographs', size: 2000, characters }),
    // troika downloads a font for emoji, and reads no WOFF2.
    '120 new emoji': sidesFor({ kind: 'emoji', size: 120, characters: EMOJI }, undefined),
    [`a WOFF2 of ${bytes(woff2.size)}, which troika gets as a TTF`]: sidesFor(
      { ...loading, font: woff2.path },
      loading,
    ),
    'the first paragraph in Inter': both({ kind: 'paragraph', size: 600, characters: [] }),
  }
  const figures: Figure[] = []
  const notes: string[] = []
  for (const [name, sides] of Object.entries(cases)) {
    const outcomes = await compare(lab, sides, (sides[0].settings as Burst).size < TROIKA_MOST ? 3 : 1)
    const [ours, peer] = outcomes.map(({ values }) => values.longestMs) as [number, number?]
    const work = `The longest task for ${name}`
    figures.push({
      work,
      ours: duration(ours),
      beside: peer === undefined ? 'troika has no system fonts' : `troika: ${duration(peer)}`,
      result: peer === undefined ? duration(ours) : times(ours / peer),
      target: `under ${FRAME_MS} ms${peer === undefined ? '' : `, or under ${times(2)}`}`,
      met: ours < Math.max(FRAME_MS, 2 * (peer ?? 0)),
    })
    const parts = outcomes.map(
      ({ name, values }) => `${name}: complete after ${duration(values.ms)}, main thread ${duration(values.busyMs)}.`,
    )
    notes.push([`${work}.`, ...parts].join(' '))
  }
  return { figures, notes }
}

export const glyphMemory: Row = async (lab) => {
  const characters = await ideographs()
  const figures: Figure[] = []
  for (const [size, most] of [
    [400, 32e6],
    [2000, 32e6],
    [8000, 128e6],
  ]) {
    const burst: Burst = { kind: 'ideographs', size, characters }
    const outcomes = await compare(lab, sidesFor(burst, size <= TROIKA_MOST ? burst : undefined), 1)
    const [ours, peer] = outcomes.map(({ values }) => values.heldBytes) as [number, number?]
    figures.push({
      work: `GPU memory, ${whole(size)} different ideographs at 16 px`,
      ours: bytes(ours),
      beside: peer === undefined ? '' : `troika: ${bytes(peer)}`,
      result: bytes(ours),
      target: `at most ${bytes(most)}`,
      met: ours <= most,
    })
  }
  return { figures }
}

export const fontCycles: Row = async (lab) => {
  const settings = { size: 100, characters: await ideographs() }
  const tab = await lab.open({ name: 'letterfield', page: 'letterfield', subject: 'fontCycles', settings })
  let peak = 0
  async function memoryAfter(cycles: number): Promise<number> {
    for (let i = 0; i < cycles; i++) peak = Math.max(peak, (await tab.sample(lab.nextSeed())).wasmBytes)
    await sleep(SETTLING_MS)
    await tab.collectGarbage()
    const { wasmBytes, heldBytes } = await tab.count()
    return (await dataBytes(tab.session)) + wasmBytes + heldBytes
  }
  const few = await memoryAfter(3)
  const many = await memoryAfter(17)
  if (peak === 0) throw new Error('The meter saw no WebAssembly memory.')
  const work = 'Heap, WebAssembly and GPU memory after a 5.5 MB font is loaded, drawn and cleared 20 times'
  return {
    figures: [
      {
        work,
        ours: bytes(many),
        beside: `3 times: ${bytes(few)}`,
        result: times(many / few),
        // V8's own tables still grow a little.
        target: `at most ${times(1.05)}`,
        met: many <= few * 1.05,
      },
    ],
    notes: [`${work}. Before any forced collection in a series, WebAssembly memory peaked at ${bytes(peak)}.`],
  }
}
