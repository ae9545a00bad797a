import hebrewFont from '@expo-google-fonts/noto-sans-hebrew/400Regular/NotoSansHebrew_400Regular.ttf?url'
import { BatchedTextMesh, loadFont, TextMesh } from 'letterfield/three'
import { AWKWARD } from './shared/awkward-inputs.ts'
import { type Burst, burst } from './shared/burst.ts'
import { fontCycles } from './shared/font-cycles.ts'
import { LATIN_FONT } from './shared/fonts.ts'
import { CHARACTERS, labels, seeded, TEXTS } from './shared/inputs.ts'
import { type AnyText, countGlyphs, createLabels, createText, type Kit, synced } from './shared/kit.ts'
import { offer, type Subject } from './shared/subject.ts'
import { textSubjects } from './shared/text-subjects.ts'

const kit: Kit = {
  preload: (font = LATIN_FONT, characters = CHARACTERS) => loadFont(font, { characters }),
  createText: () => new TextMesh(),
  createBatch: () => new BatchedTextMesh(),
}

interface Growth {
  size: number
  repeats: number
}

const countInked = (texts: string[]): number => texts.join('').replaceAll(' ', '').length

/** One text of some kind, laid out and written for the GPU. */
async function longText({ kind, size, repeats }: Growth & { kind: keyof typeof TEXTS }): Promise<Subject> {
  const font = kind === 'mixed' ? [LATIN_FONT, hebrewFont] : LATIN_FONT
  const mesh = createText(kit, { font, fontSize: 1, maxWidth: 40, overflowWrap: 'break-word' })
  // Short texts make the glyphs and compile the code, which would otherwise count as the long text's memory.
  for (let seed = -300; seed < 0; seed++) await synced(Object.assign(mesh, { text: TEXTS[kind](seeded(seed), 200) }))
  // A text that has been measured keeps its layout, which would otherwise be collected before it could be counted.
  void (mesh as TextMesh).textRenderInfo?.lines
  let texts: string[]
  return {
    repeats,
    prepare(seed) {
      const random = seeded(seed)
      texts = Array.from({ length: repeats }, () => TEXTS[kind](random, size))
    },
    async run() {
      for (const text of texts) await synced(Object.assign(mesh, { text }))
    },
    finish: () => ((texts = texts.slice(-1)), {}),
    count: () => ({ glyphs: countGlyphs([mesh]), expected: countInked(texts) }),
  }
}

/** The same for an awkward input. */
async function awkwardText({ kind, size, repeats }: Growth & { kind: keyof typeof AWKWARD }): Promise<Subject> {
  const mesh = new TextMesh({ font: LATIN_FONT })
  await synced(Object.assign(mesh, AWKWARD[kind](seeded(-1), 200)))
  let inputs: { text: string }[]
  return {
    repeats,
    prepare(seed) {
      const random = seeded(seed)
      inputs = Array.from({ length: repeats }, () => AWKWARD[kind](random, size))
    },
    async run() {
      for (const input of inputs) await synced(Object.assign(mesh, input))
    },
    count: () => ({ unplaced: inputs[repeats - 1].text.length - (mesh.textRenderInfo?.lines.at(-1)?.end ?? 0) }),
  }
}

/** A batch of labels, built from nothing. */
async function manyLabels({ size }: Growth): Promise<Subject> {
  await kit.preload()
  let texts = labels(seeded(-1), 300)
  let made: { batch: { dispose(): void }; members: AnyText[] } | undefined
  const run = (): Promise<unknown> => {
    const { batch } = (made = createLabels(kit, texts))
    return synced(batch)
  }
  const drop = (): void => void (made = void made?.batch.dispose())
  await run()
  drop()
  return {
    prepare(seed) {
      drop()
      texts = labels(seeded(seed), size)
    },
    run,
    count: () => ({ glyphs: countGlyphs(made?.members.slice(-1000) ?? []), expected: countInked(texts.slice(-1000)) }),
  }
}

offer({
  ...textSubjects(() => kit),
  longText,
  awkwardText,
  manyLabels,
  burst: (settings: Burst) => burst(kit, settings),
  fontCycles,
})
