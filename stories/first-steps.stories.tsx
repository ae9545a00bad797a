import { Billboard, Center } from '@react-three/drei'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { Text, type TextProps } from 'letterfield'
import { textArgs } from './stage/controls.ts'
import { palette } from './stage/palette.ts'

/** Put `<Text>` in a `<Canvas>`. There is nothing to bake, to configure or to fetch from elsewhere. */
const meta: Meta = { title: 'First steps' }
export default meta

type Story = StoryObj<TextProps>

/** With no `font`, the text is set in Inter, which ships with the package. Scroll in as far as you like. */
export const Hello: Story = {
  ...textArgs({ fontSize: 2, fontWeight: 600, letterSpacing: -0.03, color: palette.paper }),
  render: (args) => <Text {...args}>Hello, world</Text>,
}

/** `font` takes a TTF, OTF, TTC, WOFF or WOFF2 file, or a baked atlas. The component suspends while it loads. */
export const YourOwnFont: Story = {
  ...textArgs({
    text: 'Sphinx of black quartz, judge my vow.',
    font: 'fonts/Fraunces-Italic.woff2',
    fontSize: 1.3,
    maxWidth: 13,
    lineHeight: 1.1,
    textAlign: 'center',
    color: palette.gold,
  } as const),
  render: (args) => <Text {...args} />,
}

/**
 * The props are those of drei's `<Text>`, so moving over is a change of import. Bounds are right on the first frame,
 * which is what `Center` needs.
 */
export const WithDrei: Story = {
  name: 'With drei',
  parameters: { stage: { from: [-0.55, 0.3, 1], frame: [14, 8] } },
  render: () => (
    <>
      <mesh>
        <boxGeometry args={[3, 3, 3]} />
        <meshStandardMaterial color={palette.blue} />
      </mesh>
      <hemisphereLight intensity={0.6} />
      <directionalLight position={[1, 3, 2]} intensity={1.6} />
      <Center position-z={1.52}>
        <Text font="fonts/Fraunces.woff2" fontSize={1.7} fontWeight={700} anchorX="left" color={palette.paper}>
          Aa
        </Text>
      </Center>
      <Billboard position-y={2.8}>
        <Text fontSize={0.5} fontWeight={600} color={palette.paper}>
          A billboard always faces you
        </Text>
      </Billboard>
    </>
  ),
}
