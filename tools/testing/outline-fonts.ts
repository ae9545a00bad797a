import { readFileSync } from 'node:fs'

const google = (family: string, style: string): string => {
  const folder = family.replace(/(?<=[a-z])(?=[A-Z])|(?<=EB)/g, '-').toLowerCase()
  return `@expo-google-fonts/${folder}/${style}/${family}_${style}.ttf`
}

const PATHS = {
  sans: google('Inter', '400Regular'),
  serif: google('EBGaramond', '400Regular'),
  thin: google('Raleway', '100Thin'),
  script: google('GreatVibes', '400Regular'),
  arabic: google('NotoNaskhArabic', '400Regular'),
  devanagari: google('NotoSansDevanagari', '400Regular'),
  cjk: google('NotoSansJP', '400Regular'),
  cff: 'source-sans/OTF/SourceSans3-Regular.otf',
  cffWoff: 'source-sans/WOFF/OTF/SourceSans3-Regular.otf.woff',
  cffWoff2: 'source-sans/WOFF2/OTF/SourceSans3-Regular.otf.woff2',
  cff2: 'source-sans/VAR/SourceSans3VF-Roman.otf',
  variable: 'source-sans/VAR/SourceSans3VF-Roman.ttf',
  variableWoff2: 'source-sans/WOFF2/VAR/SourceSans3VF-Roman.ttf.woff2',
}

/** The outline fonts that tests use, by what each is an example of. */
type TestFontName = keyof typeof PATHS

/** A test font's bytes, in Node. */
export function readTestFont(name: TestFontName): Uint8Array {
  const path = PATHS[name]
  return new Uint8Array(readFileSync(new URL(`../node_modules/${path}`, import.meta.url)))
}
