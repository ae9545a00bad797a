/** Work that can pause. It yields between steps of a few tens of microseconds. */
export type Steps<Result = void> = Generator<void, Result, void>

/** Calls `visit` for each part of the range from 0 to `count`, and pauses between them. A short range makes no pause. */
export function* inParts(count: number, partSize: number, visit: (from: number, to: number) => void): Steps {
  for (let from = 0; from < count; from += partSize) {
    if (from > 0) yield
    visit(from, Math.min(from + partSize, count))
  }
}

/** Work whose result several may wait for. Whoever waits moves it on. */
export class SharedWork<Result> {
  readonly #steps: Steps<Result>
  #finished: { value: Result } | undefined

  constructor(steps: Steps<Result>) {
    this.#steps = steps
  }

  get isFinished(): boolean {
    return this.#finished !== undefined
  }

  *finish(): Steps<Result> {
    while (!this.#finished) {
      const step = this.#steps.next()
      if (step.done) this.#finished = step
      else yield
    }
    return this.#finished.value
  }
}
