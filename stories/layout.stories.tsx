import type { Meta, StoryObj } from '@storybook/react-vite'
import { type Bounds, measureText, Text, type TextProps, type TextRenderInfo, useFont } from 'letterfield'
import { useState } from 'react'
import { textArgs } from './stage/controls.ts'
import { palette } from './stage/palette.ts'
import { Boxes, Caption, Card } from './stage/parts.tsx'

/** Once a font is loaded, layout is synchronous: a text knows its lines, its box and its glyphs at once. */
const meta: Meta = { title: 'Layout' }
export default meta

type Story = StoryObj<TextProps>

function Overlay({ info }: { info: TextRenderInfo }) {
  const { blockBounds, glyphBounds, lines } = info
  const baselines = lines.map(({ left, width, baseline }): Bounds => [left, baseline, left + width, baseline])
  const glyphs = Array.from(
    { length: glyphBounds.length / 4 },
    (_, i) => [...glyphBounds.slice(i * 4, i * 4 + 4)] as Bounds,
  )
  return (
    <>
      <Boxes boxes={glyphs} color="#4a6cab" />
      <Boxes boxes={baselines} color={palette.coral} />
      <Boxes boxes={[blockBounds]} color={palette.mint} />
      <mesh position-z={0.01}>
        <circleGeometry args={[0.07]} />
        <meshBasicMaterial color={palette.gold} />
      </mesh>
    </>
  )
}

function InspectedText(props: TextProps) {
  const [info, setInfo] = useState<TextRenderInfo | null>(null)
  return (
    <>
      <Text {...props} onSync={(text) => setInfo(text.textRenderInfo)} />
      {info && <Overlay info={info} />}
    </>
  )
}

/** The block's box is green, its baselines are red, the glyphs' quads are blue, and the anchor is the yellow dot. */
export const Options: Story = {
  ...textArgs({
    text: 'Typography gives language a durable form. Each glyph is a quad, each line has a baseline, and the block has a box.',
    font: 'fonts/Fraunces.woff2',
    fontSize: 0.85,
    maxWidth: 13,
    textAlign: 'left',
    lineHeight: 1.35,
    letterSpacing: 0,
    textIndent: 0,
    whiteSpace: 'normal',
    overflowWrap: 'normal',
    anchorX: 'center',
    anchorY: 'middle',
  } as const),
  parameters: { stage: { controls: 'pan' } },
  render: (args) => <InspectedText {...args} color={palette.paper} />,
}

const EXCERPTS = [
  [
    'English',
    null,
    'The lighthouse keeper wrote down the weather each morning for forty years, and not once did she use the word “fine” without meaning it.',
  ],
  [
    'Arabic',
    'fonts/NotoNaskhArabic.ttf',
    'كانت حارسة المنارة تكتب حالة الطقس كل صباح طوال أربعين عاما، ولم تترك يوما واحدا يمر دون أن تصف البحر والريح والغيوم والسفن العابرة.',
  ],
  [
    'One long word',
    null,
    'https://example.com/lighthouses/north-atlantic/logbooks/1887/november/weather_observations_and_passing_ships.txt',
  ],
] as const

/** `maxLines` and `maxHeight` cut between graphemes. The ellipsis always fits, on the side where the text ends. */
export const Truncation: Story = {
  ...textArgs({ maxLines: 3, maxWidth: 4, ellipsis: '…', fontSize: 0.4 }),
  render: (args) => (
    <>
      {EXCERPTS.map(([title, font, text], i) => (
        <Card key={title} width={4.7} height={3.6} position-x={(i - 1) * 5}>
          <Caption position={[-2, 1.3, 0]}>{title}</Caption>
          <Text
            {...args}
            font={[font, null]}
            lineHeight={1.5}
            textAlign="start"
            overflowWrap="break-word"
            anchorY="top"
            position-y={0.8}
            color={palette.paper}
          >
            {text}
          </Text>
        </Card>
      ))}
    </>
  ),
}

const TAGS =
  'ascender, baseline, bowl, cap height, counter, descender, em, finial, kerning, ligature, serif, small capitals, spur, swash, tittle, x-height'
const TAG_COLORS = [palette.gold, palette.mint, palette.blue, palette.coral, palette.violet]

function Tags({ fontSize = 1, maxWidth = 10 }: TextProps) {
  const style = { font: useFont(), fontSize, fontWeight: 600 }
  const [height, gap] = [fontSize * 2, fontSize * 0.45]
  let [x, row] = [0, 0]
  const tags = TAGS.split(', ').map((text) => {
    const width = measureText(text, style).width + height * 0.8
    if (x > 0 && x + width > maxWidth) [x, row] = [0, row + 1]
    x += width + gap
    return { text, width, x: x - gap - width / 2, row }
  })
  return tags.map((tag, i) => (
    <Card
      key={tag.text}
      width={tag.width}
      height={height}
      radius={fontSize}
      color={TAG_COLORS[i % 5]}
      position={[tag.x - maxWidth / 2, (row / 2 - tag.row) * (height + gap), 0]}
    >
      <Text {...style} color={palette.ink}>
        {tag.text}
      </Text>
    </Card>
  ))
}

/** `measureText` needs no mesh and no GPU, so a layout can ask for sizes while it renders. */
export const Measuring: Story = {
  ...textArgs({ fontSize: 0.5, maxWidth: 13 }),
  render: (args) => <Tags {...args} />,
}
