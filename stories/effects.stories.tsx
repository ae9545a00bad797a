import type { Meta, StoryObj } from '@storybook/react-vite'
import { Text, type TextProps } from 'letterfield'
import { textArgs } from './stage/controls.ts'
import { palette } from './stage/palette.ts'

/**
 * Outlines, strokes, shadows and glows are props. They compile no shader when their values change, and an outline never covers
 * the letter next to it.
 */
const meta: Meta = { title: 'Effects' }
export default meta

type Story = StoryObj<TextProps>

/** The outline lies outside the letters. With `fillOpacity` at 0 they are hollow. */
export const Outline: Story = {
  ...textArgs({
    color: palette.coral,
    fillOpacity: 1,
    outlineWidth: 0.36,
    outlineColor: palette.paper,
    outlineOpacity: 1,
  }),
  render: (args) => (
    <Text {...args} font="fonts/Recursive.woff2" fontAxes={{ wght: 900, CASL: 1, slnt: -10 }} fontSize={3.2}>
      Sticker
    </Text>
  ),
}

/** The stroke is a band inside the letters' edges. */
export const Stroke: Story = {
  ...textArgs({
    color: palette.mint,
    fillOpacity: 0.12,
    strokeWidth: 0.04,
    strokeColor: palette.mint,
    strokeOpacity: 1,
  }),
  render: (args) => (
    <Text {...args} fontSize={3.2} fontWeight={900}>
      Hollow
    </Text>
  ),
}

/** An outline with an offset and a blur is a drop shadow. */
export const Shadow: Story = {
  ...textArgs({
    color: '#fffaf0',
    outlineOffsetX: 0.08,
    outlineOffsetY: 0.16,
    outlineBlur: 0.2,
    outlineColor: '#5c1403',
    outlineOpacity: 0.6,
  }),
  parameters: { stage: { background: palette.coral } },
  render: (args) => (
    <Text {...args} font="fonts/Fraunces.woff2" fontAxes={{ wght: 800, SOFT: 100, opsz: 72 }} fontSize={3.6}>
      Lifted
    </Text>
  ),
}

/** A wide blur in a bright colour is a glow, with no post-processing. It stays smooth to a quarter of the font size. */
export const Glow: Story = {
  ...textArgs({ color: '#fff2fb', outlineWidth: 0.04, outlineBlur: 0.5, outlineColor: '#ff3d9e', outlineOpacity: 0.9 }),
  render: (args) => (
    <Text {...args} font="fonts/GreatVibes.ttf" fontSize={3.4}>
      Open late
    </Text>
  ),
}

/** `curveRadius` wraps a text around a cylinder. Pointer events follow the bend. */
export const Curved: Story = {
  ...textArgs({ curveRadius: -3, fontSize: 1.15 }),
  parameters: { stage: { from: [0, 0.3, 1] } },
  render: (args) => (
    <>
      <mesh>
        <cylinderGeometry args={[2.95, 2.95, 5, 96]} />
        <meshStandardMaterial color={palette.coral} roughness={0.45} />
      </mesh>
      <Text
        {...args}
        font="fonts/Fraunces.woff2"
        fontWeight={800}
        lineHeight={1.05}
        textAlign="center"
        glyphGeometryDetail={4}
        position-z={3}
        color={palette.paper}
      >
        {'Alphabet\nSoup'}
      </Text>
      <hemisphereLight intensity={0.7} />
      <directionalLight position={[-3, 4, 4]} intensity={2.2} />
    </>
  ),
}
