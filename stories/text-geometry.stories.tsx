import { extend, useThree } from '@react-three/fiber'
import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  type Bounds,
  type LayoutOptions,
  layoutText,
  MSDFTextMaterial,
  SDFTextMaterial,
  TextAlign,
  type TextMaterialParameters,
  useFont,
} from 'letterfield'
import { MSDFTextNodeMaterial, SDFTextNodeMaterial } from 'letterfield/webgpu'
import { choice, range } from './stage/controls.ts'
import { palette } from './stage/palette.ts'
import { Boxes, Caption } from './stage/parts.tsx'

/**
 * `<textGeometry>` is the level below `<Text>`: a plain `BufferGeometry` with one quad for each glyph, in font pixels,
 * under a material of your choice.
 */
const meta: Meta = { title: 'Text geometry', parameters: { stage: { frame: [1000, 560] } } }
export default meta

function HelloWorld() {
  const { font, texture } = useFont('fonts/raleway-bitmap.json')
  return (
    // y points down, as in the BMFont tools.
    <mesh rotation-x={Math.PI} position={[-400, 25, 0]}>
      <textGeometry args={['Hello World', { font, align: TextAlign.Center, width: 800, flipY: texture.flipY }]} />
      <meshBasicMaterial map={texture} transparent />
    </mesh>
  )
}

/** A bitmap font needs no special material. It is sharp at its own size, which this is. */
export const PlainMaterial: StoryObj = {
  parameters: { stage: { frame: 'pixels', controls: 'pan' } },
  render: () => <HelloWorld />,
}

const MATERIALS = {
  glsl: { sdf: extend(SDFTextMaterial), msdf: extend(MSDFTextMaterial) },
  tsl: { sdf: extend(SDFTextNodeMaterial), msdf: extend(MSDFTextNodeMaterial) },
}

/** WebGLRenderer takes the GLSL materials, and WebGPURenderer their TSL twins. */
function useLanguage() {
  return useThree(({ gl }) => ('isWebGPURenderer' in gl ? 'tsl' : 'glsl'))
}

function InspectedGeometry({ text, ...options }: Omit<LayoutOptions, 'font'> & { text: string }) {
  const { font, texture } = useFont('fonts/raleway-msdf.json')
  const Material = MATERIALS[useLanguage()].msdf
  const { width, height, baseline, lineHeight, linesTotal, glyphs } = layoutText(text, { font, ...options })
  const quads = glyphs.map(({ position: [x, y], data }): Bounds => {
    const [left, top] = [x + data.xoffset, -y - data.yoffset]
    return [left, top - data.height, left + data.width, top]
  })
  const baselines = Array.from({ length: linesTotal }, (_, line): Bounds => {
    const y = -baseline - line * lineHeight
    return [0, y, width, y]
  })
  return (
    <group position={[-width / 2, height / 2, 0]}>
      <Boxes boxes={quads} color="#4a6cab" />
      <Boxes boxes={[[0, -height, width, 0]]} color={palette.mint} />
      <Boxes boxes={baselines} color={palette.coral} />
      <mesh>
        <textGeometry args={[text, { font, yUp: true, ...options }]} />
        <Material map={texture} color={palette.paper} />
      </mesh>
    </group>
  )
}

/** The layout's box is green, its baselines are red, and the quads, with the padding of their fields, are blue. */
export const Options: StoryObj<typeof InspectedGeometry> = {
  name: 'Layout options',
  args: {
    text: 'The same engine sets this geometry, with the options and the metrics of the BMFont tools.\nA tab\tparts these words.',
    width: 680,
    align: 'left',
    mode: 'greedy',
    letterSpacing: 0,
    lineHeight: 62,
    tabSize: 4,
    start: 0,
    end: 200,
  },
  argTypes: {
    width: range(100, 800, 1, 'The width to wrap at and to align in, in font pixels.'),
    align: choice(['left', 'center', 'right']),
    mode: choice(['greedy', 'pre', 'nowrap'], 'How lines are broken.'),
    letterSpacing: range(-5, 20, 0.5, 'Added after each glyph.'),
    lineHeight: range(30, 100, 1),
    tabSize: range(0, 16, 1, 'The width of a tab, in spaces.'),
    start: range(0, 200, 1, 'The offset to start at.'),
    end: range(0, 200, 1, 'The offset to stop before.'),
  },
  parameters: { stage: { frame: [820, 460], controls: 'pan' } },
  render: (args) => <InspectedGeometry {...args} />,
}

type Explored = Pick<
  TextMaterialParameters,
  'color' | 'opacity' | 'threshold' | 'distanceRange' | 'negate' | 'channel' | 'fieldType' | 'alphaTest'
>

function Sample({ field, y, ...parameters }: Explored & { field: 'sdf' | 'msdf'; y: number }) {
  const { font, texture } = useFont(`fonts/raleway-wide-${field}.json`)
  const language = useLanguage()
  const Material = MATERIALS[language][field]
  return (
    <group position={[-375, y, 0]}>
      <Caption fontSize={18} position={[6, 10, 0]}>
        {field.toUpperCase() + (language === 'tsl' ? 'TextNodeMaterial' : 'TextMaterial')}
      </Caption>
      <mesh scale={4}>
        <textGeometry args={['Waxwing', { font, yUp: true }]} />
        <Material map={texture} {...parameters} />
      </mesh>
    </group>
  )
}

const FOUND = 'With null, it is found from the font.'

/** Every parameter is live: a change compiles no shader. The rest are those of `MeshBasicMaterial`. */
export const MaterialExplorer: StoryObj<Explored> = {
  args: {
    color: palette.paper,
    opacity: 1,
    threshold: 0.5,
    distanceRange: 16,
    negate: false,
    channel: null,
    fieldType: null,
    alphaTest: 0,
  },
  argTypes: {
    opacity: range(0, 1, 0.01),
    threshold: range(0.1, 0.9, 0.005, "The field's value at a glyph's edge. Less is bolder."),
    distanceRange: range(0.1, 16, 0.1, 'The range that the font was baked with. Less than that softens the edge.'),
    negate: { description: 'Whether glyphs are dark inside.' },
    channel: choice([null, 'rgb', 'alpha'], `Where the shape is. ${FOUND}`),
    fieldType: choice([null, 'bitmap', 'sdf', 'msdf'], `How the page is read. ${FOUND}`),
    alphaTest: range(0, 1, 0.01, 'Drops fragments that are fainter than this.'),
  },
  render: (args) => (
    <>
      <Sample field="sdf" y={220} {...args} />
      <Sample field="msdf" y={-35} {...args} />
    </>
  ),
}
