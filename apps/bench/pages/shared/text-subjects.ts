import { labels, seeded } from './inputs.ts'
import { type AnyText, countGlyphs, createLabels, createText, type Kit, synced } from './kit.ts'
import { PROSE } from './prose.ts'
import { createPicture, drawnFrames, type PictureName } from './pictures.ts'
import { Stage } from './stage.ts'
import type { Subject } from './subject.ts'
import { countTypedArrays } from './typed-array-count.ts'

interface Work {
  /** Characters, labels or frames. */
  size: number
}

async function paragraph(kit: Kit, { size, source }: Work & { source: keyof typeof PROSE }): Promise<Subject> {
  const stage = new Stage()
  const { font, characters, passage } = await PROSE[source]()
  await kit.preload(font, characters)
  // troika breaks Japanese nowhere else.
  const overflowWrap = source === 'japanese' ? 'break-word' : 'normal'
  const mesh = createText(kit, { font, fontSize: source === 'japanese' ? 0.016 : 0.022, maxWidth: 1.95, overflowWrap })
  stage.scene.add(mesh)
  let content: object
  let syncedMs: number
  return {
    prepare: (seed) => (content = passage(seed, size)),
    async run() {
      const start = performance.now()
      await synced(Object.assign(mesh, content))
      syncedMs = performance.now() - start
      stage.render()
    },
    finish: () => ({ syncedMs, ...stage.finish() }),
    count: () => ({ glyphs: countGlyphs([mesh]), ...stage.ink() }),
  }
}

/** A long text of many paragraphs. A run gives it a new passage, or appends `words` to it, a frame for each. */
async function stream(kit: Kit, { size, words }: Work & { words: number }): Promise<Subject> {
  const stage = new Stage()
  const { characters, passage } = await PROSE.chapters()
  await kit.preload(undefined, characters)
  const mesh = createText(kit, { fontSize: 0.022, maxWidth: 1.95 })
  stage.scene.add(mesh)
  // The rasteriser would hold up the next frame of a run.
  stage.meter.withholdsDraws = true
  const show = async (text: string): Promise<void> => {
    await synced(Object.assign(mesh, { text }))
    stage.render()
  }
  let text: string
  let additions: string[]
  return {
    repeats: Math.max(words, 1),
    async prepare(seed) {
      text = passage(seed, size).text
      const following = passage(seed + 1, size).text.match(/\s\S+/g) ?? []
      additions = words > 0 ? following.slice(0, words) : ['']
      if (words > 0) await show(text)
      stage.finish()
    },
    async run() {
      for (const addition of additions) {
        text += addition
        await show(text)
      }
    },
    finish: () => ({ uploadedBytes: stage.finish().uploadedBytes / additions.length }),
    count: () => ({ glyphs: countGlyphs([mesh]) }),
  }
}

async function stageLabels(kit: Kit, size: number): Promise<{ stage: Stage } & ReturnType<typeof createLabels>> {
  const stage = new Stage()
  await kit.preload()
  const { batch, members } = createLabels(kit, labels(seeded(-1), size))
  stage.scene.add(batch)
  await synced(batch)
  stage.render()
  stage.finish()
  return { stage, batch, members }
}

async function relabel(kit: Kit, { size }: Work): Promise<Subject> {
  const { stage, batch, members } = await stageLabels(kit, size)
  let texts: string[]
  return {
    prepare: (seed) => (texts = labels(seeded(seed), size)),
    async run() {
      for (let i = 0; i < size; i++) members[i].text = texts[i]
      await synced(batch)
      stage.render()
    },
    finish: () => stage.finish(),
    count: () => ({ glyphs: countGlyphs(members), ...stage.ink() }),
  }
}

async function stillFrame(kit: Kit, { size }: Work): Promise<Subject> {
  const { stage, members } = await stageLabels(kit, size)
  return {
    prepare: (seed) => (stage.camera.position.x = seeded(seed)(100) / 10_000),
    run: () => stage.render(),
    finish: () => stage.finish(),
    count: () => ({ glyphs: countGlyphs(members), ...stage.ink() }),
  }
}

/** From an empty stage to a drawn batch. It runs once. */
function firstLabels(kit: Kit, { size }: Work): Subject {
  const stage = new Stage()
  stage.render()
  let texts: string[]
  let members: AnyText[]
  return {
    prepare: (seed) => (texts = labels(seeded(seed), size)),
    async run() {
      await kit.preload()
      const made = createLabels(kit, texts)
      members = made.members
      stage.scene.add(made.batch)
      await synced(made.batch)
      stage.render()
    },
    finish: () => stage.finish(),
    count: () => ({ glyphs: countGlyphs(members), ...stage.ink() }),
  }
}

/** A number that changes on each of `size` frames, by itself or among other labels in a batch. */
async function counter(kit: Kit, { size, batched }: Work & { batched: boolean }): Promise<Subject> {
  const tally = countTypedArrays()
  const stage = new Stage()
  await kit.preload()
  const { batch, members } = createLabels(kit, labels(seeded(-1), batched ? 8 : 0))
  const mesh = members[3] ?? createText(kit, { fontSize: 0.1 })
  const root = batched ? batch : mesh
  stage.scene.add(root)
  let texts: string[]
  return {
    prepare(seed) {
      const random = seeded(seed)
      // troika never calls back for an unchanged text, so odd and even numbers take turns.
      texts = Array.from({ length: size }, (_, i) => String(random(10 ** random(6)) * 10 + (i % 2) + 2 * random(5)))
      tally.made = 0
    },
    async run() {
      for (const text of texts) {
        mesh.text = text
        await synced(root)
        stage.render()
      }
    },
    finish: () => ({ typedArrays: tally.made, ...stage.finish() }),
    count: () => ({ glyphs: countGlyphs([mesh]), ...stage.ink() }),
  }
}

/** A picture in which nothing changes. */
async function picture(kit: Kit, { name }: { name: PictureName }): Promise<Subject> {
  const stage = new Stage()
  stage.scene.add(await createPicture(kit, name))
  return drawnFrames(stage)
}

/** The work that letterfield and troika both do, through the same calls. */
export function textSubjects<Settings>(
  kitFor: (settings: Settings) => Kit,
): Record<string, (settings: never) => Subject | Promise<Subject>> {
  const subjects = Object.entries({ paragraph, stream, relabel, stillFrame, firstLabels, counter, picture })
  return Object.fromEntries(
    subjects.map(([name, open]) => [name, (settings: never) => open(kitFor(settings), settings)]),
  )
}
