import { bytes, duration, lead, type Row, whole, within } from '../figure.ts'
import { checkSameWork, race } from '../sampling.ts'
import { SAME_TEXT } from './drawing.ts'

export const moving: Row = async (lab) => {
  const work = 'CPU time of a frame, 10,000 labels that all move'
  const side = { subject: 'moving', settings: { size: 10_000 } }
  const sides = [
    { ...side, name: 'letterfield', page: 'labels' },
    { ...side, name: 'BatchedText', page: 'labels-troika' },
  ]
  const outcomes = await race(lab, sides, { warmUp: 6, timed: 11 })
  checkSameWork(outcomes, SAME_TEXT)
  const uploads = outcomes.map(({ name, values }) => `${name}: ${bytes(values.uploadedBytes)} uploaded.`)
  return { figures: [lead(work, outcomes[0], outcomes[1], 5, 'cpuMs')], notes: [[`${work}.`, ...uploads].join(' ')] }
}

export const declutter: Row = async (lab) => {
  const work = 'Placing 20,000 labels'
  const side = { subject: 'declutter', settings: { size: 20_000 } }
  const sides = [
    { ...side, name: 'letterfield', page: 'labels' },
    { ...side, name: "MapLibre's collision index", page: 'labels-maplibre' },
  ]
  const [ours, peer] = await race(lab, sides, { warmUp: 20, timed: 31 })
  checkSameWork([ours, peer], { shown: 0.01 })
  const { shown, slices, longestSliceMs } = ours.values
  const note = `${work}, of which ${whole(shown)} are shown. letterfield spreads it over ${slices} frames, and takes at most ${duration(longestSliceMs)} of one.`
  return { figures: [lead(work, ours, peer, 5)], notes: [note] }
}

export const picking: Row = async (lab) => {
  const side = { page: 'labels', subject: 'picking' }
  const sides = [
    { ...side, name: 'letterfield', settings: { size: 10_000, batched: true } },
    { ...side, name: 'testing each', settings: { size: 10_000, batched: false } },
  ]
  const [ours, each] = await race(lab, sides, { warmUp: 3, timed: 11 })
  checkSameWork([ours, each], { hits: 0 })
  return { figures: [within('A ray at a batch of 10,000 labels', ours, each, 0.1)] }
}
