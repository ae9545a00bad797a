/// <reference types="vite/client" />
import type { GLProps } from '@react-three/fiber'
import { createContext } from 'react'
import { WebGLRenderer } from 'three'

/** The toolbar's choices. */
export const RENDERERS = {
  webgl: 'WebGLRenderer',
  webgpu: 'WebGPURenderer',
  'webgpu-webgl2': 'WebGPURenderer on WebGL2',
}
export type RendererName = keyof typeof RENDERERS

/** Where the toolbar starts, and so what the stories are tested on. */
export const FIRST_RENDERER: RendererName = import.meta.env.STORYBOOK_RENDERER ?? 'webgl'

/** The caption of a stage that cannot follow the toolbar. */
export const WEBGL_ONLY = 'WebGLRenderer only'

export const RendererContext = createContext<RendererName>('webgl')

/** The `gl` prop of a `<Canvas>`. `nodes` lets WebGLRenderer draw node materials too. */
export function rendererFor(name: RendererName, nodes: boolean): GLProps {
  return async (defaults) => {
    const options = { canvas: defaults.canvas as HTMLCanvasElement, alpha: true, antialias: true }
    if (name !== 'webgl') {
      const { WebGPURenderer } = await import('three/webgpu')
      return new WebGPURenderer({ ...options, forceWebGL: name === 'webgpu-webgl2' }).init()
    }
    const renderer = new WebGLRenderer(options)
    if (nodes) {
      const { WebGLNodesHandler } = await import('three/addons/tsl/WebGLNodesHandler.js')
      renderer.setNodesHandler(new WebGLNodesHandler())
    }
    return renderer
  }
}

/** Which renderer this is. Where a browser has no WebGPU, WebGPURenderer takes WebGL2 by itself. */
export function nameOf(renderer: object): RendererName {
  if (!('isWebGPURenderer' in renderer && 'backend' in renderer)) return 'webgl'
  return 'isWebGPUBackend' in (renderer.backend as object) ? 'webgpu' : 'webgpu-webgl2'
}
