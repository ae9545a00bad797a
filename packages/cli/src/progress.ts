import { SingleBar } from 'cli-progress'
import type { Terminal } from './terminal.ts'

/** Work that ends sooner would only make the bar flash. */
const DELAY_MS = 250

/** Runs `work`, and shows its progress on a terminal once it has taken a while. */
export async function withProgress<T>(
  terminal: Terminal,
  work: (onProgress: (done: number, total: number) => void) => Promise<T>,
): Promise<T> {
  const start = performance.now()
  let bar: SingleBar | undefined
  try {
    return await work((done, total) => {
      if (bar) bar.update(done)
      else if (terminal.stderr.isTTY && performance.now() - start > DELAY_MS) {
        bar = new SingleBar({
          stream: terminal.stderr,
          format: 'Baking [{bar}] {value}/{total} glyphs',
          clearOnComplete: true,
          // The bar changes no setting of the terminal, so Ctrl-C leaves nothing to restore.
          linewrap: true,
        })
        bar.start(total, done)
      }
    })
  } finally {
    bar?.stop()
  }
}
