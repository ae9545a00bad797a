import { create } from 'storybook/theming'
import { palette } from '../../../stories/stage/palette.ts'

/** Storybook's own pages, in the stories' colours. */
export const theme = create({
  base: 'dark',
  brandTitle: 'letterfield',
  brandUrl: './',
  brandTarget: '_self',
  colorPrimary: palette.coral,
  colorSecondary: palette.blue,
  appBg: palette.ink,
  appContentBg: palette.slate,
  appPreviewBg: palette.ink,
  appBorderColor: palette.rule,
  barBg: palette.slate,
  inputBg: palette.ink,
  textColor: palette.paper,
  textMutedColor: palette.muted,
})
