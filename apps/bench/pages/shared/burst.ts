import { HAN_FONT, INTER_FONT } from './fonts.ts'
import { pick, seeded, TEXTS } from './inputs.ts'
import { countGlyphs, createText, type Kit, synced } from './kit.ts'
import { Stage } from './stage.ts'
import type { Subject } from './subject.ts'

/** One change that needs new glyphs or a new font. */
export interface Burst {
  kind: keyof typeof BURSTS
  size: number
  /** What the characters are picked from. */
  characters: string[]
  /** The font that `'font'` loads. Default: that of the ideographs, as a TTF. */
  font?: string
}

/** The properties of the text before the change and after it. `text` is `size` different characters. */
type Change = (text: string, burst: Burst, seed: number) => [before: object, after: object]

const BURSTS = {
  ideographs: (text) => [{ font: HAN_FONT, text: 'Ready' }, { text }],
  // troika calls back only after a new layout, so the text changes too.
  outline: (text) => [
    { font: HAN_FONT, text },
    { text: `${text} `, outlineWidth: '10%' },
  ],
  emoji: (text) => [{ text: 'Ready' }, { text }],
  font: (text, { font = HAN_FONT }) => [{ text: 'Ready' }, { font, text }],
  paragraph: (_, { size }, seed) => [{ text: 'Ready' }, { font: INTER_FONT, text: TEXTS.prose(seeded(seed), size) }],
} satisfies Record<string, Change>

/** 16 px on the stage. */
const READING_SIZE = 1 / 32
const FRAMES_AFTER = 3

const nextFrame = (): Promise<unknown> => new Promise(requestAnimationFrame)

/** Makes one change to a text on screen, and draws every frame until it is complete. It runs once in a page. */
export function burst(kit: Kit, settings: Burst): Subject {
  const stage = new Stage()
  // troika then makes its glyphs in workers. On the GPU, a software rasteriser would take minutes.
  const style = { fontSize: READING_SIZE, maxWidth: 1.95, overflowWrap: 'break-word', gpuAccelerateSDF: false }
  const mesh = createText(kit, style)
  stage.scene.add(mesh)
  let change: object
  return {
    async prepare(seed) {
      const text = pick(seeded(seed), settings.characters, Math.min(settings.size, settings.characters.length)).join('')
      const [before, after] = (BURSTS[settings.kind] as Change)(text, settings, seed)
      change = after
      await synced(Object.assign(mesh, before))
      stage.render()
      stage.finish()
    },
    async run() {
      // A software rasteriser would hold up the frames.
      stage.meter.withholdsDraws = true
      let isComplete = false
      Object.assign(mesh, change).sync((error?: Error) => {
        if (error) throw error
        isComplete = true
      })
      for (let framesLeft = FRAMES_AFTER; framesLeft > 0; framesLeft -= Number(isComplete)) {
        await nextFrame()
        stage.render()
      }
      stage.meter.withholdsDraws = false
    },
    finish() {
      stage.render()
      return stage.finish()
    },
    count: () => ({ glyphs: countGlyphs([mesh]), ...stage.ink() }),
  }
}
