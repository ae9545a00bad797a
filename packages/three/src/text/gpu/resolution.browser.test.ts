// The tests follow one atlas as it fills and empties, so they have a file to themselves and run in order.
import { browserFont, FONTS } from '@letterfield/testing/fonts'
import { freshIdeographs } from '@letterfield/testing/ideographs'
import { errorOverInk, paintFinely } from '@letterfield/testing/picture'
import { BACKENDS, Stage } from '@letterfield/testing/stage'
import { synced, textAt } from '@letterfield/testing/text'
import { BatchedTextMesh, clearFont, loadFont, TextMesh } from 'letterfield/three'
import { Group, PerspectiveCamera } from 'three'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { enableNodes } from '../shaders/extend-material.tsl.ts'
import { sharedResources } from './text-resources.ts'

const [WIDTH, HEIGHT] = [800, 200]
const MEGABYTE = 1e6
const LONG = { timeout: 300_000 }
const stages = {}
let stage, font, family, fresh, page

beforeAll(async () => {
  enableNodes()
  for (const backend of BACKENDS) stages[backend] = await Stage.open(backend, WIDTH, HEIGHT)
  stage = stages.WebGLRenderer
  font = await loadFont(FONTS.japanese)
  family = await browserFont(FONTS.japanese)
  fresh = freshIdeographs(font.font.outlines())
})

async function label(text, fontSize, properties) {
  const mesh = await textAt(0, 160, { text, font, fontSize, ...properties })
  onTestFinished(() => mesh.dispose())
  return mesh
}

/** How far a picture is from Chromium's own text, at the place of a label. */
function errorOf(picture, text, size, fontFamily = family) {
  const expected = paintFinely(WIDTH, HEIGHT, (context) => {
    context.scale(1 / 8, 1 / 8)
    Object.assign(context, {
      font: `${size * 8}px ${fontFamily}`,
      fillStyle: 'white',
      textRendering: 'geometricPrecision',
    })
    context.fillText(text, 0, 160 * 8)
  })
  return errorOverInk(picture, expected)
}

function textureBytes() {
  const { atlas, heap } = sharedResources()
  return atlas.texels.data.byteLength + heap.texels.data.byteLength
}

const resolutionOf = (mesh) => mesh.textState.content.records.resolution

test('a burst that has never been drawn is sharp in its first frame', async () => {
  const text = fresh(150)
  const mesh = await label(text, 150)
  mesh.position.x = -150 * 145
  expect(errorOf(stage.show(mesh), text.slice(-5), 150)).toBeLessThan(0.01)
})

test('2,000 ideographs at reading size take under 32 MB, and are whole on every renderer', LONG, async () => {
  const text = fresh(2000)
  page = new TextMesh({ text, font, fontSize: 16, anchorX: 'left', anchorY: 'top-baseline' })
  page.position.set(-16 * 1950, -160, 0)
  let isComplete = false
  page.sync(() => (isComplete = true))
  // Each renderer gets the atlas in pieces, as it grows.
  while (!isComplete) {
    await new Promise((resolve) => setTimeout(resolve, 30))
    for (const backend of BACKENDS) stages[backend].show(page)
  }
  expect(textureBytes()).toBeLessThan(32 * MEGABYTE)
  for (const first of [0, 600, 1300, 1950]) {
    page.position.x = -16 * first
    const shown = text.slice(first, first + 50)
    for (const backend of BACKENDS) expect(errorOf(stages[backend].show(page), shown, 16)).toBeLessThan(0.05)
  }
})

test('so do 2,000 others in their place, which are made before they are drawn', LONG, async () => {
  page.text = fresh(2000)
  await synced(page)
  expect(textureBytes()).toBeLessThan(32 * MEGABYTE)
})

const countRefined = (mesh) => mesh.textState.content.records.cells.filter((cell) => cell.resolution > 40).length

test('a page that is large for one frame refines little of itself', async () => {
  const before = countRefined(page)
  page.position.set(-80 * 1000, -160, 0)
  page.scale.setScalar(5)
  stage.show(page)
  page.scale.setScalar(1)
  stage.draw()
  await synced(page)
  // Ten are in view, and some beside them.
  expect(countRefined(page) - before).toBeLessThan(20)
})

test('a zoom into a page refines the ideographs in view, and not the rest', async () => {
  const before = countRefined(page)
  page.scale.setScalar(150 / 16)
  for (const first of [1995, 1500]) {
    page.position.x = -150 * first
    stage.show(page)
    await synced(page)
    expect(errorOf(stage.draw(), page.text.slice(first, first + 6), 150)).toBeLessThan(0.0075)
  }
  expect(countRefined(page) - before).toBeLessThan(30)
  page.scale.setScalar(1)
})

test.each([
  [24, 0.03],
  [56, 0.02],
  [64, 0.02],
])('new ideographs at %i px are within %f of Chromium in their first frame', async (size, bound) => {
  const text = fresh(12)
  expect(errorOf(stage.show(await label(text, size)), text, size)).toBeLessThan(bound)
})

