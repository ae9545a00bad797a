import type { Meta, StoryObj } from '@storybook/react-vite'
import { FrameCost as Comparison } from './frame-cost/frame-cost.tsx'

const meta: Meta = {
  title: 'Frame cost',
  tags: ['!autodocs'],
  parameters: {
    stage: false,
    controls: { disable: true },
    docs: { codePanel: false },
  },
}
export default meta

export const FrameCost: StoryObj = { name: 'Frame cost', render: () => <Comparison font="fonts/Raleway.ttf" /> }
