import type { CDPSession, Page } from 'playwright'
import type { Counts, PageApi } from '../pages/shared/subject.ts'

declare const bench: PageApi

/** One side of a row: a subject of one of pages/, and its settings. */
export interface Side {
  name: string
  page: string
  subject: string
  settings: object
}

const PATIENCE_MS = 180_000

/** Settles as `work` does, unless the page throws, crashes or hangs first. */
export function watched<Result>(page: Page, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const crash = (): void => reject(new Error(`${page.url()} crashed.`))
    const timer = setTimeout(() => reject(new Error(`${page.url()} did not answer.`)), PATIENCE_MS).unref()
    page.on('pageerror', reject).on('crash', crash)
    void work.then(resolve, reject).finally(() => {
      clearTimeout(timer)
      page.off('pageerror', reject).off('crash', crash)
    })
  })
}

/** A side at work in a browser process of its own, so that it shares no heap and no compiled code with another. */
export class Tab {
  constructor(
    readonly side: Side,
    readonly page: Page,
    readonly session: CDPSession,
  ) {}

  async open(): Promise<this> {
    await this.session.send('Performance.enable', { timeDomain: 'threadTicks' })
    await watched(
      this.page,
      this.page.evaluate(({ subject, settings }) => bench.open(subject, settings), this.side),
    )
    return this
  }

  /** One run. `ms` is the time that passed, and `cpuMs` the CPU time of the page's main thread. */
  async sample(seed: number): Promise<Counts> {
    await this.prepare(seed)
    const before = await this.#threadMs()
    const ms = await this.#call('run')
    // The thread's clock also counts the driver's call, which shows in a very short run.
    const cpuMs = Math.min((await this.#threadMs()) - before, ms)
    return { ms, cpuMs, ...(await this.#call('finish')) }
  }

  prepare(seed: number): Promise<void> {
    return this.#call('prepare', seed)
  }

  /** Only the run, for a row that measures it in its own way. Returns the milliseconds that passed. */
  run(): Promise<number> {
    return this.#call('run')
  }

  finish(): Promise<Counts> {
    return this.#call('finish')
  }

  count(): Promise<Counts> {
    return this.#call('count')
  }

  async collectGarbage(): Promise<void> {
    // Finalizers run between collections, and free more.
    for (let i = 0; i < 3; i++) await this.session.send('HeapProfiler.collectGarbage')
  }

  /** The bytes of live objects and array buffers on the main thread. */
  async heapBytes(): Promise<number> {
    await this.collectGarbage()
    const { usedSize, backingStorageSize } = await this.session.send('Runtime.getHeapUsage')
    return usedSize + backingStorageSize
  }

  close(): Promise<void> {
    return this.page.context().close()
  }

  async #threadMs(): Promise<number> {
    const { metrics } = await this.session.send('Performance.getMetrics')
    return (metrics.find(({ name }) => name === 'ThreadTime')?.value ?? NaN) * 1000
  }

  #call<Name extends 'prepare' | 'run' | 'finish' | 'count'>(name: Name, seed = 0): ReturnType<PageApi[Name]> {
    const result = this.page.evaluate(([name, seed]): unknown => bench[name](seed), [name, seed] as const)
    return watched(this.page, result) as ReturnType<PageApi[Name]>
  }
}
