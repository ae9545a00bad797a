import { useFrame } from '@react-three/fiber'
import type { Decorator, Meta, StoryObj } from '@storybook/react-vite'
import { type TextGeometry, useFont } from 'letterfield'
import { glyphAttribute, glyphCoverage } from 'letterfield/webgpu'
import { type ReactNode, useEffect, useMemo, useRef } from 'react'
import { Color } from 'three'
import { color, mix, positionLocal, smoothstep, uniform, vec3 } from 'three/tsl'
import { MeshBasicNodeMaterial } from 'three/webgpu'
import { palette } from './stage/palette.ts'
import { Caption } from './stage/parts.tsx'

/**
 * `<textGeometry>` adds attributes for your own shaders when it is asked to: each quad's centre, its place in the
 * layout, and the numbers of its letter, word and line. Here is one reveal, written in each language.
 */
const meta: Meta = { title: 'Custom shaders', parameters: { stage: { animated: true, frame: [680, 380] } } }
export default meta

const FONT = 'fonts/fraunces.json'

/** Draws the words under a material, and counts `revealed` up through their letters, over and over. */
function Words({ revealed, children }: { revealed: { value: number }; children: ReactNode }) {
  const font = useFont(FONT)
  const geometry = useRef<TextGeometry>(null!)
  const options = useMemo(
    () => ({ font, width: 600, align: 'center', yUp: true, attributes: ['center', 'letterIndex'] }) as const,
    [font],
  )
  useFrame(({ clock }) => (revealed.value = (8 + clock.elapsedTime * 9) % (geometry.current.visibleGlyphs.length + 24)))
  return (
    <mesh position={[-300, 80, 0]}>
      <textGeometry ref={geometry} args={['One letter after\nanother, in order', options]} />
      {children}
    </mesh>
  )
}

const VERTEX = /* glsl */ `
  attribute vec2 center;
  attribute float letterIndex;
  uniform float revealed;
  varying vec2 vUv;
  varying float vShown;
  void main() {
    vUv = uv;
    vShown = smoothstep(0.0, 8.0, revealed - letterIndex);
    vec2 moved = mix(center - vec2(0.0, 40.0), position.xy, vShown);
    gl_Position = projectionMatrix * modelViewMatrix * vec4(moved, 0.0, 1.0);
  }`

const FRAGMENT = /* glsl */ `
  uniform sampler2D page;
  uniform vec3 hot, cool;
  varying vec2 vUv;
  varying float vShown;
  void main() {
    vec3 field = texture2D(page, vUv).rgb;
    float edge = max(min(field.r, field.g), min(max(field.r, field.g), field.b)) - 0.5;
    float coverage = clamp(edge / max(fwidth(edge), 1e-5) + 0.5, 0.0, 1.0);
    gl_FragColor = vec4(mix(hot, cool, pow(vShown, 8.0)), coverage * vShown);
    #include <colorspace_fragment>
  }`

function GLSLReveal() {
  const { texture } = useFont(FONT)
  const uniforms = useMemo(
    () => ({
      page: { value: texture },
      revealed: { value: 0 },
      hot: { value: new Color(palette.coral) },
      cool: { value: new Color(palette.paper) },
    }),
    [texture],
  )
  return (
    <Words revealed={uniforms.revealed}>
      <shaderMaterial
        args={[{ uniforms, vertexShader: VERTEX, fragmentShader: FRAGMENT }]}
        transparent
        depthWrite={false}
      />
    </Words>
  )
}

function TSLReveal() {
  const { texture } = useFont(FONT)
  const [material, revealed] = useMemo(() => {
    const revealed = uniform(0)
    const shown = smoothstep(0, 8, revealed.sub(glyphAttribute('letterIndex')))
    const material = new MeshBasicNodeMaterial({ transparent: true, depthWrite: false })
    material.positionNode = mix(vec3(glyphAttribute('center'), 0).sub(vec3(0, 40, 0)), positionLocal, shown)
    material.colorNode = mix(color(palette.mint), color(palette.paper), shown.pow(8))
    material.opacityNode = glyphCoverage({ map: texture }).mul(shown)
    return [material, revealed]
  }, [texture])
  useEffect(() => () => material.dispose(), [material])
  return (
    <Words revealed={revealed}>
      <primitive object={material} attach="material" />
    </Words>
  )
}

const twinOnWebGPU: Decorator = (Story, { globals }) =>
  globals.renderer === 'webgl' ? (
    <Story />
  ) : (
    <>
      <TSLReveal />
      <Caption anchorX="center" fontSize={14} position-y={-140} color={palette.gold}>
        WebGPURenderer runs no ShaderMaterial, so this is the same reveal in TSL.
      </Caption>
    </>
  )

/** A `ShaderMaterial` runs on WebGLRenderer alone. With the toolbar on WebGPURenderer, its TSL twin takes its place. */
export const GLSL: StoryObj = {
  name: 'Reveal in GLSL',
  decorators: [twinOnWebGPU],
  render: () => <GLSLReveal />,
}

/**
 * `glyphCoverage` reads any kind of atlas. On WebGLRenderer, node materials need one line:
 * `renderer.setNodesHandler(new WebGLNodesHandler())`.
 */
export const TSL: StoryObj = {
  name: 'Reveal in TSL',
  parameters: { stage: { nodes: true } },
  render: () => <TSLReveal />,
}
