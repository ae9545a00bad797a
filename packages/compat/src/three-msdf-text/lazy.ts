/** Loads the atlas generator, when `generateMSDF` is first called. */
export function importAtlasGenerator(): Promise<typeof import('@letterfield/atlas')> {
  return import('@letterfield/atlas')
}
