import { Center } from '@react-three/drei'
import { useFrame } from '@react-three/fiber'
import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  type FontSource,
  loadFont,
  Text,
  Text3D,
  type Text3DProps,
  textToShapes,
  toExportable,
  useFont,
} from 'letterfield'
import { toSVG } from 'letterfield/stroke'
import { type ChangeEvent, type Ref, useEffect, useMemo, useRef, useState } from 'react'
import {
  DataTexture,
  EquirectangularReflectionMapping,
  ExtrudeGeometry,
  type Group,
  LinearFilter,
  Path,
  Shape,
} from 'three'
import { GLTFExporter } from 'three/addons/exporters/GLTFExporter.js'
import { STLExporter } from 'three/addons/exporters/STLExporter.js'
import { choice, range, textArgs } from './stage/controls.ts'
import { palette } from './stage/palette.ts'
import { Stage } from './stage/stage.tsx'

/** `<Text3D>` makes plain triangles from any font file, for any material, exporter or physics engine. */
const meta: Meta = { title: 'Solid text' }
export default meta

const FONTS = [
  'Fraunces.woff2',
  'Recursive.woff2',
  'EBGaramond.ttf',
  'GreatVibes.ttf',
  'NotoNaskhArabic.ttf',
  'NotoSansJP.ttf',
]

/** Metal shows what is around it: here, a ring of soft lamps under a bright ceiling. */
function Studio() {
  const texture = useMemo(() => {
    const [width, height] = [128, 64]
    const pixels = new Uint8Array(4 * width * height).map((_, i) => {
      const [across, up] = [((i >> 2) % width) / width, (i >> 2) / width / height]
      const lamps = Math.sin(across * Math.PI * 7) ** 4 * Math.sin(up * Math.PI)
      return i % 4 === 3 ? 255 : Math.min(20 + 330 * up ** 2 + 190 * lamps, 255)
    })
    const settings = { mapping: EquirectangularReflectionMapping, magFilter: LinearFilter, needsUpdate: true }
    return Object.assign(new DataTexture(pixels, width, height), settings)
  }, [])
  useEffect(() => () => texture.dispose(), [texture])
  return <primitive attach="environment" object={texture} />
}

function SwayingLogo(props: Text3DProps) {
  const group = useRef<Group>(null!)
  useFrame(({ clock }) => (group.current.rotation.y = 0.3 * Math.sin(clock.elapsedTime * 0.6 - 0.8)))
  return (
    <group ref={group}>
      <Center cacheKey={JSON.stringify(props)}>
        <Text3D {...props} bevelEnabled>
          <meshStandardMaterial color={palette.gold} metalness={1} roughness={0.22} />
        </Text3D>
      </Center>
    </group>
  )
}

/** The logo, in the font of the controls until the visitor opens one of their own. */
function LogoInAnyFont(props: Text3DProps) {
  const [own, setOwn] = useState<FontSource>()
  const [problem, setProblem] = useState('')
  async function open({ target }: ChangeEvent<HTMLInputElement>) {
    try {
      const font = target.files?.[0] && (await loadFont(target.files[0]))
      // A baked font loads, but has no shapes.
      if (font) textToShapes('a', { font })
      setOwn(font)
      setProblem('')
    } catch (error) {
      setProblem((error as Error).message)
    }
  }
  return (
    <>
      <Stage animated from={[0, 0.12, 1]}>
        <Studio />
        <SwayingLogo {...props} font={own ?? props.font} />
      </Stage>
      <div className="stage-panel">
        <label>
          Your own font:{' '}
          <input type="file" accept=".ttf,.otf,.ttc,.woff,.woff2,.json" onChange={(event) => void open(event)} />
        </label>
        {problem && <p role="alert">{problem}</p>}
      </div>
    </>
  )
}

const logo = textArgs({ text: 'Aurum', font: 'fonts/Fraunces.woff2', fontSize: 3.5, fontWeight: 800, letterSpacing: 0 })

/** The bevel is cut into the letters, and narrows by itself where a stroke is too thin for it. */
export const MetalLogo: StoryObj<Text3DProps> = {
  name: 'Metal logo',
  args: { ...logo.args, depth: 0.7, bevelSize: 0.11, bevelThickness: 0.09, bevelSegments: 4, unite: true },
  argTypes: {
    ...logo.argTypes,
    font: choice(
      FONTS.map((name) => `fonts/${name}`),
      'Any outline font.',
    ),
    depth: range(0, 2, 0.01, 'From the front to the back.'),
    bevelSize: range(0, 0.4, 0.005, 'How far the bevel reaches into the face.'),
    bevelThickness: range(0, 0.4, 0.005, 'How far it reaches along the sides.'),
    bevelSegments: range(1, 8, 1, '1 is a flat chamfer, and more are round.'),
    unite: { description: 'Makes one piece of letters that touch.' },
  },
  parameters: { stage: false },
  render: (args) => <LogoInAnyFont {...args} />,
}

