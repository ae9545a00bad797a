import type { Meta, StoryObj } from '@storybook/react-vite'
import { Span, Text, type TextProps } from 'letterfield'
import { textArgs } from './stage/controls.ts'
import { palette } from './stage/palette.ts'
import { Caption } from './stage/parts.tsx'

/** `<Span>` styles part of a text. Spans nest and share one layout, so wrapping and bidi work across them. */
const meta: Meta = { title: 'Rich text' }
export default meta

/** A span sets the font, size, weight, colour, opacity, spacing, baseline shift, underline and strike-through. */
export const Spans: StoryObj<TextProps> = {
  ...textArgs({ fontSize: 0.72, maxWidth: 12.5, lineHeight: 1.45, textAlign: 'left' } as const),
  render: (args) => (
    <Text {...args} font="fonts/Fraunces.woff2" color={palette.paper}>
      <Span font="fonts/Recursive.woff2" fontSize={0.3} fontWeight={700} letterSpacing={0.2} color={palette.coral}>
        FIELD NOTES
      </Span>
      {'\n'}
      <Span fontSize={1.4} fontWeight={700}>
        Water,{' '}
        <Span font="fonts/Fraunces-Italic.woff2" fontWeight={400} color={palette.blue}>
          mostly
        </Span>
      </Span>
      {'\n'}The sea is{' '}
      <Span strikeThrough opacity={0.5}>
        blue
      </Span>{' '}
      <Span color={palette.mint} fontWeight={700}>
        green
      </Span>{' '}
      today. A cubic metre of H
      <Span fontSize={0.45} baselineShift={-0.25}>
        2
      </Span>
      O weighs 10
      <Span fontSize={0.45} baselineShift={0.6}>
        3
      </Span>{' '}
      kg, and{' '}
      <Span underline color={palette.gold}>
        an underline follows its words around the end of a line
      </Span>
      .
    </Text>
  ),
}

/** A change of colour alone does not split a run, so ligatures hold and Arabic letters stay joined. */
export const ColourWithinAWord: StoryObj = {
  name: 'Colour within a word',
  render: () => (
    <>
      <Text font="fonts/NotoNaskhArabic.ttf" fontSize={2.6} position={[3.6, 0.6, 0]} color={palette.paper}>
        م<Span color={palette.coral}>كت</Span>
        <Span color={palette.gold}>ب</Span>ة
      </Text>
      <Text font="fonts/GreatVibes.ttf" fontSize={2.8} position={[-3.6, 0.4, 0]} color={palette.paper}>
        li<Span color={palette.mint}>bra</Span>
        <Span color={palette.blue}>ry</Span>
      </Text>
      <Caption anchorX="center" fontSize={0.32} position-y={-2.4}>
        Three colours each, and not one join is broken
      </Caption>
    </>
  ),
}
