import { DataTexture, LinearFilter, LinearMipmapLinearFilter, NoColorSpace, SRGBColorSpace, type Texture } from 'three'
import type { AtlasFormat, PagePixels } from './atlas-format.ts'

/** Whether a page holds colours. Any other holds numbers, which decoding as sRGB would bend. */
export function holdsColors({ type, channel, packed }: AtlasFormat): boolean {
  return type === 'bitmap' && channel === 'alpha' && !packed
}

/** The texture for one atlas page. Its format travels in `userData`, so that materials need not look at the pixels. */
export function createPageTexture(
  { data, width, height }: PagePixels,
  format: AtlasFormat,
  packed = false,
): DataTexture {
  const texture = new DataTexture(data, width, height)
  const isPicture = format.type === 'bitmap'
  texture.flipY = true
  texture.magFilter = LinearFilter
  // Averaging a distance field's texels rounds its corners and thins its stems.
  texture.minFilter = isPicture ? LinearMipmapLinearFilter : LinearFilter
  texture.generateMipmaps = isPicture
  texture.userData.atlasFormat = { ...format, packed }
  if (holdsColors(texture.userData.atlasFormat)) texture.colorSpace = SRGBColorSpace
  // R3F marks every texture that is passed as a `map` prop as sRGB, and this one is shared.
  else Object.defineProperty(texture, 'colorSpace', { get: () => NoColorSpace, set() {} })
  texture.needsUpdate = true
  return texture
}

/** The format of a texture that letterfield loaded. */
export function knownAtlasFormat(texture: Texture): AtlasFormat | undefined {
  return texture.userData.atlasFormat as AtlasFormat | undefined
}
