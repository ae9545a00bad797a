import { GradientTexture } from '@react-three/drei'
import { useFrame } from '@react-three/fiber'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { Text } from 'letterfield'
import { useRef } from 'react'
import { DoubleSide, type Group } from 'three'
import { range } from './stage/controls.ts'
import { palette } from './stage/palette.ts'

/** `<Text>` takes any of three's mesh materials, as a child or a prop, and leaves it unchanged. */
const meta: Meta = { title: 'Materials' }
export default meta

function Sun() {
  const orbit = useRef<Group>(null!)
  useFrame(({ clock }) => (orbit.current.rotation.y = 0.45 * Math.sin(clock.elapsedTime * 0.4)))
  return (
    <group ref={orbit}>
      <directionalLight
        castShadow
        position={[-2, 7, -11]}
        color="#ffe2b0"
        intensity={4.2}
        shadow-mapSize={[1536, 1536]}
        shadow-normalBias={0.03}
        shadow-radius={2}
      >
        <orthographicCamera attach="shadow-camera" args={[-9, 9, 9, -9, 1, 30]} />
      </directionalLight>
    </group>
  )
}

/** Text is lit like any mesh, and casts and receives shadows in the shape of its letters. */
export const LitWithShadows: StoryObj<{ color: string; roughness: number; metalness: number }> = {
  name: 'Lit, with shadows',
  args: { color: palette.coral, roughness: 0.5, metalness: 0 },
  argTypes: { roughness: range(0, 1, 0.01), metalness: range(0, 1, 0.01) },
  parameters: { stage: { animated: true, shadows: true, from: [0.1, 0.6, 1] } },
  render: (args) => (
    <group position-y={-0.3}>
      <Text
        castShadow
        receiveShadow
        font="fonts/Fraunces.woff2"
        fontWeight={800}
        fontSize={3}
        anchorY="top-baseline"
        position={[0, 0, -1.4]}
      >
        Sundial
        <meshStandardMaterial {...args} side={DoubleSide} />
      </Text>
      <Text
        receiveShadow
        fontSize={0.46}
        fontWeight={700}
        letterSpacing={0.2}
        rotation-x={-Math.PI / 2}
        position={[0, 0.01, 1.6]}
      >
        I COUNT ONLY THE BRIGHT HOURS
        <meshStandardMaterial color="#b0341a" />
      </Text>
      <mesh receiveShadow rotation-x={-Math.PI / 2}>
        <planeGeometry args={[200, 200]} />
        <meshStandardMaterial color={palette.paper} />
      </mesh>
      <hemisphereLight color="#9db4ff" intensity={1} />
      <directionalLight position={[-2, 0.5, 6]} intensity={1.5} />
      <Sun />
    </group>
  ),
}

/** A map is stretched across the whole block, not over each letter. */
export const Textured: StoryObj = {
  render: () => (
    <Text fontSize={2.5} fontWeight={900} lineHeight={0.95} letterSpacing={-0.03} textAlign="center">
      {'GOLDEN\nHOUR'}
      <meshBasicMaterial>
        <GradientTexture stops={[0.1, 0.5, 0.9]} colors={[palette.gold, palette.coral, '#8a4dff']} />
      </meshBasicMaterial>
    </Text>
  ),
}
