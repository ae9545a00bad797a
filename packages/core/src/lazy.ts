/** Loads fflate, when the platform's own decoder is absent or refuses a zlib stream. */
export function importInflateLibrary(): Promise<typeof import('./inflate-library.ts')> {
  return import('./inflate-library.ts')
}
