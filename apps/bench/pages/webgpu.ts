import { BatchedTextMesh, TextMesh } from 'letterfield/three'
import 'letterfield/webgpu'
import { fwidth, max, min, texture, vec4 } from 'three/tsl'
import {
  Mesh,
  NodeMaterial,
  type Object3D,
  OrthographicCamera,
  RenderTarget,
  Scene,
  WebGPURenderer,
} from 'three/webgpu'
import { bareQuads } from './shared/bare-quads.ts'
import { createPicture, drawnFrames, type PictureName } from './shared/pictures.ts'
import { SIDE } from './shared/stage.ts'
import { offer, type Subject } from './shared/subject.ts'

/**
 * Draws to a target and not to the canvas. On the way to a canvas, WebGPURenderer adds a pass over every pixel, which
 * would hide the difference between the sides.
 */
async function framesOf(root: Object3D): Promise<Subject> {
  const renderer = await new WebGPURenderer().init()
  if (!('isWebGPUBackend' in renderer.backend)) throw new Error('WebGPU is not available.')
  const target = new RenderTarget(SIDE, SIDE)
  const scene = new Scene().add(root)
  const camera = new OrthographicCamera(-1, 1, 1, -1, -1, 1)
  const read = (side: number) => renderer.readRenderTargetPixelsAsync(target, 0, 0, side, side)
  renderer.setRenderTarget(target)
  return drawnFrames({
    camera,
    render: () => renderer.render(scene, camera),
    finish: () => read(1),
    async ink() {
      const pixels = (await read(SIDE)) as Uint8Array
      return { ink: pixels.reduce((sum, value, i) => (i % 4 === 0 ? sum + value / 255 : sum), 0) }
    },
  })
}

async function picture({ name }: { name: PictureName }): Promise<Subject> {
  const kit = { createText: () => new TextMesh(), createBatch: () => new BatchedTextMesh() }
  return framesOf(await createPicture(kit, name))
}

/** The twin of bare-shader.ts. */
async function barePicture({ name }: { name: PictureName }): Promise<Subject> {
  const { geometry, page } = await bareQuads(name)
  const { r, g, b } = texture(page)
  const depth = max(min(r, g), min(max(r, g), b)).sub(0.5)
  const coverage = depth.div(max(fwidth(depth), 1e-4)).add(0.5)
  const material = Object.assign(new NodeMaterial(), {
    fragmentNode: vec4(1, 1, 1, coverage.clamp()),
    transparent: true,
  })
  return framesOf(new Mesh(geometry, material))
}

offer({ picture, barePicture })
