import { playfairDisplay } from '@pmndrs/msdfonts/playfairDisplay'
import { useTexture } from '@react-three/drei'
import type { ThreeElements } from '@react-three/fiber'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { type BMFont, Span, Text, type TextProps, useFont } from 'letterfield'
import { range, textArgs } from './stage/controls.ts'
import { palette } from './stage/palette.ts'
import { Caption, Card } from './stage/parts.tsx'

/**
 * An atlas that is baked ahead needs no shaper and no WebAssembly at run time. These were made when this site was
 * built, by `npx letterfield bake FONT`. `<Text>` reads every BMFont format, and finds the kind of atlas itself.
 */
const meta: Meta = { title: 'Baked fonts', parameters: { stage: { controls: 'pan' } } }
export default meta

const KINDS = [
  ['bitmap', 'Bitmap', 'blurs past its own size'],
  ['sdf', 'SDF', 'stays crisp, but rounds corners'],
  ['msdf', 'MSDF', 'keeps its corners'],
]

/** One font, baked three ways at 42 px. */
export const BitmapSDFAndMSDF: StoryObj<{ text: string; zoom: number }> = {
  name: 'Bitmap, SDF and MSDF',
  args: { text: 'K', zoom: 6 },
  argTypes: { zoom: range(0.5, 24, 0.1, 'The font size of the close-up.') },
  render: (args) => (
    <>
      {KINDS.map(([kind, name, remark], i) => (
        <Card key={kind} width={4.8} height={7.6} position-x={(i - 1) * 5}>
          <Text
            font={`fonts/raleway-${kind}.json`}
            fontSize={args.zoom}
            clipRect={[-2.4, -2.8, 2.4, 2.8]}
            position-y={1}
            color={palette.paper}
          >
            {args.text}
          </Text>
          <Text
            font={`fonts/raleway-${kind}.json`}
            fontSize={0.5}
            anchorX="left"
            position={[-2.05, -2.5, 0]}
            color={palette.paper}
          >
            Quick zephyrs
          </Text>
          <Caption position={[-2.05, -3.25, 0]} fontSize={0.22}>
            <Span color={palette.gold}>{name}</Span> {remark}
          </Caption>
        </Card>
      ))}
    </>
  ),
}

function Page({ url, size, ...props }: ThreeElements['mesh'] & { url: string; size: number }) {
  const map = useTexture(url)
  const { width, height } = map.image as HTMLImageElement
  const scale = size / Math.max(width, height)
  return (
    <mesh {...props}>
      <planeGeometry args={[width * scale, height * scale]} />
      <meshBasicMaterial map={map} />
    </mesh>
  )
}

const FIELD_TYPES = {
  msdf: 'Three distances, whose\nmedian keeps corners',
  mtsdf: 'MSDF, with the true\ndistance in alpha',
  sdf: 'The true distance,\nin one channel',
  psdf: 'One channel, with\nmitred outer corners',
}

/** The generator's four field types, each beside its atlas. Scroll to look closer. */
export const FieldTypes: StoryObj = {
  render: () => (
    <>
      {Object.entries(FIELD_TYPES).map(([type, remark], i) => (
        <Card key={type} width={7.4} height={4} position={[i % 2 ? 3.8 : -3.8, i < 2 ? 2.1 : -2.1, 0]}>
          <Caption position={[-3.35, 1.55, 0]} fontSize={0.3} fontWeight={700} color={palette.gold}>
            {type}
          </Caption>
          <Text
            font={`fonts/raleway-${type}.json`}
            fontSize={2}
            anchorX="left"
            position={[-3.4, 0.25, 0]}
            color={palette.paper}
          >
            Ag
          </Text>
          <Caption position={[-3.35, -1.4, 0]}>{remark}</Caption>
          <Page url={`fonts/raleway-${type}.png`} size={3.6} position-x={1.7} />
        </Card>
      ))}
    </>
  ),
}

const PAGE_COLORS = [palette.coral, palette.gold, palette.mint, palette.blue, palette.violet, palette.paper]

function PagedText({ text = '' }: TextProps) {
  const font = useFont('fonts/fraunces-pages.json')
  const { chars, pages } = font.font as BMFont
  const colorAt = (i: number) => PAGE_COLORS[chars.find(({ id }) => id === text.codePointAt(i))?.page ?? 0]
  const spans = text.split('').map((_, i) => ({ start: i, end: i + 1, color: colorAt(i) }))
  return (
    <>
      <Text font={font} text={text} spans={spans} fontSize={1.1} maxWidth={14} textAlign="center" position-y={2} />
      {pages.map((page, i) => (
        <Card
          key={page}
          width={3}
          height={3}
          radius={0.08}
          color={PAGE_COLORS[i]}
          position={[(i - (pages.length - 1) / 2) * 3.3, -1.7, 0]}
        >
          <Page url={`fonts/${page}`} size={2.88} />
          <Caption anchorX="center" position-y={-1.85} color={PAGE_COLORS[i]}>
            Page {i}
          </Caption>
        </Card>
      ))}
    </>
  )
}

/** Glyphs spill onto further pages, and still draw in one call. Each letter here has the colour of its page. */
export const MultiPage: StoryObj<TextProps> = {
  name: 'Multi-page',
  ...textArgs({ text: 'Pack my box with five dozen liquor jugs, 24/7!' }),
  render: (args) => <PagedText {...args} />,
}

/** Atlases from other generators need no options: the field type, the channel and the polarity come from the pixels. */
export const FromOtherTools: StoryObj = {
  render: () => (
    <>
      <Text font={playfairDisplay.medium} fontSize={1.7} position-y={1.9} color={palette.paper}>
        Playfair Display
      </Text>
      <Caption anchorX="center" position-y={0.3} fontSize={0.3}>
        MSDF data with a WebP page inside it, from @pmndrs/msdfonts
      </Caption>
      <Text font="fonts/lato.json" fontSize={1.1} position-y={-1.6} color={palette.paper}>
        Lato Regular
      </Text>
      <Caption anchorX="center" position-y={-2.7} fontSize={0.3}>
        A bitmap font, from bmfont-lato
      </Caption>
    </>
  ),
}
