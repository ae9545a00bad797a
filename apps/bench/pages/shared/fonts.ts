/// <reference types="vite/client" />
/** troika draws this font correctly, and it covers every Latin input. */
export { default as LATIN_FONT } from '@expo-google-fonts/raleway/400Regular/Raleway_400Regular.ttf?url'
/** 5.5 MB, with 12,747 ideographs. */
export { default as HAN_FONT } from '@expo-google-fonts/noto-sans-jp/400Regular/NotoSansJP_400Regular.ttf?url'
export { default as INTER_FONT } from '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf?url'
