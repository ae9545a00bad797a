import { DoubleSide, type Texture } from 'three'

/** What a page holds. `'msdf'` covers MTSDF, and `'sdf'` covers PSDF. */
export type PageType = 'bitmap' | 'sdf' | 'msdf'

/** How a font's page is read. Each can change at any time, and null leaves it to be found. */
export interface AtlasParameters {
  /** Default: what `loadFont` found. For a texture of your own, what the material is named for. */
  fieldType: PageType | null
  /** Whether glyphs are dark inside. Default: found from the pixels. */
  negate: boolean | null
  /** Where the shape is: in alpha, or in the median of red, green and blue. Default: found from the pixels. */
  channel: 'alpha' | 'rgb' | null
  /** The page pixels between a field's values 0 and 1. Default: the descriptor's, or measured from the pixels. */
  distanceRange: number | null
  /** The field's value at a glyph's edge. Less is bolder. Default: the descriptor's, or 0.5. */
  threshold: number | null
}

/** A font's page or pages, and how to read them. */
export interface AtlasSource extends Partial<AtlasParameters> {
  /** The page of a font that has one. */
  map?: Texture | null
  /** All pages of a font, in order, in place of `map`. */
  textures?: readonly Texture[]
}

/** Both faces, since a `TextGeometry` with y down faces −z. Flat text needs no second pass for that. */
export const TEXT_MATERIAL_DEFAULTS = { transparent: true, side: DoubleSide, forceSinglePass: true }

export function copyAtlasParameters(
  { fieldType = null, negate = null, channel = null, distanceRange = null, threshold = null, textures }: AtlasSource,
  target: AtlasSource,
): void {
  Object.assign(target, { fieldType, negate, channel, distanceRange, threshold })
  if (target.textures) target.textures = [...(textures ?? [])]
}
