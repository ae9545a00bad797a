import { useFrame } from '@react-three/fiber'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { StrokeText, type StrokeTextMesh, type StrokeTextProps } from 'letterfield'
import { parseStrokeFont, StrokeError, type StrokeFont } from 'letterfield/stroke'
import { useRef, useState } from 'react'
import { AdditiveBlending, type Group } from 'three'
import { choice, range } from './stage/controls.ts'
import { palette } from './stage/palette.ts'
import { Stage } from './stage/stage.tsx'

/**
 * Single-line text, for neon and handwriting on screen, and for pen plotters off it. `letterfield/stroke` turns the
 * same strokes into SVG and G-code.
 */
const meta: Meta = { title: 'Stroke fonts' }
export default meta

const PROGRESS = range(0, 1, 0.002, 'The share of the line that is written')
const LINE_WIDTH = choice(['1%', '3%', '6%', '9%', '12%'], 'In local units, or a percentage of the font size')

/** Drag `progress` to write the text in pen order. It changes one uniform, and rebuilds nothing. */
export const Writing: StoryObj<StrokeTextProps> = {
  args: { progress: 1, lineWidth: '6%', fontSize: 2, maxWidth: 13, textAlign: 'center', color: palette.gold },
  argTypes: { progress: PROGRESS, lineWidth: LINE_WIDTH, textAlign: choice(['left', 'center', 'right', 'justify']) },
  render: (args) => <StrokeText {...args}>A line is all a letter needs.</StrokeText>,
}

const between = (first: number, last: number): string =>
  String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, i) => first + i))

const PROSE =
  '“One line is enough,” said the engraver. Größe, déjà vu, mañana, Ærø: the quick brown fox jumps over the lazy dog.'

const ROWS = [
  { y: 2.35, fontSize: 0.56, color: palette.paper, text: between(0x41, 0x5a) },
  { y: 1.65, fontSize: 0.56, color: palette.paper, text: between(0x61, 0x7a) },
  { y: 0.7, fontSize: 0.9, color: palette.gold, text: '0123456789 &@' },
  { y: 0.05, fontSize: 0.4, color: palette.paper, text: between(0x21, 0x7e).replace(/[a-z\d&@]/gi, '') },
  {
    y: -0.5,
    fontSize: 0.27,
    color: palette.blue,
    text: [between(0xa1, 0xbf), between(0xc0, 0xdf), between(0xe0, 0xff)].join('\n'),
  },
  { y: -1.8, fontSize: 0.32, color: palette.paper, text: PROSE },
]

/** The built-in font, on a sheet about 8 by 6 units. */
function SpecimenSheet(props: Pick<StrokeTextProps, 'monospace' | 'lineWidth' | 'progress'>) {
  return (
    <>
      {ROWS.map(({ y, text, ...style }) => (
        <StrokeText
          key={y}
          position={[-3.7, y, 0]}
          anchorX="left"
          anchorY="top-baseline"
          maxWidth={7.4}
          {...style}
          {...props}
        >
          {text}
        </StrokeText>
      ))}
    </>
  )
}

/** The built-in font: ASCII and Latin-1, proportional or monospaced. */
export const Specimen: StoryObj<StrokeTextProps> = {
  args: { monospace: false, lineWidth: '6%', progress: 1 },
  argTypes: { progress: PROGRESS, lineWidth: LINE_WIDTH },
  parameters: { stage: { frame: [8.2, 6.2], controls: 'pan' } },
  render: (args) => <SpecimenSheet {...args} />,
}

const OPS = 'u  d  f$n  l$a  r$a  sa$a  arc$a:r  jmp$x:y  mv$x:y  to$x:y  bez$x1:y1:x2:y2:x:y'

/** At this size a grid unit is one unit of the scene. */
const ON_THE_GRID = { fontSize: 6, anchorX: 'left', anchorY: 'top-baseline' } as const
const GRID = parseStrokeFont({
  '#': [...[0, 1, 2].map((x) => `mv$${x}:0,to$${x}:4`), ...[0, 1, 2, 3, 4].map((y) => `mv$0:${y},to$2:${y}`)].join(),
})

/** A program as the one glyph of a font, over the 2 by 4 grid. */
function Drawing({ font, progress }: { font: StrokeFont; progress: number }) {
  return (
    <group position={[-1, -2, 0]}>
      <StrokeText {...ON_THE_GRID} font={GRID} lineWidth={0.008} color={palette.muted}>
        #
      </StrokeText>
      <StrokeText
        {...ON_THE_GRID}
        font={font}
        lineWidth={0.14}
        color={palette.gold}
        progress={progress}
        renderOrder={1}
      >
        ?
      </StrokeText>
    </group>
  )
}

