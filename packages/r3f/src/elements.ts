import { TextGeometry } from '@letterfield/three'
import { extend, type ThreeElement } from '@react-three/fiber'

declare module '@react-three/fiber' {
  interface ThreeElements {
    textGeometry: ThreeElement<typeof TextGeometry>
  }
}

/** Registers the JSX elements. `<Text>` uses none of them, so an app may give their names to other classes. */
export function registerElements(): void {
  extend({ TextGeometry })
}
