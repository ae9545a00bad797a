import type { Meta, StoryObj } from '@storybook/react-vite'
import { StrokeText, type StrokeTextProps } from 'letterfield'
import { choice, range } from './stage/controls.ts'
import { palette } from './stage/palette.ts'
import { Stage } from './stage/stage.tsx'
import { NixieClock } from './stroke/nixie-clock.tsx'
import { Drawing, ProgramEditor } from './stroke/program-editor.tsx'
import { SpecimenSheet } from './stroke/specimen.tsx'

/**
 * Single-line text, for neon and handwriting on screen, and for pen plotters off it. `letterfield/stroke` turns the
 * same strokes into SVG and G-code.
 */
const meta: Meta = { title: 'Stroke fonts' }
export default meta

const progress = range(0, 1, 0.002, 'The share of the line that is written')
const lineWidth = choice(['1%', '3%', '6%', '9%', '12%'], 'In local units, or a percentage of the font size')

/** Drag `progress` to write the text in pen order. It changes one uniform, and rebuilds nothing. */
export const Writing: StoryObj<StrokeTextProps> = {
  args: { progress: 1, lineWidth: '6%', fontSize: 2, maxWidth: 13, textAlign: 'center', color: palette.gold },
  argTypes: { progress, lineWidth, textAlign: choice(['left', 'center', 'right', 'justify']) },
  render: (args) => <StrokeText {...args}>A line is all a letter needs.</StrokeText>,
}

/** The built-in font: ASCII and Latin-1, proportional or monospaced. */
export const Specimen: StoryObj<StrokeTextProps> = {
  args: { monospace: false, lineWidth: '6%', progress: 1 },
  argTypes: { progress, lineWidth },
  parameters: { stage: { frame: [8.2, 6.2], controls: 'pan' } },
  render: (args) => <SpecimenSheet {...args} />,
}

/** Each glyph is a program for a turtle on a 2 by 4 grid. Edit this one, and a mistake is reported with its place. */
export const Editor: StoryObj<{ progress: number }> = {
  args: { progress: 1 },
  argTypes: { progress },
  parameters: { stage: false },
  render: (args) => (
    <ProgramEditor program="sa$90, f$4, r$90, f$1, arc$180:1, f$1">
      {(font) => (
        <Stage frame={[6, 6]} controls="pan">
          <Drawing font={font} progress={args.progress} />
        </Stage>
      )}
    </ProgramEditor>
  ),
}

/** Each new digit writes itself. The glow is the same `<StrokeText>` several times over, wider and fainter. */
export const Nixie: StoryObj<{ writingTime: number }> = {
  name: 'Nixie clock',
  args: { writingTime: 0.55 },
  argTypes: { writingTime: range(0.1, 1, 0.05, 'Seconds to write a digit') },
  parameters: { stage: { animated: true, frame: [8.6, 4], background: '#0a0808' } },
  render: (args) => <NixieClock {...args} />,
}
