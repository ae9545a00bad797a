import { DataTexture, LinearFilter, LinearMipmapLinearFilter, SRGBColorSpace, type Texture } from 'three'
import type { AtlasFormat, PagePixels } from './atlas-format.ts'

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
  if (isPicture && !packed) texture.colorSpace = SRGBColorSpace
  texture.userData.atlasFormat = format
  texture.needsUpdate = true
  return texture
}

/** The format of a texture that letterfield loaded. */
export function knownAtlasFormat(texture: Texture): AtlasFormat | undefined {
  return texture.userData.atlasFormat as AtlasFormat | undefined
}
