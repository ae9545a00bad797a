import { join } from 'node:path'
import { ROOT } from './run.ts'

/** The file behind each font that the fixtures draw. They are unlike, so that no fallback can pass for another. */
export const FONT_FILES = {
  baked: join(ROOT, 'node_modules/@expo-google-fonts/raleway/900Black/Raleway_900Black.ttf'),
  woff2: join(ROOT, 'tools/node_modules/source-sans/WOFF2/OTF/SourceSans3-BoldIt.otf.woff2'),
  default: join(ROOT, 'node_modules/@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf'),
}

const VARIABLE = join(ROOT, 'tools/node_modules/source-sans/WOFF2/VAR')

/** The source of each file that the fixture gives to next/font/local. */
export const FAMILY_FILES = {
  'roman.woff2': join(VARIABLE, 'SourceSans3VF-Roman.ttf.woff2'),
  'italic.woff2': join(VARIABLE, 'SourceSans3VF-Italic.ttf.woff2'),
  'plain.woff2': join(ROOT, 'tools/node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2'),
}

export type FontName = keyof typeof FONT_FILES
export const FONTS = Object.keys(FONT_FILES) as FontName[]
