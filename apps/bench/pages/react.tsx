import { Text as DreiText } from '@react-three/drei'
import { createRoot } from '@react-three/fiber'
import { Text } from 'letterfield'
import { type ComponentType, type ReactNode, Suspense, useEffect } from 'react'
import { LATIN_FONT } from './shared/fonts.ts'
import { CHARACTERS, labelPlace, labels, seeded } from './shared/inputs.ts'
import { type AnyText, countGlyphs } from './shared/kit.ts'
import { Stage } from './shared/stage.ts'
import { offer, type Subject } from './shared/subject.ts'

type AnyTextComponent = ComponentType<{
  font: string
  fontSize: number
  position: [number, number, number]
  onSync?(text: AnyText): void
  children: string
}>

function Committed({ onCommit }: { onCommit: () => void }): null {
  useEffect(onCommit, [onCommit])
  return null
}

/** Returns a function that replaces the texts on a stage, and resolves once all are complete. It draws nothing. */
async function openRoot(
  stage: Stage,
  Label: AnyTextComponent,
  fixture?: ReactNode,
): Promise<(texts: string[]) => Promise<AnyText[]>> {
  const { renderer, scene, camera } = stage
  const { width, height } = renderer.domElement
  const root = await createRoot(renderer.domElement).configure({
    gl: renderer,
    scene,
    camera: Object.assign(camera, { manual: true }),
    size: { width, height, top: 0, left: 0 },
    dpr: 1,
    flat: true,
    frameloop: 'never',
  })
  let generation = 0
  return (texts) =>
    new Promise((resolve) => {
      const complete = new Set<AnyText>()
      const check = (): void => void (complete.size === texts.length && resolve([...complete]))
      const onSync = (text: AnyText): void => (complete.add(text), check())
      generation++
      root.render(
        <Suspense>
          {fixture}
          {texts.map((text, index) => {
            const { x, y, fontSize } = labelPlace(index, texts.length)
            return (
              <Label key={`${generation} ${index}`} font={LATIN_FONT} {...{ fontSize, onSync }} position={[x, y, 0]}>
                {text}
              </Label>
            )
          })}
          <Committed onCommit={check} />
        </Suspense>,
      )
    })
}

/** Lets fiber dispose of what was unmounted, which it does when the scheduler is idle. */
const idle = (): Promise<unknown> => new Promise((done) => setTimeout(done, 30))

function mounting(Label: AnyTextComponent) {
  return async ({ size }: { size: number }): Promise<Subject> => {
    const stage = new Stage()
    // One text stays mounted, as in a running app, so that both sides keep their glyphs and their shader.
    const heading = (
      <Label font={LATIN_FONT} fontSize={0.01} position={[0, 0, 0]}>
        {CHARACTERS}
      </Label>
    )
    const show = await openRoot(stage, Label, heading)
    let texts: string[]
    let meshes: AnyText[]
    return {
      async prepare(seed) {
        await show([])
        await idle()
        texts = labels(seeded(seed), size)
      },
      async run() {
        meshes = await show(texts)
        // With this many draw calls, the rasteriser would start on the first and hold up the rest.
        stage.meter.withholdsDraws = true
        stage.render()
      },
      finish() {
        stage.meter.withholdsDraws = false
        stage.render()
        return stage.finish()
      },
      count: () => ({ glyphs: countGlyphs(meshes), ...stage.ink() }),
    }
  }
}

/** Mounts, draws and unmounts `size` texts, 250 at a time. */
async function churn({ size }: { size: number }): Promise<Subject> {
  const stage = new Stage()
  const show = await openRoot(stage, Text)
  let random = seeded(0)
  let draws = 0
  return {
    prepare(seed) {
      random = seeded(seed)
      draws = 0
    },
    async run() {
      for (let mounted = 0; mounted < size; mounted += 250) {
        await show(labels(random, 250))
        stage.render()
        draws += stage.finish().draws
      }
      // React keeps the tree before the last.
      for (let i = 0; i < 2; i++) await show([])
      await idle()
      stage.render()
    },
    count() {
      const { memory, programs } = stage.renderer.info
      return { draws, geometries: memory.geometries, textures: memory.textures, programs: programs?.length ?? 0 }
    },
  }
}

offer({ letterfield: mounting(Text), drei: mounting(DreiText), churn })
