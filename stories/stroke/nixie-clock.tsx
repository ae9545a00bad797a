import { useFrame } from '@react-three/fiber'
import { StrokeText, type StrokeTextMesh } from 'letterfield'
import { type ReactElement, useRef, useState } from 'react'
import { AdditiveBlending, type Group } from 'three'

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
function Lit({ character, seconds }: { character: string; seconds: number }): ReactElement {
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
function Tube(): ReactElement {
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
export function NixieClock({ writingTime }: { writingTime: number }): ReactElement {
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
