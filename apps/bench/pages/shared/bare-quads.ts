import { loadFont, TextGeometry } from 'letterfield/three'
import type { BufferGeometry, Texture } from 'three'
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js'
import { LATIN_FONT } from './fonts.ts'
import { CHARACTERS } from './inputs.ts'
import { type PictureName, PICTURES, type PictureText } from './pictures.ts'

/** A picture's glyphs as plain quads in one geometry, and the page that they are in. */
export async function bareQuads(name: PictureName): Promise<{ geometry: BufferGeometry; page: Texture }> {
  const font = await loadFont(LATIN_FONT)
  // The page must not grow later, which would move the glyphs of the quads that are merged.
  const all = new TextGeometry(CHARACTERS, { font })

  function quadsOf({ text, x, y, fontSize, maxWidth }: PictureText): BufferGeometry {
    const scale = fontSize / font.font.info.size
    const geometry = all.update(text, { width: maxWidth / scale, yUp: true }).clone()
    return geometry.center().scale(scale, scale, 1).translate(x, y, 0)
  }

  return { geometry: mergeGeometries(PICTURES[name]().texts.map(quadsOf)), page: font.texture }
}
