import type { Meta, StoryObj } from '@storybook/react-vite'
import { type DeclutterOptions, Span, Text, TextBatch, TextMesh, type TextProps } from 'letterfield'
import { memo, use, useEffect, useMemo, useState } from 'react'
import { BufferGeometry, type Object3D, Vector2 } from 'three'
import { loadPlaces, onGlobe, type Place, type Places } from './labels/places.ts'
import { choice, range } from './stage/controls.ts'
import { palette } from './stage/palette.ts'
import { Stage } from './stage/stage.tsx'

/** Labels for maps and models: boxes behind them, no overlaps among them, and none cut in half by the scene. */
const meta: Meta = { title: 'Labels' }
export default meta

const FONTS = [
  'fonts/Raleway-Bold.ttf',
  'fonts/NotoNaskhArabic.ttf',
  'fonts/NotoSansHebrew.ttf',
  'fonts/NotoSansDevanagari.ttf',
  'fonts/NotoSansThai.ttf',
  'fonts/NotoSansJP.ttf',
]

interface CityProps {
  place: Place
  isHovered: boolean
  isChosen: boolean
  occlusion: TextProps['occlusion']
}

const City = memo(function City({ place, isHovered, isChosen, occlusion }: CityProps) {
  const color = place.isCapital ? palette.gold : palette.paper
  return (
    <Text
      position={onGlobe(place.latitude, place.longitude)}
      userData={{ place }}
      billboard
      sizeAttenuation={false}
      occlusion={occlusion}
      priority={isChosen ? Infinity : place.population * (place.isCapital ? 4 : 1)}
      font={FONTS}
      fontSize={place.population > 3e6 ? 14 : 11}
      lineHeight={1.3}
      color={isChosen ? palette.ink : color}
      backgroundColor={isChosen ? palette.gold : palette.ink}
      backgroundOpacity={isChosen || isHovered ? 1 : 0.7}
      padding={[1, 6]}
      borderRadius={99}
      borderWidth={1}
      borderOpacity={isHovered ? 1 : 0}
    >
      {place.localName ?? place.name}
    </Text>
  )
})

function Earth({ towns }: Pick<Places, 'towns'>) {
  const dots = useMemo(() => new BufferGeometry().setFromPoints(towns.map((at) => onGlobe(...at, 1.001))), [towns])
  useEffect(() => () => dots.dispose(), [dots])
  return (
    <>
      <mesh>
        <sphereGeometry args={[1, 64, 32]} />
        <meshBasicMaterial color="#18233b" />
      </mesh>
      <points geometry={dots}>
        <pointsMaterial color="#4f74bd" size={1} sizeAttenuation={false} />
      </points>
    </>
  )
}

interface GlobeProps {
  declutter: boolean
  margin: number
  occlusion: TextProps['occlusion']
}

interface CitiesProps extends GlobeProps {
  chosen: Place | undefined
  onChoose: (place?: Place) => void
  onCount: (shown: number) => void
}

function countShown(batch: Object3D): number {
  let shown = 0
  batch.traverse((object) => {
    if (object instanceof TextMesh && object.isShown) shown++
  })
  return shown
}

function Cities({ declutter, margin, occlusion, chosen, onChoose, onCount }: CitiesProps) {
  const { cities, towns } = use(loadPlaces())
  const [hovered, setHovered] = useState<Place>()
  return (
    <>
      <Earth towns={towns} />
      {/* One handler on the batch is much faster than one on each member. `object` is the label. */}
      <TextBatch
        declutter={declutter && { margin }}
        onPlacement={(batch) => onCount(countShown(batch))}
        onPointerMove={({ object }) => setHovered(object.userData.place as Place)}
        onPointerOut={() => setHovered(undefined)}
        onClick={({ object }) => onChoose(object.userData.place as Place)}
        onPointerMissed={() => onChoose(undefined)}
      >
        {cities.map((place, i) => (
          <City key={i} place={place} occlusion={occlusion} isHovered={place === hovered} isChosen={place === chosen} />
        ))}
      </TextBatch>
    </>
  )
}

function Atlas(props: GlobeProps) {
  const [chosen, setChosen] = useState<Place>()
  const [shown, setShown] = useState<number>()
  // A new count need not render 3,000 labels again.
  const cities = useMemo(
    () => <Cities {...props} chosen={chosen} onChoose={setChosen} onCount={setShown} />,
    [props, chosen],
  )
  const isPlaced = props.declutter || props.occlusion === 'anchor'
  return (
    <>
      <Stage frame={[2.1, 2.1]} from={[0.8, 0.55, 0.45]}>
        {cities}
      </Stage>
      <div className="stage-panel">
        <p>
          {isPlaced && shown !== undefined && `${shown} names are shown. `}
          {chosen ? `${chosen.name}: ${chosen.population.toLocaleString('en')} people. ` : 'Click a name. '}
          Places from <a href="https://www.geonames.org/">GeoNames</a>, 2013, under{' '}
          <a href="https://creativecommons.org/licenses/by/3.0/">CC BY 3.0</a>.
        </p>
      </div>
    </>
  )
}

