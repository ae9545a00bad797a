import type { Meta, StoryObj } from '@storybook/react-vite'
import { Text, type TextProps } from 'letterfield'

/** Put `<Text>` in a `<Canvas>`. There is nothing to bake, configure or fetch from elsewhere. */
const meta: Meta = { title: 'First steps' }
export default meta

/** With no `font`, the text is set in Inter, which ships with the package. */
export const Hello: StoryObj<TextProps> = {
  args: { fontSize: 2, color: '#f5f0e6' },
  render: (args) => <Text {...args}>Hello, world</Text>,
}
