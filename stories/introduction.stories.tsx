import { useFrame } from '@react-three/fiber'
import { Description, Story } from '@storybook/addon-docs/blocks'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { Span, Text, type TextMesh } from 'letterfield'
import { type ReactNode, useRef } from 'react'
import { EllipseCurve } from 'three'
import { palette } from './stage/palette.ts'
import { Caption, Card } from './stage/parts.tsx'

/**
 * # Text for React Three Fiber and three.js
 *
 * One `<Text>` takes any font file, draws it sharp on either renderer, knows its size at once, and asks nothing of the
 * network. All of the picture above is live: drag it.
 *
 * ```tsx
 * import { Text } from 'letterfield'
 *
 * <Text font="/fonts/Inter.woff2" fontSize={0.5} maxWidth={4} outlineWidth="4%">Hello</Text>
 * ```
 *
 * - Begin with [First steps](?path=/docs/first-steps--docs), and read down the sidebar. Each story has controls, and
 *   shows its code.
 * - The toolbar switches between WebGLRenderer and WebGPURenderer. The corner of a canvas names the one that drew it.
 * - [Frame cost](?path=/story/frame-cost--frame-cost) times a frame of text on your GPU, beside drei's.
 * - To judge a font of your own, drop it into the [Font lab](?path=/story/font-lab--font-lab). It stays in your browser.
 */
const meta: Meta = {
  title: 'Introduction',
  parameters: {
    docs: {
      page: () => (
        <>
          <Story />
          <br />
          <Description />
        </>
      ),
    },
  },
}
export default meta

const SERIF = 'fonts/Fraunces.woff2'
const ITALIC = 'fonts/Fraunces-Italic.woff2'
const SCRIPTS = [
  null,
  'fonts/NotoNaskhArabic.ttf',
  'fonts/NotoSansDevanagari.ttf',
  'fonts/NotoSansThai.ttf',
  'fonts/NotoSansHebrew.ttf',
]
const RING = new EllipseCurve(0, 0, 1.2, 1.2, 1.5 * Math.PI, -0.5 * Math.PI, true)

/** In radians a second. */
const SPIN = matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : 0.15

function Seal() {
  const ring = useRef<TextMesh>(null!)
  useFrame((_, delta) => (ring.current.rotation.z -= delta * SPIN))
  return (
    <group position={[5.65, 2.15, 0]}>
      <Text
        ref={ring}
        path={RING}
        fontSize={0.25}
        fontWeight={600}
        letterSpacing={0.16}
        color={palette.gold}
        anchorY="bottom-baseline"
      >
        ANY FONT • ANY SCRIPT • WEBGL • WEBGPU •
      </Text>
      <Text font={SERIF} fontSize={1.75} fontAxes={{ opsz: 72, wght: 500, WONK: 0 }} color={palette.paper}>
        &amp;
      </Text>
    </group>
  )
}

function Feature({ column, title, children }: { column: number; title: string; children: ReactNode }) {
  return (
    <Card width={3.45} height={3.6} position={[(column - 1.5) * 3.65, -2.05, 0]}>
      <Caption position={[-1.45, -1.45, 0]}>{title}</Caption>
      <group position-y={0.28}>{children}</group>
    </Card>
  )
}

export const Poster: StoryObj = {
  tags: ['!dev'],
  parameters: { stage: { animated: SPIN > 0 } },
  render: () => (
    <>
      <Text
        font={SERIF}
        fontSize={2.55}
        fontAxes={{ opsz: 100, wght: 600 }}
        letterSpacing={-0.01}
        color={palette.paper}
        anchorX="left"
        position={[-7.25, 2.65, 0]}
      >
        letter
        <Span font={ITALIC} color={palette.coral}>
          field
        </Span>
      </Text>
      <Caption fontSize={0.44} fontWeight={400} position={[-7.2, 0.8, 0]}>
        Sharp text for <Span color={palette.paper}>three.js</Span> and{' '}
        <Span color={palette.paper}>React Three Fiber</Span>
      </Caption>
      <Seal />

      <Feature column={0} title="Every script">
        <Text font={SCRIPTS} fontSize={0.52} lineHeight={1.5} textAlign="center" color={palette.paper}>
          <Span color={palette.mint}>مرحبا</Span>
          {'\n'}नमस्ते <Span color={palette.gold}>שלום</Span>
          {'\n'}
          <Span color={palette.blue}>สวัสดี</Span> Γειά
        </Text>
      </Feature>
      <Feature column={1} title="Outline and glow">
        <Text
          fontSize={0.85}
          fontWeight={800}
          letterSpacing={0.03}
          fillOpacity={0}
          outlineWidth="2.5%"
          outlineColor={palette.gold}
          position-y={0.8}
        >
          Edge
        </Text>
        <Text
          font="fonts/GreatVibes.ttf"
          fontSize={1.1}
          color="#fff0ea"
          outlineWidth="2%"
          outlineBlur="14%"
          outlineColor={palette.coral}
          position-y={-0.6}
        >
          Glow
        </Text>
      </Feature>
      <Feature column={2} title="Variable axes">
        <Text fontSize={0.56} lineHeight={1.05} textAlign="center" color={palette.violet}>
          <Span fontWeight={100}>Hairline</Span>
          {'\n'}
          <Span fontWeight={350}>Regular</Span>
          {'\n'}
          <Span fontWeight={650}>Strong</Span>
          {'\n'}
          <Span fontWeight={900}>Massive</Span>
        </Text>
      </Feature>
      <Feature column={3} title="Rich text">
        <Text font={SERIF} fontSize={0.37} lineHeight={1.25} maxWidth={2.9} maxLines={5} color={palette.paper}>
          Spans can be <Span fontWeight={800}>bold</Span>,{' '}
          <Span font={ITALIC} color={palette.gold}>
            italic
          </Span>{' '}
          or{' '}
          <Span underline color={palette.blue}>
            linked
          </Span>
          . They wrap as one, and end in an ellipsis when there is no more room for them.
        </Text>
      </Feature>
    </>
  ),
}
