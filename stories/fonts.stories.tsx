import { Text as DreiText } from '@react-three/drei'
import { useThree } from '@react-three/fiber'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { Span, Text, type TextProps } from 'letterfield'
import { useState } from 'react'
import { MathUtils } from 'three'
import { range } from './stage/controls.ts'
import { palette } from './stage/palette.ts'
import { Boxes, Caption, Card } from './stage/parts.tsx'
import { Stage } from './stage/stage.tsx'

/** Outline fonts are shaped by HarfBuzz, and their glyphs are made as the text needs them. */
const meta: Meta = { title: 'Fonts' }
export default meta

const SCRIPTS = [
  ['Arabic', 'ar', 'fonts/NotoNaskhArabic.ttf', 'الخَطُّ العَرَبِيُّ فَنٌّ جَمِيل'],
  ['Devanagari', 'hi', 'fonts/NotoSansDevanagari.ttf', 'हिन्दी की लिपि, श्री क्षत्रिय'],
  ['Hebrew, with Latin and digits', 'he', 'fonts/NotoSansHebrew.ttf', 'שָׁלוֹם (three.js) 2026'],
  ['Thai', 'th', 'fonts/NotoSansThai.ttf', 'ตัวอักษรที่คมชัดทุกขนาด'],
  ['Japanese', 'ja', 'fonts/NotoSansJP.ttf', '文字は、どこでも鮮明。'],
  ['Greek and Cyrillic', 'el', 'fonts/EBGaramond.ttf', 'Γράμματα и буквы'],
  ['Vietnamese', 'vi', 'fonts/EBGaramond.ttf', 'Chữ viết tiếng Việt'],
  ['A joined script face', 'en', 'fonts/GreatVibes.ttf', 'Flowing handwriting'],
]

/** Joining, reordering, stacked marks and mixed directions, each from the font's own tables. */
export const ScriptsOfTheWorld: StoryObj = {
  name: 'Scripts of the world',
  render: () => (
    <>
      {SCRIPTS.map(([name, lang, font, text], i) => (
        <Card key={name} width={7.3} height={1.85} position={[i % 2 ? 3.75 : -3.75, 3.05 - (i >> 1) * 2.03, 0]}>
          <Caption position={[-3.35, 0.6, 0]} fontSize={0.21}>
            {name}
          </Caption>
          <Text font={[font, null]} lang={lang} fontSize={0.6} position-y={-0.2} color={palette.paper}>
            {text}
          </Text>
        </Card>
      ))}
    </>
  ),
}

function Fallbacks(props: TextProps) {
  const [missing, setMissing] = useState<string[]>([])
  return (
    <>
      <Text
        {...props}
        font={['fonts/Fraunces.woff2', 'fonts/NotoNaskhArabic.ttf', 'fonts/NotoSansDevanagari.ttf']}
        onMissing={setMissing}
        fontSize={1.1}
        lineHeight={1.45}
        maxWidth={14}
        textAlign="center"
        position-y={0.5}
        color={palette.paper}
      />
      <Caption anchorX="center" fontSize={0.34} position-y={-3}>
        In no listed font: {missing.join(' ')}
      </Caption>
    </>
  )
}

/**
 * Each grapheme takes the first font in the list that covers it. What none covers, colour emoji included, comes from
 * the system's fonts, and `onMissing` says which characters those were.
 */
export const FallbackList: StoryObj<TextProps> = {
  args: { text: 'Tea 🍵 is شاي in Cairo,\nचाय in Delhi 🛺\nand 茶 in Kyoto 🌸', systemFonts: true },
  render: (args) => <Fallbacks {...args} />,
}

const WEIGHTS = [300, 450, 600, 750, 900, 1000]

