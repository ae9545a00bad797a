import { on } from 'node:events'
import { availableParallelism } from 'node:os'
import { parentPort, Worker, workerData } from 'node:worker_threads'
import { openCellRenderer, type BakeOptions, type Cell, type CellSettings } from '@letterfield/atlas'
import { CommandError } from './errors.ts'

/** How a bake may spread over threads. */
export interface Threads {
  /** The built module that calls {@link serveCells}. Without it, all runs on this thread. */
  workerScript?: URL
  /** The number of threads. Default: as many cores as the work can keep busy. */
  jobs?: number
}

/** A worker takes about as long to start and warm up as this many pixels take to bake. */
const PIXELS_FOR_A_WORKER = 2_000_000
/** Each worker holds a copy of the font. */
const MOST_WORKERS = 16
const BATCH_SIZE = 32

/** Bakes cells on worker threads, or gives undefined where one thread is as fast. */
export function cellWorkers(
  font: Uint8Array,
  charset: Iterable<string>,
  fontSize: number,
  { workerScript, jobs }: Threads,
): BakeOptions['renderCells'] {
  const pixels = new Set(charset).size * fontSize ** 2
  const wanted = jobs ?? Math.min(availableParallelism(), MOST_WORKERS, Math.floor(pixels / PIXELS_FOR_A_WORKER))
  if (!workerScript || wanted < 2) return undefined
  return async (settings, cells, deliver) => {
    const length = Math.min(wanted, Math.ceil(cells.length / BATCH_SIZE))
    const workers = Array.from({ length }, () => new Worker(workerScript, { workerData: { font, settings } }))
    let next = 0
    const keepBusy = async (worker: Worker): Promise<void> => {
      const sent: number[] = []
      const send = (): void => {
        if (next >= cells.length) return
        sent.push(next)
        worker.postMessage(cells.slice(next, (next += BATCH_SIZE)))
      }
      // With a second batch in hand, a worker never waits for this thread.
      send()
      queueMicrotask(send)
      for await (const [batch] of on(worker, 'message', { close: ['exit'] })) {
        const first = sent.shift()!
        send()
        for (const [i, cell] of (batch as Uint8Array[]).entries()) deliver(first + i, cell)
        if (sent.length === 0) return
      }
      throw new CommandError('A worker thread ended early. Try again with --jobs 1.')
    }
    try {
      await Promise.all(workers.map(keepBusy))
    } finally {
      await Promise.all(workers.map((worker) => worker.terminate()))
    }
  }
}

/** The life of a worker thread: answers each batch of cells with their pixels. */
export async function serveCells(): Promise<void> {
  const { font, settings } = workerData as { font: Uint8Array; settings: CellSettings }
  const render = await openCellRenderer(font, settings)
  parentPort!.on('message', (cells: Cell[]) => {
    const batch = cells.map((cell) => render(cell))
    parentPort!.postMessage(
      batch,
      batch.map((pixels) => pixels.buffer as ArrayBuffer),
    )
  })
}