/** Lengths are millimetres. */
const PLATE = { margin: 8, height: 34, thickness: 2, cut: 0.8 }
const NAME = { font: 'fonts/GreatVibes.ttf', fontSize: 20, unite: true }

/** A plate's top layer: all of a rectangle that the letters leave, their counters included. */
function aroundLetters(letters: readonly Shape[], width: number): Shape[] {
  const [x, y] = [width / 2, PLATE.height / 2]
  const plate = new Shape().moveTo(-x, -y).lineTo(x, -y).lineTo(x, y).lineTo(-x, y)
  for (const letter of letters) plate.holes.push(new Path(letter.getPoints()))
  return [plate, ...letters.flatMap(({ holes }) => holes.map((hole) => new Shape(hole.getPoints())))]
}

function Plate({ text, ref }: { text: string; ref: Ref<Group> }) {
  useFont(NAME.font)
  const { top, width } = useMemo(() => {
    const letters = textToShapes(text, NAME)
    const reach = Math.max(20, ...letters.flatMap((letter) => letter.getPoints().map(({ x }) => Math.abs(x))))
    const width = 2 * (reach + PLATE.margin)
    return { top: new ExtrudeGeometry(aroundLetters(letters, width), { depth: PLATE.cut, bevelEnabled: false }), width }
  }, [text])
  useEffect(() => () => top.dispose(), [top])
  return (
    <group ref={ref} name="plate">
      <mesh geometry={top} position-z={-PLATE.cut}>
        <meshStandardMaterial color={palette.gold} metalness={0.9} roughness={0.4} />
      </mesh>
      <mesh position-z={-PLATE.cut - PLATE.thickness / 2}>
        <boxGeometry args={[width, PLATE.height, PLATE.thickness]} />
        <meshStandardMaterial color="#2a1c0c" roughness={0.8} />
      </mesh>
      <Text
        name="print"
        fontSize={2.6}
        fontWeight={600}
        letterSpacing={0.25}
        color="#2a1c0c"
        position={[0, -14.2, 0.05]}
      >
        BY APPOINTMENT
      </Text>
    </group>
  )
}

function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content]))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 10_000)
}

function Engraver({ initial }: { initial: string }) {
  const [text, setText] = useState(initial)
  const plate = useRef<Group>(null)
  async function saveGLB(model: Group) {
    const copy = toExportable(model)
    // glTF counts in metres.
    copy.scale.setScalar(0.001)
    download('plate.glb', (await new GLTFExporter().parseAsync(copy, { binary: true })) as ArrayBuffer)
  }
  function saveSTL(model: Group) {
    const copy = toExportable(model)
    // Flat text has no volume to print.
    copy.getObjectByName('print')?.removeFromParent()
    download('plate.stl', new STLExporter().parse(copy, { binary: true }) as BlobPart)
  }
  const savers: Record<string, (model: Group) => unknown> = {
    GLB: saveGLB,
    STL: saveSTL,
    SVG: () => download('plate.svg', toSVG(textToShapes(text, NAME), { strokeWidth: 0.1, margin: 2, title: text })),
  }
  return (
    <>
      <Stage frame={[150, 60]} from={[0.2, -0.35, 1]}>
        <Studio />
        <directionalLight position={[-40, 60, 50]} intensity={1.2} />
        <Plate text={text} ref={plate} />
      </Stage>
      <div className="stage-panel" style={{ gridTemplateColumns: '1fr repeat(3, auto)' }}>
        <input
          type="text"
          aria-label="Text to engrave"
          maxLength={24}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        {Object.entries(savers).map(([format, save]) => (
          <button key={format} onClick={() => plate.current && save(plate.current)}>
            Download {format}
          </button>
        ))}
      </div>
    </>
  )
}

/** `textToShapes` cuts the letters into a plate. `toExportable` turns the flat line under them into triangles for the exporters. */
export const Engraving: StoryObj = {
  parameters: { stage: false },
  render: () => <Engraver initial="The Workshop" />,
}
