import { encode } from 'fast-png'
import { loadFont, serializeBMFont } from 'letterfield'
import { type AtlasOptions, generateAtlas } from 'letterfield/atlas'
import { DropError, type LabAtlas } from './open-files.ts'
import { atlasOptions, type Recipe, stemOf } from './recipe.ts'

/**
 * Bakes a recipe into files and loads those, so that what is shown is what is downloaded. A field that is one pixel
 * wide is the glyphs' coverage, and is loaded as a bitmap font.
 */
export async function bake(recipe: Recipe, watching: Pick<AtlasOptions, 'signal' | 'onProgress'>): Promise<LabAtlas> {
  const { font, pages } = await generateAtlas(recipe.source.bytes, { ...atlasOptions(recipe), ...watching })
  if (!font.chars.some(({ width }) => width > 0)) {
    throw new DropError(
      `${recipe.source.file.name} has no glyph to draw in this charset. Choose another charset or text.`,
    )
  }
  const stem = stemOf(recipe)
  const images = pages.map((page, i) => {
    const png = encode(page, { zlib: { level: 3 } }) as Uint8Array<ArrayBuffer>
    return new File([png], pages.length > 1 ? `${stem}.${i}.png` : `${stem}.png`)
  })
  font.pages = images.map(({ name }) => name)
  const descriptor = new File([serializeBMFont(font, 'json')], `${stem}.json`)
  const loaded = await loadFont(descriptor, {
    pages: images,
    distanceField: recipe.distanceRange === 1 ? false : undefined,
  })
  return { font, loaded, files: [descriptor, ...images] }
}
