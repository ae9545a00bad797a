import { useFrame } from '@react-three/fiber'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { Span, Text, TextBatch, type TextMesh } from 'letterfield'
import { useRef } from 'react'
import { range } from './stage/controls.ts'
import { palette } from './stage/palette.ts'
import { Caption } from './stage/parts.tsx'

/** COLR, CBDT and sbix fonts are drawn in their own colours, and look the same on every device. */
const meta: Meta = { title: 'Colour fonts' }
export default meta

const PALETTES = [0, 1, 2, 3, 4, 5, 6]

function BouncingEmoji() {
  const text = useRef<TextMesh>(null)
  useFrame(({ clock }) => {
    for (const letter of text.current?.letters ?? []) {
      const phase = clock.elapsedTime * 2 - letter.index * 0.7
      letter.offset.y = Math.abs(Math.sin(phase)) * 0.15
      letter.rotation.z = Math.cos(phase) * 0.1
    }
  })
  return (
    <Text
      ref={text}
      font="fonts/NotoColorEmoji-smileys.woff2"
      fontSize={1.1}
      letterSpacing={0.15}
      outlineWidth="6%"
      outlineColor={palette.paper}
      position-y={-1.6}
    >
      😍🤯🥶👻🤖🥳🙈😎
    </Text>
  )
}

/**
 * The display face is Nabla, in COLR version 1, and `fontPalette` chooses among its seven palettes. The stickers are
 * Noto Color Emoji with an outline. The last line has Twemoji after a text font in its list. The Twemoji graphics are
 * by Twitter and other contributors, under CC BY 4.0.
 */
export const EmojiAndPalettes: StoryObj<{ text: string; fontPalette: number }> = {
  name: 'Emoji and a colour display face with its palettes',
  args: { text: 'Colour', fontPalette: 0 },
  argTypes: { fontPalette: range(0, 6, 1, 'The index of a palette.') },
  render: ({ text, fontPalette }) => (
    <TextBatch>
      <Text font="fonts/Nabla.ttf" fontPalette={fontPalette} fontSize={2.6} position-y={2.7}>
        {text}
      </Text>
      {PALETTES.map((index) => (
        <group key={index} position={[(index - 3) * 1.9, 0.4, 0]}>
          <Text font="fonts/Nabla.ttf" fontPalette={index} fontSize={1.1}>
            Aa
          </Text>
          <Caption anchorX="center" position-y={-0.8}>
            Palette {index}
          </Caption>
        </group>
      ))}
      <BouncingEmoji />
      <Text
        font={['fonts/Fraunces.woff2', 'fonts/Twemoji.woff2']}
        fontSize={0.6}
        color={palette.paper}
        position-y={-3.2}
      >
        Launch at 7️⃣ 👩🏽‍🚀🚀 from <Span color={palette.gold}>Alcântara</Span> 🇧🇷 with ❤️
      </Text>
    </TextBatch>
  ),
}
