import type { Counts } from '../pages/shared/subject.ts'
import type { Tab } from './tab.ts'

/** Times are in microseconds. `tdur` is the thread's CPU time. */
interface TraceEvent {
  name: string
  pid: number
  tid: number
  ts: number
  dur?: number
  tdur?: number
}

const MARK = 'main thread'
const MICROTASKS = 'BlinkScheduler_PerformMicrotaskCheckpoint'

/** The CPU time of each task of one thread, in milliseconds. The microtasks that follow a task count as part of it. */
function taskTimes(events: TraceEvent[]): number[] {
  const times: number[] = []
  let end = 0
  for (const { name, ts, dur, tdur = 0 } of events.sort((a, b) => a.ts - b.ts || (b.dur ?? 0) - (a.dur ?? 0))) {
    if (dur === undefined || ts < end) continue
    end = ts + dur
    const earlier = name === MICROTASKS ? (times.pop() ?? 0) : 0
    times.push(earlier + tdur / 1000)
  }
  return times
}

/** Traces the browser during some work. Gives the CPU time of the longest task of the tab's main thread, and of all. */
export async function traceTasks({ page }: Tab, work: () => Promise<Counts>): Promise<Counts> {
  const browser = page.context().browser()!
  await browser.startTracing(page, { categories: ['toplevel', 'blink.user_timing'] })
  await page.evaluate((name) => void performance.mark(name), MARK)
  const counts = await work()
  const { traceEvents } = JSON.parse((await browser.stopTracing()).toString()) as { traceEvents: TraceEvent[] }
  const mark = traceEvents.find(({ name }) => name === MARK)
  const times = taskTimes(traceEvents.filter(({ pid, tid }) => pid === mark?.pid && tid === mark.tid))
  if (times.length === 0) throw new Error("The trace has no task of the page's main thread.")
  return {
    ...counts,
    longestMs: times.reduce((most, time) => Math.max(most, time)),
    busyMs: times.reduce((sum, time) => sum + time),
  }
}
