import type { FontAxis, FontPalette, FontVariant } from '@letterfield/atlas/outline'
import type { FontAxes } from '@letterfield/core'
import type { DrawableFont } from './drawable-font.ts'
import type { LoadedFont } from './loaded-font.ts'
import type { OutlinePage } from './outline/outline-page.ts'

export type { FontPalette, FontVariant }

/** One font file, opened. It is data, and knows nothing of what lays it out or draws it. */
export interface Face {
  /** What users get of it. */
  readonly loaded: LoadedFont
  /** The font at some axes, in some variant. A baked font has neither. Equal arguments give the same object. */
  instance(axes?: FontAxes, variant?: FontVariant): DrawableFont
  /** An outline font's variation axes by tag, of which a static one has none. Undefined for a baked font. */
  readonly axes?: Readonly<Record<string, FontAxis>>
  /** What loads it again, if that is a URL with no options, or `null` for the default font. */
  url?: string | null
  /** What fills an outline font's `texture`. */
  readonly page?: OutlinePage
}

/** Each face by itself, by its `LoadedFont`, and by that one's `font`. */
const faces = /* @__PURE__ */ new WeakMap<object, Face>()

export function createFace({
  font,
  textures,
  ...rest
}: Pick<LoadedFont, 'font' | 'textures'> & Omit<Face, 'loaded'>): Face {
  const face: Face = { ...rest, loaded: { font, texture: textures[0], textures, isLoading: false } }
  for (const key of [face, face.loaded, font]) faces.set(key, face)
  return face
}

/** The face behind a font that is loaded. Undefined for anything else, such as a URL. */
export function faceOf(source: unknown): Face | undefined {
  return faces.get(source as object)
}
