/// <reference types="vite/client" />
import garamond from '@expo-google-fonts/eb-garamond/400Regular/EBGaramond_400Regular.ttf?url'
import greatVibes from '@expo-google-fonts/great-vibes/400Regular/GreatVibes_400Regular.ttf?url'
import arabic from '@expo-google-fonts/noto-naskh-arabic/400Regular/NotoNaskhArabic_400Regular.ttf?url'
import devanagari from '@expo-google-fonts/noto-sans-devanagari/400Regular/NotoSansDevanagari_400Regular.ttf?url'
import hebrew from '@expo-google-fonts/noto-sans-hebrew/400Regular/NotoSansHebrew_400Regular.ttf?url'
import japanese from '@expo-google-fonts/noto-sans-jp/400Regular/NotoSansJP_400Regular.ttf?url'
import thai from '@expo-google-fonts/noto-sans-thai/400Regular/NotoSansThai_400Regular.ttf?url'
import raleway from '@expo-google-fonts/raleway/400Regular/Raleway_400Regular.ttf?url'
import ralewayBlack from '@expo-google-fonts/raleway/900Black/Raleway_900Black.ttf?url'
import interVariable from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url'

/** The URLs of the fonts that browser tests use. */
export const FONTS = {
  garamond,
  greatVibes,
  arabic,
  devanagari,
  hebrew,
  japanese,
  thai,
  raleway,
  ralewayBlack,
  interVariable,
}

/** Gives a font to the browser too, and returns its family name for a 2D canvas. */
export async function browserFont(url: string): Promise<string> {
  const family = url.replace(/\W/g, '')
  document.fonts.add(await new FontFace(family, `url("${url}")`, { weight: '1 1000' }).load())
  return `"${family}"`
}
