export type Counts = Record<string, number>

/** One side's way of doing a row's work. Only `run` is timed. */
export interface Subject {
  /** Makes the input of the next run. Every side gets the same seed. */
  prepare(seed: number): unknown
  run(): unknown
  /** Lets what the run left to other processes end, and reports on the run. */
  finish?(): Counts | Promise<Counts>
  /** Counts what the last run produced, to be compared with the other sides'. */
  count(): Counts | Promise<Counts>
  /** The inputs that one run works through, for work that is too short to time singly. Default 1. */
  repeats?: number
}

/** What the driver calls in a page. */
export interface PageApi {
  open(name: string, settings: unknown): Promise<void>
  prepare(seed: number): Promise<void>
  /** Returns milliseconds for one input. */
  run(): Promise<number>
  finish(): Promise<Counts>
  count(): Promise<Counts>
}

/** Offers a page's subjects to the driver, which opens one of them. */
export function offer(subjects: Record<string, (settings: never) => Subject | Promise<Subject>>): void {
  let subject: Subject
  const bench: PageApi = {
    open: async (name, settings) => void (subject = await subjects[name](settings as never)),
    prepare: async (seed) => void (await subject.prepare(seed)),
    async run() {
      const start = performance.now()
      await subject.run()
      return (performance.now() - start) / (subject.repeats ?? 1)
    },
    finish: async () => (await subject.finish?.()) ?? {},
    count: async () => subject.count(),
  }
  Object.assign(globalThis, { bench })
}