/** Any axis of a variable font, for each text or span. This is Recursive, which has five. */
export const VariableAxes: StoryObj<Record<'wght' | 'CASL' | 'MONO' | 'slnt' | 'CRSV', number>> = {
  args: { wght: 800, CASL: 1, MONO: 0, slnt: -8, CRSV: 1 },
  argTypes: {
    wght: range(300, 1000, 1, 'Weight.'),
    CASL: range(0, 1, 0.01, 'From linear to casual.'),
    MONO: range(0, 1, 0.01, 'From proportional to monospaced.'),
    slnt: range(-15, 0, 0.1, 'Slant, in degrees.'),
    CRSV: range(0, 1, 1, 'Cursive forms.'),
  },
  render: (args) => (
    <>
      <Text
        font="fonts/Recursive.woff2"
        fontAxes={{ wght: args.wght, CASL: args.CASL, MONO: args.MONO, slnt: args.slnt, CRSV: args.CRSV }}
        fontSize={2.6}
        position-y={2.2}
        color={palette.gold}
      >
        Variable
      </Text>
      {[0, 1].map((CASL) =>
        WEIGHTS.map((wght, i) => (
          <group key={wght} position={[(i - 2.5) * 2.35, -0.7 - CASL * 1.95, 0]}>
            <Text font="fonts/Recursive.woff2" fontAxes={{ wght, CASL }} fontSize={1.1} color={palette.paper}>
              Rag
            </Text>
            <Caption anchorX="center" fontSize={0.2} position-y={-0.85}>
              wght {wght}, CASL {CASL}
            </Caption>
          </group>
        )),
      )}
    </>
  ),
}

const FEATURES = [
  ['liga', 'Ligatures', 'fonts/EBGaramond.ttf', 'The official fjord'],
  ['dlig', 'Rare ligatures', 'fonts/EBGaramond.ttf', 'Strict the best act'],
  ['smcp', 'Small capitals', 'fonts/EBGaramond.ttf', 'Chapter Eleven'],
  ['swsh', 'Swashes', 'fonts/EBGaramond.ttf', 'Quiet Quarters'],
  ['frac', 'Fractions', 'fonts/EBGaramond.ttf', '1/2 cup, 3/4 inch'],
  ['kern', 'Kerning', 'fonts/EBGaramond.ttf', 'AVATAR, Toy'],
]

/** `fontFeatures` turns any of a font's OpenType features on or off. */
export const OpenTypeFeatures: StoryObj = {
  name: 'OpenType features',
  render: () => (
    <>
      <Caption position={[-3.9, 3.75, 0]}>Off</Caption>
      <Caption position={[1.8, 3.75, 0]}>On</Caption>
      {FEATURES.map(([tag, name, font, text], i) => (
        <group key={tag} position-y={2.8 - i * 1.2}>
          <Boxes boxes={[[-7.2, 0.6, 7.2, 0.6]]} />
          <Caption position-x={-7.2} fontSize={0.27}>
            <Span color={palette.gold}>{tag}</Span> {name}
          </Caption>
          {[false, true].map((on) => (
            <Text
              key={String(on)}
              font={font}
              fontFeatures={{ [tag]: on }}
              fontSize={0.7}
              anchorX="left"
              position-x={on ? 1.8 : -3.9}
              color={on ? palette.paper : palette.muted}
            >
              {text}
            </Text>
          ))}
        </group>
      ))}
    </>
  ),
}

const SIZES = [8, 10, 12, 14, 18, 24, 32, 48]

function Waterfall({ title, as: AnyText }: { title: string; as: typeof Text | typeof DreiText }) {
  const { width, height } = useThree((state) => state.size)
  const style = { font: 'fonts/Raleway.ttf', color: palette.paper, anchorX: 'left', anchorY: 'top-baseline' } as const
  // The close-up takes the room that the waterfall leaves.
  const large = Math.floor(MathUtils.clamp(Math.min(height - 270, width / 2), 72, 240))
  let y = -44
  return (
    <group position={[24 - width / 2, height / 2, 0]}>
      <AnyText {...style} fontSize={16} position-y={-32} color={palette.gold}>
        {title}
      </AnyText>
      {SIZES.map((size) => (
        <AnyText key={size} {...style} fontSize={size} position-y={(y -= Math.round(size * 1.1) + 6)}>
          {size} {size < 24 ? 'Waltz, bad nymph, for quick jigs vex' : 'Waltz, nymph'}
        </AnyText>
      ))}
      <AnyText {...style} fontSize={large} position-y={y - Math.round(large * 0.7) - 24}>
        Wk
      </AnyText>
    </group>
  )
}

/** The same font at the same sizes in pixels. The toolbar switches the left half: drei's `<Text>` has no WebGPU. */
export const BesideDrei: StoryObj = {
  name: 'Waterfall, beside drei',
  parameters: { stage: false },
  render: () => (
    <div className="stage-row">
      <Stage frame="pixels" controls="pan">
        <Waterfall title="letterfield" as={Text} />
      </Stage>
      <Stage frame="pixels" controls="pan" webglOnly>
        <Waterfall title="drei, on WebGLRenderer only" as={DreiText} />
      </Stage>
    </div>
  ),
}
