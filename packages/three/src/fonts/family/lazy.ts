type FamilySupport = typeof import('./family-support.ts')

let loaded: FamilySupport | undefined

/** Loads what reads stylesheets and matches faces, for the first family. */
export async function importFamilySupport(): Promise<FamilySupport> {
  loaded = await import('./family-support.ts')
  return loaded
}

/** The same, for code that has an opened family in hand, and so knows that this has arrived. */
export function familySupport(): FamilySupport {
  if (!loaded) throw new Error('No font family has been opened yet.')
  return loaded
}
