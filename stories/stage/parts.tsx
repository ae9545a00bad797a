import type { ThreeElements } from '@react-three/fiber'
import { type Bounds, Text, type TextProps } from 'letterfield'
import { useEffect, useMemo } from 'react'
import { BufferGeometry, Shape, Vector3 } from 'three'
import { palette } from './palette.ts'

/** A small label, anchored at its left end. */
export function Caption(props: TextProps) {
  return <Text fontSize={0.24} fontWeight={500} color={palette.muted} anchorX="left" {...props} />
}

type CardProps = ThreeElements['group'] & { width: number; height: number; color?: string; radius?: number }

/** A rounded rectangle just behind its children, centred on its position. */
export function Card({ width, height, color = palette.slate, radius = 0.2, children, ...props }: CardProps) {
  const shape = useMemo(() => {
    const [x, y, quarter] = [width / 2 - radius, height / 2 - radius, Math.PI / 2]
    return new Shape()
      .absarc(x, y, radius, 0, quarter)
      .absarc(-x, y, radius, quarter, 2 * quarter)
      .absarc(-x, -y, radius, 2 * quarter, 3 * quarter)
      .absarc(x, -y, radius, 3 * quarter, 4 * quarter)
  }, [width, height, radius])
  return (
    <group {...props}>
      {/* It writes no depth, so it must be drawn before what lies on it. */}
      <mesh position-z={-0.02} renderOrder={-1}>
        <shapeGeometry args={[shape]} />
        <meshBasicMaterial color={color} depthWrite={false} />
      </mesh>
      {children}
    </group>
  )
}

/** Hairlines around boxes. A box with no height is a rule. drei's lines need WebGLRenderer, and these do not. */
export function Boxes({ boxes, color = palette.rule }: { boxes: readonly Readonly<Bounds>[]; color?: string }) {
  const geometry = useMemo(() => {
    const ends = boxes.flatMap(([left, bottom, right, top]) => {
      const corners = [0, 1, 2, 3].map((i) => new Vector3(i % 3 ? right : left, i < 2 ? bottom : top))
      return corners.flatMap((corner, i) => [corner, corners[(i + 1) % 4]])
    })
    return new BufferGeometry().setFromPoints(ends)
  }, [boxes])
  useEffect(() => () => geometry.dispose(), [geometry])
  return (
    <lineSegments geometry={geometry} visible={boxes.length > 0}>
      <lineBasicMaterial color={color} depthWrite={false} />
    </lineSegments>
  )
}
