// A renderer's limit binds every later text, so these tests have a file to themselves and run in order.
import { FONTS } from '@letterfield/testing/fonts'
import { freshIdeographs } from '@letterfield/testing/ideographs'
import { Stage } from '@letterfield/testing/stage'
import { synced, textAt } from '@letterfield/testing/text'
import { BatchedTextMesh, loadFont } from 'letterfield/three'
import { beforeAll, expect, test, vi } from 'vitest'
import { sharedResources } from './text-resources.ts'

let stage, font, fresh

beforeAll(async () => {
  stage = await Stage.open('WebGLRenderer', 400, 200)
  stage.renderer.capabilities.maxTextureSize = 1024
  font = await loadFont(FONTS.japanese)
  fresh = freshIdeographs(font.font.outlines())
})

const cellsOf = (mesh) => mesh.textState.content.records.cells
const countBlank = (mesh) => cellsOf(mesh).filter(({ images }) => !images.field).length

test('texts that were synced before the limit was known get their glyphs again, coarser, and say when', async () => {
  const texts = [await textAt(0, 20, { text: fresh(200), font }), await textAt(0, 40, { text: fresh(200), font })]
  const changed = new Set()
  for (const text of texts) text.addEventListener('change', () => changed.add(text))
  stage.show(texts[0], new BatchedTextMesh().add(texts[1]))
  expect(texts.map(countBlank)).not.toContain(0)
  await Promise.all(texts.map(synced))
  expect([texts.map(countBlank), changed.size]).toEqual([[0, 0], 2])
  stage.scene.clear()
  for (const text of texts) text.dispose()
})

test('a member that had no room to be refined is, once there is', async () => {
  const { atlas } = sharedResources()
  const filler = await textAt(0, 20, { text: fresh(350), font })
  const member = await textAt(0, 160, { text: fresh(1), font, fontSize: 150 })
  stage.show(new BatchedTextMesh().add(member))
  expect(cellsOf(member)[0].resolution).toBe(40)
  filler.dispose()
  await vi.waitUntil(() => atlas.hasRoomToRefine && !atlas.needsRepacking, 30_000)
  stage.draw()
  await synced(member)
  expect(cellsOf(member)[0].resolution).toBe(Infinity)
})
