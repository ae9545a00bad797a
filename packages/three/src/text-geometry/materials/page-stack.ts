import { DataArrayTexture, LinearFilter, type Texture } from 'three'
import { copyRectangle } from '../../images/copy-rectangle.ts'
import { readPixels } from './read-pixels.ts'

interface PageStack {
  readonly pages: readonly Texture[]
  /** The sum of the pages' versions when they were copied. */
  version: number
  texture?: DataArrayTexture
}

/** By first page, so that all materials of a font share one. */
const stacks = /* @__PURE__ */ new WeakMap<Texture, PageStack[]>()

function copyPages(pages: readonly Texture[]): DataArrayTexture | undefined {
  const images = pages.map(readPixels)
  if (!images[0]) return undefined
  const { width, height } = images[0]
  const data = new Uint8Array(width * height * 4 * pages.length)
  images.forEach((image, layer) => {
    // Row by row, because WebGL cannot flip an array texture, and a later page may be smaller than the first.
    for (let y = 0; image && y < Math.min(image.height, height); y++) {
      const row = layer * height + (pages[layer].flipY ? height - 1 - y : y)
      const from = { data: image.data, stride: image.width, x: 0, y }
      copyRectangle(from, { data, stride: width, x: 0, y: row }, Math.min(image.width, width), 1)
    }
  })
  const texture = new DataArrayTexture(data, width, height, pages.length)
  return Object.assign(texture, { minFilter: LinearFilter, magFilter: pages[0].magFilter, needsUpdate: true })
}

function stackOf(pages: readonly Texture[]): PageStack {
  const known = stacks.get(pages[0]) ?? []
  const found = known.find(
    (stack) => stack.pages.length === pages.length && stack.pages.every((page, i) => page === pages[i]),
  )
  if (found) return found
  const stack: PageStack = { pages: [...pages], version: -1 }
  stacks.set(pages[0], [...known, stack])
  pages[0].addEventListener('dispose', () => {
    stack.texture?.dispose()
    stack.version = -1
  })
  return stack
}

/**
 * Pages as the layers of one texture, since a shader has only 16 samplers. It follows their changes, and is freed
 * with the first of them. Undefined until that one has loaded.
 */
export function pageStack(pages: readonly Texture[]): Texture | undefined {
  const stack = stackOf(pages)
  const version = pages.reduce((sum, page) => sum + page.version, 0)
  if (version !== stack.version) {
    stack.texture?.dispose()
    stack.texture = copyPages(pages)
    stack.version = version
  }
  return stack.texture
}
