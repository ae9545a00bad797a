import type { CDPSession } from 'playwright'

/** What a page does off the clock. */
const UNTIMED = new Set(['(idle)', 'prepare', 'finish', 'ink'])

/** Profiles a page during `work`, and prints the functions that took the most time, by themselves and with their callees. */
export async function printProfile(title: string, session: CDPSession, work: () => Promise<unknown>): Promise<void> {
  await session.send('Profiler.enable')
  await session.send('Profiler.setSamplingInterval', { interval: 100 })
  await session.send('Profiler.start')
  await work()
  const { nodes } = (await session.send('Profiler.stop')).profile
  const byId = new Map(nodes.map((node) => [node.id, node]))
  const hits = new Map<string, { self: number; total: number }>()

  const visit = (id: number, callers: string[]): number => {
    const { callFrame, hitCount = 0, children = [] } = byId.get(id) as (typeof nodes)[number]
    // The library has methods of these names too, but only below a call to the renderer.
    if (UNTIMED.has(callFrame.functionName) && !callers.some((name) => name.includes('render'))) return 0
    const name = `${callFrame.functionName} ${callFrame.url.split('/').at(-1)}:${callFrame.lineNumber + 1}`
    const total = children.reduce((sum, child) => sum + visit(child, [...callers, name]), hitCount)
    const entry = hits.get(name) ?? { self: 0, total: 0 }
    hits.set(name, { self: entry.self + hitCount, total: entry.total + (callers.includes(name) ? 0 : total) })
    return total
  }
  const all = visit(nodes[0].id, [])
  const share = (count: number): string => `${((count / all) * 100).toFixed(1)}%`.padStart(7)
  console.log(`\n   self  total  ${title}`)
  for (const [name, { self, total }] of [...hits].sort((a, b) => b[1].self - a[1].self).slice(0, 40)) {
    console.log(`${share(self)}${share(total)}  ${name}`)
  }
}
