import type { Lab } from './lab.ts'
import { type Outcome, ratioOf } from './sampling.ts'

/** One line of the table. */
export interface Figure {
  work: string
  /** What letterfield measured. */
  ours: string
  /** What that is held against, and its measure. */
  beside: string
  result: string
  target: string
  met: boolean
  /** A lead over a peer, for the chart. */
  lead?: { peer: string; ratio: number; least: number }
}

/** What a row found. Notes hold what was measured but has no target. */
export interface Findings {
  figures: Figure[]
  notes?: string[]
}

export type Row = (lab: Lab) => Promise<Findings>

const digits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 })

export const whole = (value: number): string => Math.round(value).toLocaleString('en')
export const times = (ratio: number): string => `${digits.format(ratio)}×`
export const duration = (ms: number): string =>
  ms < 1000 ? `${digits.format(ms)} ms` : `${digits.format(ms / 1000)} s`

export function bytes(count: number): string {
  const size = Math.abs(count)
  if (size < 1e3) return `${whole(count)} B`
  return size < 1e6 ? `${digits.format(count / 1e3)} kB` : `${digits.format(count / 1e6)} MB`
}

/** How many times less of something letterfield needs than a peer. */
export function lead(work: string, ours: Outcome, peer: Outcome, least: number, key = 'ms', show = duration): Figure {
  const ratio = ratioOf(peer, ours, key)
  return {
    work,
    ours: show(ours.values[key]),
    beside: `${peer.name}: ${show(peer.values[key])}`,
    result: times(ratio),
    target: `at least ${times(least)}`,
    met: ratio >= least,
    lead: { peer: peer.name, ratio, least },
  }
}

/** How many times more of something letterfield needs than a yardstick. */
export function within(work: string, ours: Outcome, base: Outcome, most: number, key = 'ms', show = duration): Figure {
  const ratio = ratioOf(ours, base, key)
  return {
    work,
    ours: show(ours.values[key]),
    beside: `${base.name}: ${show(base.values[key])}`,
    result: times(ratio),
    target: `at most ${times(most)}`,
    met: ratio > 0 && ratio <= most,
  }
}
