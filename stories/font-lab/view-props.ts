import { palette } from '../stage/palette.ts'
import type { LabAtlas } from './open-files.ts'
import type { Recipe } from './recipe.ts'

export const THEMES = {
  Dark: { ground: palette.ink, ink: palette.paper, faint: palette.muted },
  Light: { ground: palette.paper, ink: palette.ink, faint: '#666c7a' },
}

/** What each of the lab's views is given. */
export interface ViewProps {
  atlas: LabAtlas
  /** What the atlas was baked from, unless it was dropped as a BMFont. */
  recipe?: Recipe
  /** The typed text, on one line. */
  text: string
  theme: (typeof THEMES)[keyof typeof THEMES]
}

/** The props of a `<Text>` that shows the atlas alone, with no fallback, from the left end of its baseline. */
export function inAtlas({ atlas, theme }: Pick<ViewProps, 'atlas' | 'theme'>) {
  return { font: atlas.loaded, systemFonts: false, color: theme.ink, anchorX: 'left', anchorY: 'top-baseline' } as const
}
