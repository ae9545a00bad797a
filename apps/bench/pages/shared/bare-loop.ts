import type { BMFont } from 'letterfield/core'
import { BufferAttribute, BufferGeometry } from 'three'

const STRIDE = 9
const CORNERS = [0, 1, 2, 0, 2, 3]

function emptyQuads(count: number): BufferGeometry {
  const indices = new Uint16Array(count * 6)
  for (let quad = 0; quad < count; quad++) for (let i = 0; i < 6; i++) indices[quad * 6 + i] = quad * 4 + CORNERS[i]
  return new BufferGeometry()
    .setIndex(new BufferAttribute(indices, 1))
    .setAttribute('position', new BufferAttribute(new Float32Array(count * 12), 3))
    .setAttribute('uv', new BufferAttribute(new Float32Array(count * 8), 2))
}

/**
 * The limit for any text geometry: one pass that looks up each advance and writes buffers of the same form as
 * `TextGeometry`'s. It knows ASCII only, has no kerning, and wraps in the middle of words.
 */
export function bareLoop(
  { chars, common }: BMFont,
  width: number,
): (text: string, earlier?: BufferGeometry) => BufferGeometry {
  const table = new Float64Array(128 * STRIDE)
  for (const { id, x, y, width, height, xoffset, yoffset, xadvance } of chars) {
    const uv = [x / common.scaleW, 1 - y / common.scaleH, (x + width) / common.scaleW, 1 - (y + height) / common.scaleH]
    if (id < 128) table.set([xadvance, xoffset, yoffset, width, height, ...uv], id * STRIDE)
  }

  return (text, earlier) => {
    let quads = 0
    for (let i = 0; i < text.length; i++) quads += Number(table[text.charCodeAt(i) * STRIDE + 3] > 0)
    const fits = earlier && earlier.attributes.uv.count >= quads * 4
    const geometry = fits ? earlier : emptyQuads(earlier ? text.length : quads)
    const positions = geometry.attributes.position.array
    const uvs = geometry.attributes.uv.array
    for (let i = 0, quad = 0, x = 0, y = 0; i < text.length; i++) {
      const at = text.charCodeAt(i) * STRIDE
      if (table[at + 3] > 0) {
        const p = quad * 12
        const u = quad * 8
        const left = x + table[at + 1]
        const top = y + table[at + 2]
        positions[p] = positions[p + 3] = left
        positions[p + 6] = positions[p + 9] = left + table[at + 3]
        positions[p + 1] = positions[p + 10] = top
        positions[p + 4] = positions[p + 7] = top + table[at + 4]
        uvs[u] = uvs[u + 2] = table[at + 5]
        uvs[u + 1] = uvs[u + 7] = table[at + 6]
        uvs[u + 4] = uvs[u + 6] = table[at + 7]
        uvs[u + 3] = uvs[u + 5] = table[at + 8]
        quad++
      }
      x += table[at]
      if (x > width) {
        x = 0
        y += common.lineHeight
      }
    }
    Object.assign(geometry.index as BufferAttribute, { count: quads * 6 })
    return geometry
  }
}
