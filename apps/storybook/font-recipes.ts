/** Font files that the stories load as they are, by their name in `fonts/`. */
export const COPIED = {
  'Nabla.ttf': '@expo-google-fonts/nabla/400Regular/Nabla_400Regular.ttf',
  'NotoColorEmoji-smileys.woff2': '@infolektuell/noto-color-emoji/files/9.woff2',
  'Twemoji.woff2': 'twemoji-colr-font/twemoji.woff2',
  'Fraunces.woff2': '@fontsource-variable/fraunces/files/fraunces-latin-full-normal.woff2',
  'Fraunces-Italic.woff2': '@fontsource-variable/fraunces/files/fraunces-latin-full-italic.woff2',
  'Recursive.woff2': '@fontsource-variable/recursive/files/recursive-latin-full-normal.woff2',
  'EBGaramond.ttf': '@expo-google-fonts/eb-garamond/400Regular/EBGaramond_400Regular.ttf',
  'GreatVibes.ttf': '@expo-google-fonts/great-vibes/400Regular/GreatVibes_400Regular.ttf',
  'Raleway.ttf': '@expo-google-fonts/raleway/400Regular/Raleway_400Regular.ttf',
  'Raleway-Bold.ttf': '@expo-google-fonts/raleway/700Bold/Raleway_700Bold.ttf',
  'NotoNaskhArabic.ttf': '@expo-google-fonts/noto-naskh-arabic/400Regular/NotoNaskhArabic_400Regular.ttf',
  'NotoSansDevanagari.ttf': '@expo-google-fonts/noto-sans-devanagari/400Regular/NotoSansDevanagari_400Regular.ttf',
  'NotoSansHebrew.ttf': '@expo-google-fonts/noto-sans-hebrew/400Regular/NotoSansHebrew_400Regular.ttf',
  'NotoSansJP.ttf': '@expo-google-fonts/noto-sans-jp/400Regular/NotoSansJP_400Regular.ttf',
  'NotoSansThai.ttf': '@expo-google-fonts/noto-sans-thai/400Regular/NotoSansThai_400Regular.ttf',
}

const FRAUNCES = 'Fraunces.woff2 --axis wght=600,opsz=36,WONK=0'

/** The arguments of `letterfield bake` for each atlas, by its descriptor's name in `fonts/`. */
export const BAKED = {
  'raleway-msdf.json': 'Raleway-Bold.ttf --field-type msdf',
  'raleway-mtsdf.json': 'Raleway-Bold.ttf --field-type mtsdf',
  'raleway-sdf.json': 'Raleway-Bold.ttf --field-type sdf',
  'raleway-psdf.json': 'Raleway-Bold.ttf --field-type psdf',
  'raleway-bitmap.json': 'Raleway-Bold.ttf --field-type sdf --distance-range 1',
  'raleway-wide-msdf.json': 'Raleway-Bold.ttf --distance-range 16',
  'raleway-wide-sdf.json': 'Raleway-Bold.ttf --distance-range 16 --field-type sdf',
  'fraunces.json': `${FRAUNCES} --font-size 64 --distance-range 8`,
  'fraunces-pages.json': `${FRAUNCES} --texture-size 176,176`,
}

/** A field that is one pixel wide is the glyphs' coverage. Without its `distanceField`, it is a plain bitmap font. */
export const BITMAPS: readonly (keyof typeof BAKED)[] = ['raleway-bitmap.json']
