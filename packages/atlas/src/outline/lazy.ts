/** Loads the painter, when a colour font is opened. */
export function importColorFace(): Promise<typeof import('../color/color-face.ts')> {
  return import('../color/color-face.ts')
}
