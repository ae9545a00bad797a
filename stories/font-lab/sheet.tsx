import { useThree } from '@react-three/fiber'
import type { ReactNode } from 'react'

export const MARGIN = 28

/** Puts the origin of a stage in pixels at its top left, inside the margin. */
export function Sheet({ children }: { children: ReactNode }) {
  const { width, height } = useThree((state) => state.size)
  return <group position={[MARGIN - width / 2, height / 2 - MARGIN, 0]}>{children}</group>
}
