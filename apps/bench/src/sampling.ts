import type { Counts } from '../pages/shared/subject.ts'
import type { Lab } from './lab.ts'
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
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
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
): Promise<Counts[]> {
  const samples = runners.map((): Counts[] => [])
  for (let round = 0; round < warmUp + timed; round++) {
    const seed = lab.nextSeed()
    for (let turn = 0; turn < runners.length; turn++) {
      const index = (round + turn) % runners.length
      const counts = await sample(runners[index], seed)
      if (round >= warmUp) samples[index].push(counts)
    }
  }
  return samples.map((all) =>
    Object.fromEntries(Object.keys(all[0]).map((key) => [key, median(all.map((counts) => counts[key]))])),
  )
}

export async function openAll(lab: Lab, sides: readonly Side[]): Promise<Tab[]> {
  const tabs: Tab[] = []
  for (const side of sides) tabs.push(await lab.open(side))
  return tabs
}

/** Times open tabs against each other, and closes them. The first is the one that `--profile` looks at. */
export async function raceTabs(lab: Lab, tabs: readonly Tab[], rounds: Rounds): Promise<Outcome[]> {
  const medians = await interleave(lab, tabs, rounds, (tab, seed) => tab.sample(seed))
  const outcomes: Outcome[] = []
  for (const [i, tab] of tabs.entries()) {
    outcomes.push({ name: tab.side.name, values: { ...medians[i], ...(await tab.count()) } })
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
