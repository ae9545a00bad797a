import { labels, seeded } from './inputs.ts'
import { countGlyphs, createLabels, type Kit, synced } from './kit.ts'
import { SIDE, Stage } from './stage.ts'
import type { Subject } from './subject.ts'

/** In pixels. */
export const MAP_FONT_SIZE = 12
export const MAP_MARGIN = 2

/** Names at random places of the stage, from the most important to the least. */
export function mapLabels(count: number): { text: string; x: number; y: number }[] {
  const random = seeded(-2)
  const coordinate = (): number => random(2e6) / 1e6 - 1
  return labels(seeded(-1), count).map((text) => ({ text, x: coordinate(), y: coordinate() }))
}

/** Where a run's camera stands, in the stage's units, and how far it is zoomed in. All labels stay near the screen. */
export function mapView(seed: number): { x: number; y: number; zoom: number } {
  const random = seeded(seed)
  return { x: (random(40) - 20) / SIDE, y: (random(40) - 20) / SIDE, zoom: 1 + random(100) / 1000 }
}

/** A batch whose members all move on each of a run's frames. */
export async function movingLabels(kit: Kit, { size }: { size: number }): Promise<Subject> {
  const stage = new Stage()
  await kit.preload()
  const { batch, members } = createLabels(kit, labels(seeded(-1), size))
  stage.scene.add(batch)
  await synced(batch)
  const homes = members.map(({ position }) => position.clone())
  let phase = 0
  return {
    prepare(seed) {
      phase = seed % 1000
      // The rasteriser would hold up the next frame.
      stage.meter.withholdsDraws = true
    },
    run() {
      members.forEach(({ position }, i) => {
        position.set(homes[i].x + Math.sin(phase + i) / 500, homes[i].y + Math.cos(phase + i) / 500, 0)
      })
      stage.render()
    },
    finish: () => stage.finish(),
    count() {
      stage.meter.withholdsDraws = false
      stage.render()
      return { glyphs: countGlyphs(members), ...stage.ink() }
    },
  }
}
