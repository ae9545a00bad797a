/** Loads HarfBuzz and the field generator, for the first outline font. */
export function importOutlineFonts(): Promise<typeof import('../outline/open-outline.ts')> {
  return import('../outline/open-outline.ts')
}

/** Loads the BMFont parsers and the PNG decoder, for the first baked font. */
export function importBakedFonts(): Promise<typeof import('../baked/open-baked.ts')> {
  return import('../baked/open-baked.ts')
}

/** Loads what makes an outline font of a typeface.json file, for the first of those. */
export function importTypefaces(): Promise<typeof import('@letterfield/atlas/typeface')> {
  return import('@letterfield/atlas/typeface')
}