/** A text field for a program, under the drawing of the last one that was right. */
function ProgramEditor({ program, progress }: { program: string; progress: number }) {
  const [font, setFont] = useState(() => parseStrokeFont({ '?': program }))
  const [problem, setProblem] = useState('')

  function edit(source: string): void {
    try {
      setFont(parseStrokeFont({ '?': source }))
      setProblem('')
    } catch (error) {
      if (!(error instanceof StrokeError)) throw error
      setProblem(error.message.replace('glyph "?", ', ''))
    }
  }

  return (
    <>
      <Stage frame={[6, 6]} controls="pan">
        <Drawing font={font} progress={progress} />
      </Stage>
      <div className="stage-panel">
        <textarea
          aria-label="Program"
          rows={2}
          spellCheck={false}
          defaultValue={program}
          onChange={(event) => edit(event.target.value)}
        />
        {problem ? <p role="alert">{problem}</p> : <p>{OPS}</p>}
      </div>
    </>
  )
}

/** Each glyph is a program for a turtle on a 2 by 4 grid. Edit this one, and a mistake is reported with its place. */
export const Editor: StoryObj<{ progress: number }> = {
  args: { progress: 1 },
  argTypes: { progress: PROGRESS },
  parameters: { stage: false },
  render: (args) => <ProgramEditor {...args} program="sa$90, f$4, r$90, f$1, arc$180:1, f$1" />,
}

/** From the outer haze to the hot wire. Each layer is the same digit, narrower and brighter. */
const GLOW = [
  ...[26, 22, 18.5, 15.5, 13, 11, 9, 7.5].map((width) => ({
    lineWidth: `${width}%`,
    color: '#ff5a10',
    opacity: 0.3 / width,
  })),
  { lineWidth: '5.5%', color: '#ff6410', opacity: 0.45 },
  { lineWidth: '3.6%', color: '#ff8a24', opacity: 0.9 },
  { lineWidth: '1.6%', color: '#ffe2b0', opacity: 1 },
]
/** The order of the cathodes from front to back. */
const STACK = '3894057261'
const DIGIT = { fontSize: 1.7, anchorY: 'top-baseline', 'position-y': -0.6 } as const
const depthOf = (digit: string): number => 0.18 - STACK.indexOf(digit) * 0.04
const timeNow = (): string => new Date().toTimeString().slice(0, 8)

/** A character that writes itself when it mounts. */
function Lit({ character, seconds }: { character: string; seconds: number }) {
  const layers = useRef<Group>(null)
  useFrame((_, delta) => {
    for (const layer of (layers.current?.children ?? []) as StrokeTextMesh[]) {
      layer.progress = Math.min(layer.progress + delta / seconds, 1)
    }
  })
  return (
    <group ref={layers} position-z={depthOf(character)}>
      {GLOW.map((style) => (
        <StrokeText
          key={style.lineWidth}
          {...DIGIT}
          {...style}
          progress={0}
          renderOrder={1}
          material-blending={AdditiveBlending}
        >
          {character}
        </StrokeText>
      ))}
    </group>
  )
}

/** The glass, the base, and the ten unlit cathodes. */
function Tube() {
  return (
    <>
      {Array.from(STACK, (digit) => (
        <StrokeText key={digit} {...DIGIT} position-z={depthOf(digit)} lineWidth="0.8%" color="#4a342a">
          {digit}
        </StrokeText>
      ))}
      <mesh position-y={-0.1}>
        <capsuleGeometry args={[0.5, 1.4, 12, 32]} />
        <meshStandardMaterial color="#ffb070" roughness={0.2} transparent opacity={0.07} depthWrite={false} />
      </mesh>
      <mesh position-y={-1.08}>
        <cylinderGeometry args={[0.52, 0.54, 0.5, 48]} />
        <meshStandardMaterial color="#2a211c" roughness={0.45} />
      </mesh>
    </>
  )
}

/** The local time in six tubes, about 8 units wide. */
function NixieClock({ writingTime }: { writingTime: number }) {
  const [time, setTime] = useState(timeNow)
  useFrame(() => setTime(timeNow()))
  return (
    <group rotation={[0.08, -0.14, 0]} position-x={-0.1}>
      <ambientLight intensity={0.8} />
      <directionalLight position={[-3, 4, 5]} intensity={2} />
      {Array.from(time, (character, i) => (
        <group key={i} position-x={(Math.floor(i / 3) - 1) * 2.6 + [-0.56, 0.56, 1.3][i % 3]}>
          {character !== ':' && <Tube />}
          <Lit key={character} character={character} seconds={writingTime} />
        </group>
      ))}
    </group>
  )
}

/** Each new digit writes itself. The glow is the same `<StrokeText>` several times over, wider and fainter. */
export const Nixie: StoryObj<{ writingTime: number }> = {
  name: 'Nixie clock',
  args: { writingTime: 0.55 },
  argTypes: { writingTime: range(0.1, 1, 0.05, 'Seconds to write a digit') },
  parameters: { stage: { animated: true, frame: [8.6, 4], background: '#0a0808' } },
  render: (args) => <NixieClock {...args} />,
}
