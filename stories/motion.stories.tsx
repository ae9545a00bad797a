import { useFrame } from '@react-three/fiber'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { Span, Text, type TextMesh } from 'letterfield'
import { useRef } from 'react'
import { CatmullRomCurve3, Color, MathUtils, Vector3 } from 'three'
import { range } from './stage/controls.ts'
import { palette } from './stage/palette.ts'

/**
 * A text's `letters` know their character, word, line and centre. Set their offset, rotation, scale, colour or opacity
 * in `useFrame`: it needs no shader, no React render and no new layout.
 */
const meta: Meta = { title: 'Motion', parameters: { stage: { animated: true } } }
export default meta

const TROUGH = new Color(palette.blue)
const CREST = new Color(palette.mint)

function WavingText({ amplitude, speed }: { amplitude: number; speed: number }) {
  const text = useRef<TextMesh>(null!)
  useFrame(({ clock }) => {
    for (const letter of text.current.letters) {
      const phase = letter.center.x * 0.7 - clock.elapsedTime * speed
      letter.offset.y = Math.sin(phase) * amplitude
      letter.rotation.z = Math.atan(Math.cos(phase) * amplitude * 0.7)
      letter.color = ((letter.color as Color) ?? new Color()).lerpColors(TROUGH, CREST, 0.5 + Math.sin(phase) / 2)
    }
  })
  return (
    <Text ref={text} font="fonts/Recursive.woff2" fontAxes={{ wght: 850, CASL: 1 }} fontSize={1.8} letterSpacing={0.02}>
      making waves
    </Text>
  )
}

/** Each letter rides a sine wave, and leans with its slope. */
export const Wave: StoryObj<typeof WavingText> = {
  args: { amplitude: 0.5, speed: 2.5 },
  argTypes: { amplitude: range(0, 1.5, 0.01, 'In local units.'), speed: range(0, 8, 0.1, 'In radians a second.') },
  render: (args) => <WavingText {...args} />,
}

function TypedText({ lettersPerSecond }: { lettersPerSecond: number }) {
  const text = useRef<TextMesh>(null!)
  const typed = useRef(12)
  useFrame((_, delta) => {
    const { letters } = text.current
    typed.current = (typed.current + delta * lettersPerSecond) % (letters.length + 2 * lettersPerSecond)
    for (const letter of letters) {
      const age = typed.current - letter.index
      letter.opacity = MathUtils.clamp(age, 0, 1)
      letter.scale.setScalar(1.6 - 0.6 * MathUtils.smoothstep(age, 0, 2))
      letter.color = age < 3 ? palette.gold : null
    }
  })
  return (
    <Text
      ref={text}
      font="fonts/Recursive.woff2"
      fontAxes={{ MONO: 1, CASL: 0.5 }}
      fontSize={0.72}
      lineHeight={1.5}
      maxWidth={13}
      color={palette.paper}
    >
      <Span color={palette.coral}>Dear reader,</Span>
      {'\n'}this letter was laid out once, before you saw any of it. So no word jumps to the next line while it is
      typed.
    </Text>
  )
}

/** The whole text is laid out from the start, and its letters are shown one by one. */
export const Typewriter: StoryObj<typeof TypedText> = {
  args: { lettersPerSecond: 22 },
  argTypes: { lettersPerSecond: range(2, 80, 1) },
  render: (args) => <TypedText {...args} />,
}

const ROAD = new CatmullRomCurve3(
  Array.from({ length: 25 }, (_, i) => new Vector3(i - 12, -1.4 * Math.sin((i - 12) * 0.45) - 0.3, 0)),
)

function TravellingText({ speed }: { speed: number }) {
  const text = useRef<TextMesh>(null!)
  useFrame(({ clock }) => (text.current.pathOffset = 0.5 + 0.04 * Math.sin(clock.elapsedTime * speed)))
  return (
    <>
      <Text
        ref={text}
        path={ROAD}
        font="fonts/Fraunces-Italic.woff2"
        fontSize={0.85}
        letterSpacing={0.02}
        anchorY="bottom"
        color={palette.paper}
      >
        Over the hills and <Span color={palette.gold}>a great way off</Span>
      </Text>
      <mesh>
        <tubeGeometry args={[ROAD, 200, 0.025]} />
        <meshBasicMaterial color={palette.coral} />
      </mesh>
    </>
  )
}

/** `path` takes any three.js `Curve`, and `pathOffset` slides the text along it. */
export const OnAPath: StoryObj<typeof TravellingText> = {
  name: 'On a path',
  args: { speed: 0.6 },
  argTypes: { speed: range(0, 3, 0.05) },
  render: (args) => <TravellingText {...args} />,
}
