import type { Counts } from '../pages/shared/subject.ts'
import type { Lab } from './lab.ts'
import { median } from './median.ts'
import { printProfile } from './profile.ts'
import type { Side, Tab } from './tab.ts'

/** How often each side runs. */
export interface Rounds {
  warmUp: number
  timed: number
}

/** A side's medians, and the counts of its last run. */
export interface Outcome {
  name: string
  values: Counts
  /** What each timed round measured, if there were rounds. */
  rounds?: readonly Counts[]
}

/**
 * Runs the sides in turn, one at a time, and returns each one's medians. A round has a new seed, which all sides get,
 * and starts with another side than the round before.
 */
export async function interleave<Runner>(
  lab: Lab,
  runners: readonly Runner[],
  { warmUp, timed }: Rounds,
  sample: (runner: Runner, seed: number) => Promise<Counts>,
): Promise<Omit<Outcome, 'name'>[]> {
  const samples = runners.map((): Counts[] => [])
  for (let round = 0; round < warmUp + timed; round++) {
    const seed = lab.nextSeed()
    for (let turn = 0; turn < runners.length; turn++) {
      const index = (round + turn) % runners.length
      const counts = await sample(runners[index], seed)
      if (round >= warmUp) samples[index].push(counts)
    }
  }
  return samples.map((rounds) => ({
    values: Object.fromEntries(Object.keys(rounds[0]).map((key) => [key, median(rounds.map((counts) => counts[key]))])),
    rounds,
  }))
}

export async function openAll(lab: Lab, sides: readonly Side[]): Promise<Tab[]> {
  const tabs: Tab[] = []
  for (const side of sides) tabs.push(await lab.open(side))
  return tabs
}

/** Times open tabs against each other, and closes them. The first is the one that `--profile` looks at. */
export async function raceTabs(lab: Lab, tabs: readonly Tab[], rounds: Rounds): Promise<Outcome[]> {
  const timed = await interleave(lab, tabs, rounds, (tab, seed) => tab.sample(seed))
  const outcomes: Outcome[] = []
  for (const [i, tab] of tabs.entries()) {
    outcomes.push({ ...timed[i], name: tab.side.name, values: { ...timed[i].values, ...(await tab.count()) } })
  }
  if (lab.profiling) {
    await printProfile(tabs[0].side.name, tabs[0].session, () =>
      interleave(lab, [tabs[0]], rounds, (tab, seed) => tab.sample(seed)),
    )
  }
  for (const tab of tabs) await tab.close()
  return outcomes
}

export async function race(lab: Lab, sides: readonly Side[], rounds: Rounds): Promise<Outcome[]> {
  return raceTabs(lab, await openAll(lab, sides), rounds)
}

/**
 * One side's measure over another's: the median of that ratio in each round. A shared machine changes its speed from
 * one second to the next, which two runs in a row have in common, and two medians need not.
 */
export function ratioOf(above: Outcome, below: Outcome, key = 'ms'): number {
  const [upper, lower] = [above, below].map(({ rounds, values }) => (rounds && key in rounds[0] ? rounds : [values]))
  return median(upper.map((counts, round) => counts[key] / lower[round][key]))
}

/** Of a peer's settings, the one that did best. */
export function fastest(outcomes: readonly Outcome[]): Outcome {
  return outcomes.reduce((best, outcome) => (outcome.values.ms < best.values.ms ? outcome : best))
}

/** Throws unless each count is above zero, and within its share of the first side's on all the others. */
export function checkSameWork([first, ...others]: readonly Outcome[], tolerances: Counts): void {
  for (const [key, tolerance] of Object.entries(tolerances)) {
    const wanted = first.values[key]
    for (const { name, values } of others) {
      if (wanted > 0 && Math.abs(values[key] - wanted) <= wanted * tolerance) continue
      throw new Error(
        `The sides did different work: ${key} is ${wanted} for ${first.name}, ${values[key]} for ${name}.`,
      )
    }
  }
}
