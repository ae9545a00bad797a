import '@fontsource-variable/inter/index.css'
import '@fontsource-variable/inter/wght-italic.css'
import '@fontsource-variable/noto-sans-jp/index.css'
import '@fontsource/lato/300.css'
import '@fontsource/lato/400-italic.css'
import '@fontsource/lato/400.css'
import '@fontsource/lato/900.css'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { createFontFamily, Span, Text } from 'letterfield'
import type { CSSProperties } from 'react'
import { range } from './stage/controls.ts'
import { palette } from './stage/palette.ts'
import { Boxes, Caption } from './stage/parts.tsx'
import { Stage } from './stage/stage.tsx'

/** `fontFamily` finds its faces in the page's own `@font-face` rules. Here they come from Fontsource's stylesheets. */
const meta: Meta = { title: 'Families' }
export default meta

interface Headline {
  text: string
  fontFamily: string
  fontSize: number
  fontWeight: number
  fontStyle: 'normal' | 'italic'
  lift: number
}

const CENTRED: CSSProperties = {
  position: 'absolute',
  inset: 0,
  display: 'grid',
  placeContent: 'center',
  whiteSpace: 'pre',
  textAlign: 'center',
  textRendering: 'geometricPrecision',
  lineHeight: 'normal',
  color: palette.coral,
}

/**
 * The coral headline is HTML, and the white one over it is `<Text>` with the same font props. Set `lift` to 0, and
 * one hides the other. Type in another script: both fetch the same subset, and nothing else.
 */
export const OverTheDOM: StoryObj<Headline> = {
  name: 'A headline over the DOM',
  parameters: { stage: false },
  args: {
    text: 'One typeface, twice\nШрифт と書体',
    fontFamily: '"Inter Variable", "Noto Sans JP Variable", sans-serif',
    fontSize: 72,
    fontWeight: 750,
    fontStyle: 'normal',
    lift: 4,
  },
  argTypes: {
    fontSize: range(16, 160, 1, 'In CSS pixels.'),
    fontWeight: range(100, 900, 10, 'Picks the face, or sets its axis.'),
    fontStyle: { control: 'inline-radio', options: ['normal', 'italic'] },
    lift: range(0, 40, 1, 'Moves the 3D headline up and to the left, in pixels.'),
  },
  render: ({ text, lift, ...font }) => (
    <>
      <div style={{ ...CENTRED, ...font }}>{text}</div>
      <Stage frame="pixels" background="transparent">
        <Text {...font} textAlign="center" color={palette.paper} position={[-lift, lift, 0]}>
          {text}
        </Text>
      </Stage>
    </>
  ),
}

const WEIGHTS = [300, 400, 900]
const oneFace = createFontFamily([{ src: 'fonts/EBGaramond.ttf' }])
const FAMILIES = [
  ['Inter Variable', 'two variable files', { fontFamily: 'Inter Variable' }],
  ['Lato', 'three weights, one italic', { fontFamily: 'Lato' }],
  ['EB Garamond', 'one file, by createFontFamily', { font: oneFace }],
  ['serif', "the system's", { fontFamily: 'serif' }],
] as const

/**
 * Each span takes the face that CSS would. Where a family has no bold or no italic, it is made from the nearest face:
 * Lato's heavy italic is its regular italic thickened, and the Garamond has only its regular file.
 */
export const Faces: StoryObj = {
  name: "A family's faces",
  render: () => (
    <>
      {WEIGHTS.map((weight, column) => (
        <Caption key={weight} position={[-3.6 + column * 3.75, 3.7, 0]}>
          {weight}
        </Caption>
      ))}
      {FAMILIES.map(([name, files, font], row) => (
        <group key={name} position-y={2.35 - row * 1.8}>
          <Boxes boxes={[[-7.4, 0.9, 7.4, 0.9]]} />
          <Caption position-x={-7.4} lineHeight={1.5}>
            <Span color={palette.gold}>{name}</Span>
            {`\n${files}`}
          </Caption>
          {WEIGHTS.map((weight, column) => (
            <Text
              key={weight}
              {...font}
              fontWeight={weight}
              fontSize={0.66}
              anchorX="left"
              position-x={-3.6 + column * 3.75}
              color={palette.paper}
            >
              Rag <Span fontStyle="italic">fable</Span>
            </Text>
          ))}
        </group>
      ))}
    </>
  ),
}
