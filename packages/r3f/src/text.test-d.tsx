import type { TextProps as DreiTextProps } from '@react-three/drei'
import type { TextProps } from './text.tsx'

// The type checker runs this file: it fails if a drei user could not change only the import.
export const acceptsDreiProps = (props: DreiTextProps): TextProps => props

// @ts-expect-error The props are not so loose that anything would do.
export const refusesNonsense: TextProps = { anchorX: 'middle' }
