import type { Camera, Object3D } from 'three'
import { labelPlace, labels, seeded, TEXTS } from './inputs.ts'
import { createText, type Kit, synced } from './kit.ts'
import { PIXEL } from './stage.ts'
import type { Counts, Subject } from './subject.ts'

/** One text of a picture, centred on a point. Lengths are the stage's units. */
export interface PictureText {
  readonly text: string
  readonly x: number
  readonly y: number
  readonly fontSize: number
  readonly maxWidth: number
}

/** What is drawn on every frame of a row. */
export interface Picture {
  readonly texts: readonly PictureText[]
  /** Properties that letterfield and troika share. */
  readonly effects?: object
}

const LABELS = 300
const FRAMES = 3

function page(): PictureText[] {
  return [{ text: TEXTS.prose(seeded(-1), 10_000), x: 0, y: 0, fontSize: 13 * PIXEL, maxWidth: 1.95 }]
}

function headline(): PictureText[] {
  return [{ text: 'Frames worth drawing', x: 0, y: 0, fontSize: 160 * PIXEL, maxWidth: 1.5 }]
}

function spreadLabels(): PictureText[] {
  return labels(seeded(-1), LABELS).map((text, index) => {
    return { ...labelPlace(index, LABELS), text, fontSize: 16 * PIXEL, maxWidth: Infinity }
  })
}

export const PICTURES = {
  page: (): Picture => ({ texts: page() }),
  labels: (): Picture => ({ texts: spreadLabels() }),
  headline: (): Picture => ({ texts: headline() }),
  outlinedLabels: (): Picture => ({ texts: spreadLabels(), effects: { outlineWidth: '10%', outlineColor: 'blue' } }),
  translucentPage: (): Picture => ({ texts: page(), effects: { fillOpacity: 0.5 } }),
  glowingHeadline: (): Picture => ({ texts: headline(), effects: { outlineBlur: '20%', outlineColor: 'blue' } }),
}

export type PictureName = keyof typeof PICTURES

/** A picture that is ready to draw. Several texts are one batch. */
export async function createPicture(kit: Omit<Kit, 'preload'>, name: PictureName): Promise<Object3D> {
  const { texts, effects } = PICTURES[name]()
  const members = texts.map(({ x, y, ...properties }) => {
    const member = createText(kit, { ...properties, ...effects })
    member.position.set(x, y, 0)
    return member
  })
  const root = members.length > 1 ? kit.createBatch().add(...members) : members[0]
  await synced(root)
  return root
}

/** What a picture is drawn on, by either renderer. */
interface Drawing {
  readonly camera: Camera
  render(): void
  /** Waits until the pixels can be read. */
  finish(): unknown
  ink(): Counts | Promise<Counts>
}

/** Draws a stage that is set, each time until its pixels can be read. The camera moves by under a pixel between runs. */
export function drawnFrames(stage: Drawing): Subject {
  return {
    repeats: FRAMES,
    prepare(seed) {
      stage.camera.position.x = (seeded(seed)(100) / 100) * PIXEL
    },
    async run() {
      for (let frame = 0; frame < FRAMES; frame++) {
        stage.render()
        await stage.finish()
      }
    },
    count: () => stage.ink(),
  }
}
