import { useThree } from '@react-three/fiber'
import type { ReactNode } from 'react'
import { palette } from '../stage/palette.ts'
import type { LabAtlas } from './open-files.ts'

export const THEMES = {
  Dark: { ground: palette.ink, ink: palette.paper, faint: palette.muted, rule: palette.rule },
  Light: { ground: palette.paper, ink: palette.ink, faint: '#666c7a', rule: '#d5cfc2' },
}

/** What each of the lab's views is given. */
export interface ViewProps {
  atlas: LabAtlas
  /** The typed text, on one line. */
  text: string
  theme: (typeof THEMES)[keyof typeof THEMES]
}

export const MARGIN = 28

/** Puts the origin of a stage in pixels at its top left, inside the margin. */
export function Sheet({ children }: { children: ReactNode }) {
  const { width, height } = useThree((state) => state.size)
  return <group position={[MARGIN - width / 2, height / 2 - MARGIN, 0]}>{children}</group>
}

/** The props of a `<Text>` that shows the atlas alone, with no fallback, from the left end of its baseline. */
export function inAtlas({ atlas, theme }: Pick<ViewProps, 'atlas' | 'theme'>) {
  return { font: atlas.loaded, systemFonts: false, color: theme.ink, anchorX: 'left', anchorY: 'top-baseline' } as const
}
