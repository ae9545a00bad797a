import { bytes, type Row } from '../figure.ts'
import { dataBytes } from '../heap-snapshot.ts'
import { median } from '../median.ts'

const MOUNTS = 10_000
/** A cache that a font fills once shows in one pass. A leak shows in all of them. */
const PASSES = 3
/** V8's tables of strings move by a few kB either way. One leaked pointer for each mount would be twice this. */
const HEAP_NOISE = 20_000

const signed = (count: number): string => `${count > 0 ? '+' : ''}${bytes(count)}`

export const leaks: Row = async (lab) => {
  const tab = await lab.open({ name: 'letterfield', page: 'react', subject: 'churn', settings: { size: MOUNTS } })
  const describeInfo = async (): Promise<string> => {
    const { geometries, textures, programs } = await tab.count()
    return [geometries, textures, programs].join(', ')
  }
  const began = await describeInfo()
  const heaps: { all: number; data: number }[] = []
  for (let pass = 0; pass <= PASSES; pass++) {
    await tab.sample(lab.nextSeed())
    const { draws } = await tab.count()
    if (draws !== MOUNTS) throw new Error(`${MOUNTS} texts were mounted, but ${draws} were drawn.`)
    heaps.push({ all: await tab.heapBytes(), data: await dataBytes(tab.session) })
  }
  const ended = await describeInfo()
  const growths = (key: 'all' | 'data'): number[] => heaps.slice(1).map((heap, i) => heap[key] - heaps[i][key])
  const growth = median(growths('data'))
  return {
    figures: [
      {
        work: 'After 10,000 mounts and unmounts: geometries, textures, programs',
        ours: ended,
        beside: `before: ${began}`,
        result: ended === began ? 'the same' : 'not the same',
        target: 'the same',
        met: ended === began,
      },
      {
        work: 'The same: data on the heap',
        ours: bytes(heaps[PASSES].data),
        beside: `${PASSES} passes before: ${bytes(heaps[0].data)}`,
        result: `${signed(growth)} a pass`,
        target: `at most ${signed(HEAP_NOISE)}`,
        met: growth <= HEAP_NOISE,
      },
    ],
    notes: [
      `Each pass of 10,000 mounts and unmounts. Data: ${growths('data').map(signed).join(', ')}. ` +
        `The whole heap, with compiled code: ${growths('all').map(signed).join(', ')}.`,
    ],
  }
}
