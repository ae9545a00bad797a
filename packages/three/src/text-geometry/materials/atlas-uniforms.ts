import { type BufferGeometry, NoColorSpace, SRGBColorSpace, type Texture, Vector4 } from 'three'
import { type AtlasFormat, detectAtlasFormat, type PagePixels, USUAL_RANGE } from '../../fonts/atlas-format.ts'
import { holdsColors, knownAtlasFormat } from '../../fonts/page-texture.ts'
import type { AtlasSource, PageType } from './atlas-parameters.ts'
import { pageStack } from './page-stack.ts'
import { readPixels } from './read-pixels.ts'

/** By image, then by the type that was assumed. */
const detected = /* @__PURE__ */ new WeakMap<object, Record<string, AtlasFormat | undefined>>()

function detectedFormat(texture: Texture, type: PageType | undefined): AtlasFormat {
  const image = texture.image as object
  const formats = detected.get(image) ?? {}
  detected.set(image, formats)
  const pixels = formats[type ?? ''] ? undefined : readPixels(texture)
  if (pixels) formats[type ?? ''] = detectAtlasFormat(pixels, undefined, type)
  const channel = type === 'msdf' ? 'rgb' : 'alpha'
  return (
    formats[type ?? ''] ?? { type: type ?? 'bitmap', channel, negate: false, distanceRange: USUAL_RANGE, edge: 0.5 }
  )
}

/** Textures that some material reads as numbers. They stay so, or two materials would undo each other on every draw. */
const numeric = /* @__PURE__ */ new WeakSet<Texture>()

/** Gives a texture the colour space that its content needs. R3F marks any `map` as sRGB, and `TextureLoader` none. */
function fitColorSpace(texture: Texture, hasColors: boolean): void {
  if (!hasColors) numeric.add(texture)
  const colorSpace = numeric.has(texture) ? NoColorSpace : texture.colorSpace || SRGBColorSpace
  if (texture.colorSpace === colorSpace) return
  texture.colorSpace = colorSpace
  // The GPU's copy, if there is one yet, has the other format.
  texture.dispose()
  texture.needsUpdate = true
}

/** What both shader languages are told of a font's pages. */
export class AtlasUniforms {
  /** The page, or the stack of pages. Null while there is nothing to draw. */
  readonly texture: { value: Texture | null } = { value: null }
  /** The distance range or 0 for a picture, the edge's value, 1 to negate, and 1 if the shape is in alpha. */
  readonly format = { value: new Vector4() }
  /** The page's width and height, 1 if it is channel-packed, and 1 if there is a page at all. */
  readonly page = { value: new Vector4() }

  /** `assumed` is the type of a texture that letterfield did not load. Without it the pixels tell. */
  update(source: AtlasSource, assumed: PageType | undefined, geometry: BufferGeometry): this {
    const first = source.textures ? source.textures[0] : source.map
    const image = first?.image as PagePixels | null | undefined
    const texture = first && image?.width ? (source.textures ? pageStack(source.textures) : first) : undefined
    this.texture.value = texture ?? null
    this.page.value.set(0, 0, 0, 0)
    if (!first || !image || !texture) return this

    const known = knownAtlasFormat(first)
    const packed = geometry.hasAttribute('channel')
    const found = known ?? detectedFormat(first, source.fieldType ?? assumed ?? (packed ? 'bitmap' : undefined))
    const type = source.fieldType ?? found.type
    const channel = source.channel ?? (packed ? 'alpha' : found.channel)
    const negate = source.negate ?? (found.negate && !(packed && !known))
    const range = type === 'bitmap' ? 0 : Math.max(source.distanceRange ?? found.distanceRange, 1e-3)
    this.format.value.set(range, source.threshold ?? found.edge, Number(negate), Number(channel === 'alpha'))
    this.page.value.set(image.width, image.height, Number(packed), 1)

    fitColorSpace(texture, holdsColors(known ?? { ...found, type, channel, packed }))
    return this
  }
}
