import type { PictureName } from '../../pages/shared/pictures.ts'
import { type Figure, type Findings, type Row, times, within } from '../figure.ts'
import { type Lab, RASTERISERS } from '../lab.ts'
import { checkSameWork, type Outcome, race, ratioOf } from '../sampling.ts'
import type { Side } from '../tab.ts'
import { SAME_TEXT } from './drawing.ts'

interface Work {
  readonly name: PictureName
  readonly title: string
  /** The most that it may take of troika's time. Work with no target is for the notes. */
  readonly most?: number
  /** It has no effect, so a bare shader can draw it too. */
  readonly isPlain?: boolean
}

const WORK: readonly Work[] = [
  { name: 'page', title: 'a page of 13 px text', most: 0.7, isPlain: true },
  { name: 'labels', title: '300 batched labels', most: 0.7, isPlain: true },
  { name: 'headline', title: 'a 160 px headline', most: 0.8, isPlain: true },
  { name: 'outlinedLabels', title: '300 batched labels with outlines', most: 1 },
  { name: 'translucentPage', title: 'a page at half opacity' },
  { name: 'glowingHeadline', title: 'a headline with a glow' },
]
const ROUNDS = { warmUp: 2, timed: 9 }
/** How much further from the bare shader letterfield may be on WebGPU than on WebGLRenderer. */
const MOST_ON_WEBGPU = 1.3

const sideOf = (page: string, name: PictureName, subject = 'picture'): Side => ({
  name: page,
  page,
  subject,
  settings: { name },
})

async function raceSides(lab: Lab, sides: readonly Side[]): Promise<Outcome[]> {
  const outcomes = await race(lab, sides, ROUNDS)
  checkSameWork(outcomes, { ink: SAME_TEXT.ink })
  return outcomes
}

async function besideTroika(lab: Lab, rasteriser: string): Promise<Required<Findings>> {
  const figures: Figure[] = []
  const parts = [`A frame on ${rasteriser}, as a share of troika's time.`]
  for (const { name, title, most, isPlain } of WORK) {
    const pages = ['letterfield', 'troika', ...(isPlain ? ['bare-shader'] : [])]
    const [ours, troika, bare] = await raceSides(
      lab,
      pages.map((page) => sideOf(page, name)),
    )
    if (most) figures.push(within(`Drawing ${title}, on ${rasteriser}`, ours, troika, most))
    else parts.push(`letterfield, ${title}: ${times(ratioOf(ours, troika))}.`)
    if (bare) parts.push(`A bare shader, ${title}: ${times(ratioOf(bare, troika))}.`)
  }
  return { figures, notes: [parts.join(' ')] }
}

/** troika has no WebGPU, so the bare shader is the yardstick on both renderers. */
async function onWebGPU(lab: Lab, { name, title }: Work): Promise<Figure> {
  const classic = [sideOf('letterfield', name), sideOf('bare-shader', name)]
  const [ours, bare, oursOnWebGPU, bareOnWebGPU] = await raceSides(lab, [
    ...classic,
    sideOf('webgpu', name),
    sideOf('webgpu', name, 'barePicture'),
  ])
  const [onWebGL, there] = [ratioOf(ours, bare), ratioOf(oursOnWebGPU, bareOnWebGPU)]
  return {
    work: `Drawing ${title} on WebGPU, over a bare shader's time`,
    ours: times(there),
    beside: `on WebGLRenderer: ${times(onWebGL)}`,
    result: times(there / onWebGL),
    target: `at most ${times(MOST_ON_WEBGPU)}`,
    met: there / onWebGL <= MOST_ON_WEBGPU,
  }
}

export const frameCost: Row = async (lab) => {
  const figures: Figure[] = []
  const notes: string[] = []
  for (const rasteriser of RASTERISERS) {
    await lab.use(rasteriser)
    const found = await besideTroika(lab, rasteriser)
    figures.push(...found.figures)
    notes.push(...found.notes)
  }
  // Chromium's WebGPU has no other software rasteriser.
  await lab.use('SwiftShader')
  for (const work of WORK) if (work.isPlain) figures.push(await onWebGPU(lab, work))
  return { figures, notes }
}
