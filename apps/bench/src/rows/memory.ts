import { bytes, type Figure, lead, type Row, whole } from '../figure.ts'
import { checkSameWork, openAll, type Outcome } from '../sampling.ts'
import { besideTroika, SAME_TEXT } from './drawing.ts'

export const memory: Row = async (lab) => {
  const seed = lab.nextSeed()
  const outcomes: Outcome[] = []
  for (const side of besideTroika('firstLabels', { size: 10_000 }, 'BatchedText').slice(0, 2)) {
    const tab = await lab.open(side)
    const before = await tab.heapBytes()
    const { heldBytes } = await tab.sample(seed)
    const heap = (await tab.heapBytes()) - before
    outcomes.push({ name: side.name, values: { heap, heldBytes, all: heap + heldBytes, ...(await tab.count()) } })
  }
  checkSameWork(outcomes, SAME_TEXT)
  const work = 'Heap and GPU memory, 10,000 batched labels'
  const parts = outcomes.map(
    ({ name, values }) => `${name}: heap ${bytes(values.heap)}, GPU ${bytes(values.heldBytes)}.`,
  )
  return { figures: [lead(work, outcomes[0], outcomes[1], 1, 'all', bytes)], notes: [[`${work}.`, ...parts].join(' ')] }
}

const FRAMES = 300

export const counter: Row = async (lab) => {
  const figures: Figure[] = []
  for (const batched of [false, true]) {
    const tabs = await openAll(lab, besideTroika('counter', { size: FRAMES, batched }).slice(0, 2))
    const seeds = [lab.nextSeed(), lab.nextSeed()]
    const outcomes: Outcome[] = []
    for (const tab of tabs) {
      await tab.sample(seeds[0])
      outcomes.push({ name: tab.side.name, values: { ...(await tab.sample(seeds[1])), ...(await tab.count()) } })
    }
    checkSameWork(outcomes, { ...SAME_TEXT, draws: 0 })
    const [ours, peer] = outcomes.map(({ values }) => values)
    // troika shows that the meters see allocations.
    if (peer.typedArrays === 0 || peer.buffersCreated === 0) throw new Error('The meters counted nothing for troika.')
    const show = ({ typedArrays, buffersCreated }: typeof ours): string =>
      `${whole(typedArrays)} and ${whole(buffersCreated)}`
    figures.push({
      work: `New typed arrays and GPU buffers in ${FRAMES} frames of a counter${batched ? ' in a batch' : ''}`,
      ours: show(ours),
      beside: `troika: ${show(peer)}`,
      result: whole(ours.typedArrays + ours.buffersCreated),
      target: 'none',
      met: ours.typedArrays + ours.buffersCreated === 0,
    })
  }
  return { figures }
}
