import type { Meta, StoryObj } from '@storybook/react-vite'
import { FontLab as Lab } from './font-lab/font-lab.tsx'

const meta: Meta = {
  title: 'Font lab',
  tags: ['!autodocs'],
  parameters: {
    stage: false,
    controls: { disable: true },
    docs: { codePanel: false },
  },
}
export default meta

export const FontLab: StoryObj = { name: 'Font lab', render: () => <Lab font="fonts/Fraunces.woff2" /> }
