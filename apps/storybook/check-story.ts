import { _roots, type RootState } from '@react-three/fiber'
import type { Mesh, Object3D } from 'three'
import { expect, vi } from 'vitest'
import { type RendererName, RENDERERS, WEBGL_ONLY } from '../../stories/stage/renderers.ts'

/** Fewer than the pixels of one small word. */
const LEAST_INK = 50
const PATIENCE = { timeout: 30_000, interval: 50 }

/** Whether an object draws letters: ours by its type or its geometry's, and drei's by its `textRenderInfo`. */
function isText(object: Object3D): boolean {
  const { geometry } = object as Mesh
  return /Text/.test(object.type + geometry?.type + geometry?.constructor.name) || 'textRenderInfo' in object
}

function draw({ gl, scene, camera }: RootState): Uint32Array {
  gl.render(scene, camera)
  const { width, height } = gl.domElement
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!
  context.drawImage(gl.domElement, 0, 0)
  return new Uint32Array(context.getImageData(0, 0, width, height).data.buffer)
}

/** The pixels that change when the text is hidden, so that a backdrop alone does not pass for a picture. */
function textPixels(state: RootState): number {
  const texts: Object3D[] = []
  state.scene.traverseVisible((object) => isText(object) && texts.push(object))
  const shown = draw(state)
  for (const text of texts) text.visible = false
  const hidden = draw(state)
  for (const text of texts) text.visible = true
  return shown.filter((pixel, i) => pixel !== hidden[i]).length
}

/** Waits for each stage on the page to load and to draw some text, on the given renderer. */
export async function expectTextOnEveryStage(renderer: RendererName): Promise<void> {
  await vi.waitUntil(() => document.querySelector('.stage'), PATIENCE)
  for (const stage of document.querySelectorAll('.stage')) {
    stage.scrollIntoView()
    await vi.waitFor(() => {
      if (stage.ariaBusy === 'true') throw new Error('The stage did not finish loading.')
      const state = _roots.get(stage.querySelector('canvas')!)!.store.getState()
      expect(textPixels(state), 'the pixels of text').toBeGreaterThan(LEAST_INK)
    }, PATIENCE)
  }
  // WebGPURenderer falls back to WebGL2 with only a warning.
  const captions = new Set(Array.from(document.querySelectorAll('.stage-renderer'), (caption) => caption.textContent))
  captions.delete(WEBGL_ONLY)
  expect([...captions]).toEqual([RENDERERS[renderer]])
}
