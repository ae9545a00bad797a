import { type Camera, type Object3D, OrthographicCamera, Scene, WebGLRenderer } from 'three'
import { paint, type Picture } from './picture.ts'

/** WebGLRenderer, and WebGPURenderer on each of its back ends. */
export const BACKENDS = ['WebGLRenderer', 'WebGPU', 'WebGPU on WebGL2'] as const
export type Backend = (typeof BACKENDS)[number]

/** A renderer with a clear background. It fails if it gets another back end than it asked for. */
export async function createRenderer(
  backend: Backend,
  canvas?: HTMLCanvasElement,
  { antialias = false } = {},
): Promise<WebGLRenderer> {
  if (backend === 'WebGLRenderer') return new WebGLRenderer({ canvas, antialias, alpha: true })
  const { WebGPURenderer } = await import('three/webgpu')
  const renderer = new WebGPURenderer({ canvas, antialias, alpha: true, forceWebGL: backend !== 'WebGPU' })
  await renderer.init()
  if ('isWebGPUBackend' in renderer.backend !== (backend === 'WebGPU')) throw new Error(`${backend} is not available.`)
  return renderer as unknown as WebGLRenderer
}

/** What a canvas shows. Call it in the same task as the render. */
export function capture(canvas: HTMLCanvasElement): Picture {
  return paint(canvas.width, canvas.height, (context) => context.drawImage(canvas, 0, 0))
}

/** A renderer and a scene in which a unit is a pixel: x runs right from 0, and y from 0 at the top down to −height. */
export class Stage {
  readonly scene = new Scene()
  readonly camera = new OrthographicCamera(0, 1, 0, -1, -1000, 1000)
  readonly renderer: WebGLRenderer

  static async open(backend: Backend, width: number, height: number): Promise<Stage> {
    return new Stage(await createRenderer(backend)).resize(width, height)
  }

  constructor(renderer: WebGLRenderer) {
    this.renderer = renderer
  }

  resize(width: number, height: number): this {
    this.renderer.setSize(width, height, false)
    Object.assign(this.camera, { right: width, bottom: -height }).updateProjectionMatrix()
    return this
  }

  /** Makes `objects` the whole scene, and draws it. */
  show(...objects: Object3D[]): Picture {
    this.scene.clear()
    for (const object of objects) this.scene.add(object)
    return this.draw()
  }

  draw(camera: Camera = this.camera): Picture {
    this.renderer.render(this.scene, camera)
    return capture(this.renderer.domElement)
  }
}
