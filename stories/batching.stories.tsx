import { useFrame } from '@react-three/fiber'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { Span, Text, TextBatch, type TextMesh } from 'letterfield'
import { memo, useRef, useState } from 'react'
import { Color } from 'three'
import { choice, range } from './stage/controls.ts'
import { type FrameCost, FrameMeter, Meters } from './stage/meters.tsx'
import { palette } from './stage/palette.ts'
import { Boxes, Caption, Card } from './stage/parts.tsx'
import { Stage } from './stage/stage.tsx'

/**
 * `<TextBatch>` draws every `<Text>` below it in one call, across fonts. Its members stay ordinary texts, and a change
 * to one lays out and uploads that one alone.
 */
const meta: Meta = { title: 'Batching' }
export default meta

const FIGURES = { fontFeatures: { tnum: true }, color: palette.paper }
const GAUGES = [
  { name: 'Wind speed', unit: 'm/s', mean: 11.4, color: palette.blue },
  { name: 'Output', unit: 'MW', mean: 86.2, color: palette.mint },
  { name: 'Rotor speed', unit: 'rpm', mean: 12.8, color: palette.gold },
  { name: 'Gearbox', unit: '°C', mean: 61.5, color: palette.coral },
]
const HOURS = [52, 48, 55, 63, 71, 68, 77, 89, 94, 90, 83, 86]
const TURBINES = [
  ['Ålesund North', 'Running', 14.2],
  ['Skagerrak Outer Bank, second array', 'Running', 13.8],
  ['Île d’Ouessant', 'Curtailed', 6.1],
  ['Świnoujście', 'Running', 12.9],
  ['Λήμνος', 'Stopped', 0],
] as const
const STATUS_COLORS = { Running: palette.mint, Curtailed: palette.gold, Stopped: palette.coral }

function Gauge({ name, unit, mean, color, x }: (typeof GAUGES)[number] & { x: number }) {
  const value = useRef<TextMesh>(null!)
  useFrame(({ clock }) => (value.current.text = (mean * (1 + 0.04 * Math.sin(clock.elapsedTime * 0.6 + x))).toFixed(1)))
  return (
    <Card width={3.55} height={1.9} position={[x, 1.95, 0]}>
      <Caption position={[-1.5, 0.55, 0]}>{name}</Caption>
      <Text
        ref={value}
        {...FIGURES}
        fontSize={0.85}
        fontWeight={650}
        anchorX="left"
        anchorY="top-baseline"
        position={[-1.5, -0.55, 0]}
      />
      <Caption fontSize={0.34} color={color} anchorY="top-baseline" position={[0.55, -0.55, 0]}>
        {unit}
      </Caption>
    </Card>
  )
}

function Chart() {
  return (
    <Card width={7.3} height={4.7} position={[-3.75, -1.55, 0]}>
      <Caption position={[-3.35, 1.95, 0]}>Output by the hour, MW</Caption>
      {HOURS.map((output, hour) => (
        <group key={hour} position={[hour * 0.56 - 3.08, -1.7, 0]}>
          <mesh position-y={output / 64} scale={[0.38, output / 32, 1]}>
            <planeGeometry />
            <meshBasicMaterial color={hour === HOURS.length - 1 ? palette.mint : '#35507f'} />
          </mesh>
          <Text {...FIGURES} fontSize={0.2} position-y={output / 32 + 0.18}>
            {output}
          </Text>
          <Caption fontSize={0.2} anchorX="center" position-y={-0.26}>
            {hour + 6}h
          </Caption>
        </group>
      ))}
    </Card>
  )
}

function Table() {
  return (
    <Card width={7.3} height={4.7} position={[3.75, -1.55, 0]}>
      <Caption position={[-3.35, 1.95, 0]}>Turbines</Caption>
      {TURBINES.map(([name, status, output], row) => (
        <group key={name} position-y={1.15 - row * 0.74}>
          <Boxes boxes={[[-3.35, 0.37, 3.35, 0.37]]} />
          <Caption fontSize={0.28} color={palette.paper} maxWidth={3.2} maxLines={1} position-x={-3.35}>
            {name}
          </Caption>
          <Caption color={STATUS_COLORS[status]} position-x={0.2}>
            • {status}
          </Caption>
          <Text {...FIGURES} fontSize={0.28} anchorX="right" position-x={3.35}>
            {output.toFixed(1)}{' '}
            <Span color={palette.muted} fontSize={0.2}>
              MW
            </Span>
          </Text>
        </group>
      ))}
    </Card>
  )
}

/** Real labels under nested groups, with live figures. All of the text is one draw call. */
export const Dashboard: StoryObj = {
  parameters: { stage: { animated: true } },
  render: () => (
    <TextBatch>
      <Text
        font="fonts/Fraunces.woff2"
        fontSize={0.55}
        fontWeight={600}
        anchorX="left"
        position={[-7.35, 3.55, 0]}
        color={palette.paper}
      >
        Offshore wind, today
      </Text>
      {GAUGES.map((gauge, i) => (
        <Gauge key={gauge.name} {...gauge} x={(i - 1.5) * 3.75} />
      ))}
      <Chart />
      <Table />
    </TextBatch>
  ),
}

interface FieldProps {
  count: number
  changesPerFrame: number
}

const reading = () => String(100 + Math.floor(Math.random() * 900))

const Labels = memo(function Labels({ count, changesPerFrame }: FieldProps) {
  const labels = useRef<(TextMesh | null)[]>([])
  useFrame(() => {
    for (let i = 0; i < changesPerFrame; i++) {
      const label = labels.current[Math.floor(Math.random() * count)]
      if (label) label.text = reading()
    }
  })
  const side = Math.ceil(Math.sqrt(count))
  return (
    <TextBatch>
      {Array.from({ length: count }, (_, i) => {
        const [x, z] = [(i % side) - side / 2, Math.floor(i / side) - side / 2]
        const y = Math.sin(x * 0.17 + 1) * Math.cos(z * 0.2) + 0.4 * Math.sin((x + z) * 0.11)
        const color = new Color().setHSL(0.62 - 0.2 * (y + 1.4), 0.85, 0.55).getHex()
        return (
          <Text
            key={i}
            ref={(label) => void (labels.current[i] = label)}
            billboard
            fontSize={0.36}
            fontWeight={600}
            position={[x, y * 2.4, z]}
            color={color}
          >
            {reading()}
          </Text>
        )
      })}
    </TextBatch>
  )
})

function MeteredLabels(props: FieldProps) {
  const [cost, setCost] = useState<FrameCost>()
  return (
    <>
      <Stage animated frame={[40, 22]} from={[0.35, 0.55, 1]}>
        <Labels {...props} />
        <FrameMeter onReport={setCost} />
      </Stage>
      <Meters cost={cost} />
    </>
  )
}

/**
 * Each label faces the camera, and some get new text on every frame. With no changes, a frame uploads no text at all.
 * WebGPURenderer counts one more call, for its own output pass.
 */
export const TenThousandLabels: StoryObj<FieldProps> = {
  name: '10,000 live labels',
  args: { count: 10_000, changesPerFrame: 100 },
  argTypes: { count: choice([1000, 10_000, 40_000]), changesPerFrame: range(0, 1000, 10) },
  parameters: { stage: false },
  render: (args) => <MeteredLabels {...args} />,
}
