/** Every descriptor in `baked`, with its field's type and range, and its pages. */
export const DESCRIPTORS: readonly (readonly [path: string, fieldType: string, range: number, pages: string[]])[] = [
  ['blocks.json', 'msdf', 4, ['blocks.png']],
  ['blocks.fnt', 'msdf', 4, ['blocks.png']],
  ['blocks.xml', 'msdf', 4, ['blocks.png']],
  ['blocks.bin', 'msdf', 4, ['blocks.png']],
  ['mtsdf.bin', 'mtsdf', 4, ['mtsdf.png']],
  ['psdf.bin', 'psdf', 4, ['psdf.png']],
  ['turned.bin', 'sdf', 4, ['turned.0.png', 'turned.1.png']],
  ['xml/blocks.fnt', 'msdf', 6, ['atlas.png']],
  ['json/blocks.json', 'msdf', 4, ['atlas.png']],
]

/** msdf-bmfont's `txt` format does not say what its pages hold. */
export const BARE_DESCRIPTOR = 'txt/blocks.fnt'
