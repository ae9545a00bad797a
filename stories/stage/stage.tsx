import { Canvas, useThree } from '@react-three/fiber'
import { type ReactNode, Suspense, use, useEffect, useMemo, useRef, useState } from 'react'
import { PCFShadowMap } from 'three'
import { Framing, type FramingProps } from './framing.tsx'
import { palette } from './palette.ts'
import { nameOf, RendererContext, type RendererName, RENDERERS, rendererFor, WEBGL_ONLY } from './renderers.ts'
import { useInView } from './use-in-view.ts'
import './stage.css'

/** The props of `<Stage>`, which are also a story's `stage` parameter. */
export interface StageProps extends FramingProps {
  /** Draws every frame. Default false: only when something changes. */
  animated?: boolean
  /** Default false. */
  shadows?: boolean
  /** A CSS background. Default: the palette's ink. */
  background?: string
  /** Stays on WebGLRenderer whatever the toolbar says, and is captioned so. Default false. */
  webglOnly?: boolean
  /** Lets WebGLRenderer draw node materials. Default false. */
  nodes?: boolean
  children?: ReactNode
}

const CAMERA = { fov: 30 }

/** Tells its stage when the scene beside it has loaded, and on which renderer. */
function Loaded({ report }: { report: (renderer?: RendererName) => void }) {
  const gl = useThree((state) => state.gl)
  useEffect(() => {
    report(nameOf(gl))
    return () => report()
  }, [gl, report])
  return null
}

/** A canvas on the toolbar's renderer, which fills the room that its parent gives it. */
export function Stage({ animated, shadows, background, webglOnly, nodes = false, children, ...framing }: StageProps) {
  const name = webglOnly ? 'webgl' : use(RendererContext)
  const gl = useMemo(() => rendererFor(name, nodes), [name, nodes])
  const [running, setRunning] = useState<RendererName>()
  const element = useRef<HTMLDivElement>(null)
  // A browser allows about sixteen GL contexts, so a long docs page keeps only those in sight.
  const inView = useInView(element)

  return (
    <div ref={element} className="stage" aria-busy={!running} style={{ background: background ?? palette.ink }}>
      {inView && (
        <Canvas
          key={name}
          gl={gl}
          flat
          shadows={{ enabled: Boolean(shadows), type: PCFShadowMap }}
          frameloop={animated ? 'always' : 'demand'}
          orthographic={framing.frame === 'pixels'}
          camera={CAMERA}
        >
          <Framing {...framing} />
          <Suspense>
            {children}
            <Loaded report={setRunning} />
          </Suspense>
        </Canvas>
      )}
      {running && <span className="stage-renderer">{webglOnly ? WEBGL_ONLY : RENDERERS[running]}</span>}
    </div>
  )
}
