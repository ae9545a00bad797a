import { BatchedTextMesh, loadFont, TextMesh } from 'letterfield/three'
import { Group, type Object3D, Raycaster, Vector2 } from 'three'
import { LATIN_FONT } from './shared/fonts.ts'
import { CHARACTERS, seeded } from './shared/inputs.ts'
import type { Kit } from './shared/kit.ts'
import { MAP_FONT_SIZE, MAP_MARGIN, mapLabels, mapView, movingLabels } from './shared/map-labels.ts'
import { Stage } from './shared/stage.ts'
import { offer, type Subject } from './shared/subject.ts'

const RAYS = 20

const kit: Kit = {
  preload: () => loadFont(LATIN_FONT, { characters: CHARACTERS }),
  createText: () => new TextMesh(),
  createBatch: () => new BatchedTextMesh(),
}

async function stageMap(root: Object3D, size: number): Promise<{ stage: Stage; members: TextMesh[] }> {
  await kit.preload()
  const style = { font: LATIN_FONT, fontSize: MAP_FONT_SIZE, billboard: true, sizeAttenuation: false }
  const members = mapLabels(size).map(({ text, x, y }, rank) => {
    return new TextMesh({ ...style, text, priority: -rank }).translateX(x).translateY(y)
  })
  // An app's labels come in no order.
  const random = seeded(-3)
  const shuffled = members.map((member) => ({ member, key: random(1e9) })).sort((a, b) => a.key - b.key)
  for (const { member } of shuffled) root.add(member)
  const stage = new Stage()
  stage.meter.withholdsDraws = true
  stage.scene.add(root)
  return { stage, members }
}

/** One round of placing for a new view, through all its slices, with none of the frames' other work. */
async function declutter({ size }: { size: number }): Promise<Subject> {
  const batch = new BatchedTextMesh()
  batch.declutter = { margin: MAP_MARGIN, fadeDuration: 0 }
  const { stage, members } = await stageMap(batch, size)
  const { scene, camera, renderer } = stage
  await new Promise((placed) => {
    batch.addEventListener('placement', placed)
    batch.addEventListener('change', function draw() {
      if (!members[0].isShown) stage.render()
    })
    stage.render()
  })
  let slices: number[]
  return {
    prepare(seed) {
      const { x, y, zoom } = mapView(seed)
      camera.position.set(x, y, 0)
      Object.assign(camera, { zoom }).updateProjectionMatrix()
      camera.updateMatrixWorld()
      slices = []
    },
    run() {
      do {
        const start = performance.now()
        scene.updateMatrixWorld()
        batch.placeLabels(renderer, scene, camera)
        slices.push(performance.now() - start)
      } while (batch.placer?.isPlacing)
    },
    finish: () => ({ slices: slices.length, longestSliceMs: Math.max(...slices) }),
    count: () => ({ shown: members.filter(({ isShown }) => isShown).length }),
  }
}

/** Rays at labels in a batch, or at the same labels in a group, where each is tested. */
async function picking({ size, batched }: { size: number; batched: boolean }): Promise<Subject> {
  const root = batched ? new BatchedTextMesh() : new Group()
  const { stage } = await stageMap(root, size)
  stage.render()
  const raycaster = new Raycaster()
  let pointers: Vector2[]
  let hits: number
  return {
    repeats: RAYS,
    prepare(seed) {
      const random = seeded(seed)
      pointers = Array.from({ length: RAYS }, () => new Vector2(random(2000) / 1000 - 1, random(2000) / 1000 - 1))
      hits = 0
    },
    run() {
      for (const pointer of pointers) {
        raycaster.setFromCamera(pointer, stage.camera)
        hits += raycaster.intersectObject(root).length
      }
    },
    count: () => ({ hits }),
  }
}

offer({ moving: (settings: { size: number }) => movingLabels(kit, settings), declutter, picking })
