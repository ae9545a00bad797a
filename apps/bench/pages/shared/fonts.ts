/// <reference types="vite/client" />
/** troika draws this font correctly, and it covers every Latin input. */
export { default as LATIN_FONT } from '@expo-google-fonts/raleway/400Regular/Raleway_400Regular.ttf?url'
