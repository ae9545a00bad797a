export type LabelSupport = typeof import('./label-placer.ts')

/** Milliseconds after a failed load, before it is tried again. */
const RETRY_DELAY = 5000

let loaded: LabelSupport | undefined
let loading: Promise<void> | undefined

/** Loads what declutters and occludes labels. A failure is logged, and a later call tries again. */
export function importLabelSupport(): Promise<void> {
  loading ??= import('./label-placer.ts').then(
    (support) => {
      loaded = support
    },
    (error: unknown) => {
      console.error(
        new Error('letterfield: labels stay hidden, because the code that places them did not load.', { cause: error }),
      )
      setTimeout(() => {
        loading = undefined
      }, RETRY_DELAY)
    },
  )
  return loading
}

/** The same, if it has arrived. */
export function labelSupport(): LabelSupport | undefined {
  return loaded
}