/** A coarse field is past this bound at this size. */
const LARGE = { size: 150, bound: 0.0075 }

describe.each([
  ['a single text', Group],
  ['a member of a batch', BatchedTextMesh],
])('%s', (_, Parent) => {
  test.each(BACKENDS)('is refined in the frame in which it grows, on %s', async (backend) => {
    const text = fresh(5)
    const mesh = await label(text, LARGE.size / 10)
    stages[backend].show(new Parent().add(mesh))
    expect(resolutionOf(mesh)).toBe(40)
    mesh.scale.setScalar(10)
    expect(errorOf(stages[backend].draw(), text, LARGE.size)).toBeLessThan(LARGE.bound)
    expect(resolutionOf(mesh)).toBe(Infinity)
  })

  test('is refined in steps as a camera comes near, and not while it is out of sight', async () => {
    const [seen, unseen] = [await label(fresh(2), 1), await label(fresh(2), 1)]
    seen.position.set(0, 0, 0)
    unseen.position.set(1000, 0, 0)
    // At a distance of 1, a unit is 100 px.
    const camera = new PerspectiveCamera(90, WIDTH / HEIGHT, 0.1, 100)
    stage.scene.clear().add(new Parent().add(seen, unseen))
    const resolutions = [100 / 39, 100 / 50, 100 / 60].map((distance) => {
      camera.position.z = distance
      stage.draw(camera)
      return resolutionOf(seen)
    })
    expect(resolutions).toEqual([40, 56, Infinity])
    expect(resolutionOf(unseen)).toBe(40)
  })

  test('that is on screen gets its glyphs before an earlier one that is not', async () => {
    const texts = [10_000, 0].map((x) => new TextMesh({ text: fresh(100), font, fontSize: 8 }).translateX(x))
    onTestFinished(() => texts.forEach((text) => text.dispose()))
    const order = []
    const complete = texts.map((text, index) => synced(text).then(() => order.push(index)))
    stage.show(new Parent().add(...texts))
    await Promise.all(complete)
    expect(order).toEqual([1, 0])
  })
})

test('the last of many members is refined after one frame, with no more to come', async () => {
  const [common, rare] = [fresh(1), fresh(1)]
  const members = await Promise.all(Array.from({ length: 400 }, (_, i) => label(i < 399 ? common : rare, 10)))
  const batch = new BatchedTextMesh().add(...members)
  stage.show(batch)
  batch.scale.setScalar(10)
  batch.position.y = 1500
  const changed = new Promise((resolve) => members[399].addEventListener('change', resolve))
  stage.draw()
  expect(resolutionOf(members[399])).toBe(40)
  await changed
  expect(resolutionOf(members[399])).toBe(Infinity)
})

test('so it is by the time that its batch has synced', async () => {
  const [common, rare] = [fresh(1), fresh(1)]
  const members = await Promise.all(Array.from({ length: 400 }, (_, i) => label(i < 399 ? common : rare, 10)))
  const batch = new BatchedTextMesh().add(...members)
  await synced(batch)
  stage.show(batch)
  await synced(batch)
  batch.scale.setScalar(10)
  batch.position.y = 1500
  stage.draw()
  await synced(batch)
  expect(resolutionOf(members[399])).toBe(Infinity)
})

test('a new member is refined for a camera that stands still, though a minimap is drawn first', async () => {
  const minimap = Object.assign(stage.camera.clone(), { zoom: 0.05 })
  minimap.updateProjectionMatrix()
  const batch = new BatchedTextMesh().add(await label(fresh(1), 1))
  stage.show(batch)
  const title = await label(fresh(2), 150)
  batch.add(title)
  stage.draw(minimap)
  expect(resolutionOf(title)).toBe(40)
  stage.draw()
  expect(resolutionOf(title)).toBe(Infinity)
})

test("the system's ideographs are coarse while they are small, too", async () => {
  const text = fresh(14)
  const mesh = await label(text, 40, { font: FONTS.raleway })
  expect(errorOf(stage.show(mesh), text, 40, 'sans-serif')).toBeLessThan(0.12)
  expect(resolutionOf(mesh)).toBe(40)
})

test('the atlas and the records shrink once the texts and the font are gone, and the rest is unharmed', async () => {
  const steady = await label('Steady', 60, { font: FONTS.garamond })
  const before = BACKENDS.map((backend) => stages[backend].show(steady))
  expect(textureBytes()).toBeGreaterThan(16 * MEGABYTE)
  page.dispose()
  clearFont(FONTS.japanese)
  await vi.waitFor(() => expect(textureBytes()).toBeLessThan(1.5 * MEGABYTE), { timeout: 30_000 })
  BACKENDS.forEach((backend, i) => expect(errorOverInk(stages[backend].show(steady), before[i])).toBeLessThan(0.001))
})
