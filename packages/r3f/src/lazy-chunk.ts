import { FAILURE_MEMORY } from './suspend-on-entry.ts'

/** Code that components load once, and suspend on. */
interface LazyChunk<Value> {
  /** Starts the load, unless it has started. */
  start(): void
  /** Suspends until it has loaded. A failure is thrown to the error boundary, and a later render tries again. */
  read(): Value
}

interface Attempt<Value> {
  readonly settled: Promise<unknown>
  outcome?: { value: Value } | { error: unknown }
}

export function lazyChunk<Value>(load: () => Promise<Value>): LazyChunk<Value> {
  let latest: Attempt<Value> | undefined

  function start(): Attempt<Value> {
    if (latest) return latest
    const attempt: Attempt<Value> = {
      settled: load().then(
        (value) => {
          attempt.outcome = { value }
        },
        (error: unknown) => {
          attempt.outcome = { error }
        },
      ),
    }
    latest = attempt
    return attempt
  }

  function read(): Value {
    const attempt = start()
    if (!attempt.outcome) throw attempt.settled
    if ('value' in attempt.outcome) return attempt.outcome.value
    setTimeout(() => {
      if (latest === attempt) latest = undefined
    }, FAILURE_MEMORY)
    throw attempt.outcome.error
  }

  return { start, read }
}