/**
 * The world's 3,000 largest cities, in two draw calls. Larger ones and capitals win, and more appear as you zoom in. The
 * data does not say which language a name is in, so some show a spelling that is not the local one.
 */
export const Globe: StoryObj<GlobeProps> = {
  args: { declutter: true, margin: 4, occlusion: 'anchor' },
  argTypes: {
    margin: range(0, 40, 1, 'The least room between two labels, in CSS pixels.'),
    occlusion: choice(['anchor', 'pixel'], 'Whether the globe hides whole labels, or each pixel by itself.'),
  },
  parameters: { stage: false },
  render: (args) => <Atlas {...args} />,
  play: async ({ canvas }) => {
    await canvas.findByText(/names are shown/, {}, { timeout: 50_000 })
  },
}

const HULL = [
  [0, -2],
  [0.5, -2],
  [0.72, -1.2],
  [0.8, -0.2],
  [0.72, 0.8],
  [0.55, 1.5],
].map(([x, y]) => new Vector2(x, y))

function Rocket() {
  return (
    <>
      <mesh>
        <latheGeometry args={[HULL, 48]} />
        <meshStandardMaterial color={palette.paper} roughness={0.5} />
      </mesh>
      <mesh position-y={2.1}>
        <coneGeometry args={[0.55, 1.2, 48]} />
        <meshStandardMaterial color={palette.coral} roughness={0.5} />
      </mesh>
      <mesh position={[0, 0.6, 0.58]}>
        <sphereGeometry args={[0.28]} />
        <meshStandardMaterial color={palette.blue} roughness={0.2} />
      </mesh>
      <mesh position-y={-2.15}>
        <coneGeometry args={[0.45, 0.8, 32]} />
        <meshStandardMaterial color={palette.muted} />
      </mesh>
      {[1, 3, 5].map((sixths) => (
        <group key={sixths} rotation-y={(sixths * Math.PI) / 3}>
          <mesh position={[0, -1.7, 0.85]} rotation-x={-0.5}>
            <boxGeometry args={[0.08, 1.3, 0.6]} />
            <meshStandardMaterial color={palette.coral} roughness={0.5} />
          </mesh>
        </group>
      ))}
    </>
  )
}

const PARTS: { name: string; note: string; at: [number, number, number] }[] = [
  { name: 'Nose cone', note: 'Holds the parachute, and splits open at the top of the flight.', at: [0, 2.7, 0] },
  { name: 'Porthole', note: 'Three panes of fused silica.', at: [0, 0.6, 0.86] },
  { name: 'Tank', note: 'Liquid oxygen, at −183 °C.', at: [0.78, -0.2, 0.2] },
  { name: 'Hatch', note: 'On the far side from the porthole.', at: [0, 0.2, -0.77] },
  { name: 'Fin', note: 'One of three that keep it pointing into the wind.', at: [-1.22, -2.1, 0.7] },
  { name: 'Nozzle', note: 'Cooled by its own fuel.', at: [0.3, -2.55, 0.34] },
]

const CALLOUTS: DeclutterOptions = {
  margin: 6,
  places: ['left', 'top-right', 'bottom-right', 'top-left', 'bottom-left'],
  gap: 12,
}

/** Turn the rocket. A callout is whole while its dot can be seen, and moves round the dot if its place is taken. */
export const Callouts: StoryObj = {
  parameters: { stage: { frame: [7, 7], from: [0.25, 0.1, 1] } },
  render: () => (
    <>
      <ambientLight intensity={0.9} />
      <directionalLight position={[3, 4, 5]} intensity={2.2} />
      <Rocket />
      {PARTS.map(({ name, at }) => (
        <mesh key={name} position={at}>
          <sphereGeometry args={[0.06]} />
          {/* A transparent mesh hides no anchor, not even the one inside it. */}
          <meshBasicMaterial color={palette.gold} transparent />
        </mesh>
      ))}
      <TextBatch declutter={CALLOUTS}>
        {PARTS.map(({ name, note, at }) => (
          <Text
            key={name}
            position={at}
            billboard
            sizeAttenuation={false}
            occlusion="anchor"
            anchorX={-23}
            fontSize={13}
            lineHeight={1.4}
            maxWidth={170}
            shrinkWrap
            color={palette.paper}
            backgroundColor={palette.slate}
            padding={[7, 10]}
            borderRadius={8}
            borderWidth={1}
            borderColor={palette.muted}
          >
            <Span fontWeight={650} color={palette.ink} backgroundColor={palette.gold}>
              {`\u00a0${name}\u00a0`}
            </Span>
            {`\n${note}`}
          </Text>
        ))}
      </TextBatch>
    </>
  ),
}
