import { Matrix4, Vector4 } from 'three'
import type { Cell } from '../gpu/cell.ts'
import { isBent } from '../state/effects.ts'
import { orientationMatrix } from '../state/orientation.ts'
import type { TextContent } from '../state/text-content.ts'
import type { TextValues } from '../text-properties.ts'

/** A text with no more glyphs than this counts as all in view. */
const FEW_GLYPHS = 200
/** In ems. It covers a glyph whose pen is just outside, and the next few that a pan would bring. */
const MARGIN = 3

const toClip = /* @__PURE__ */ new Matrix4()
const point = /* @__PURE__ */ new Vector4()

/** Whether its glyphs stand where the layout put them. */
function isFlat({ transforms }: TextContent, values: TextValues): boolean {
  return !transforms && !isBent(values) && !values.billboard && values.sizeAttenuation !== false
}

/** The cells of a text that are coarser than a resolution, less those that are surely out of view. */
export function coarseCellsInView(
  content: TextContent,
  values: TextValues,
  resolution: number,
  { projection, modelView }: { readonly projection: Matrix4; readonly modelView: Matrix4 },
): Set<Cell> {
  const { cells } = content.records
  if (cells.length <= FEW_GLYPHS || !isFlat(content, values)) {
    return new Set(cells.filter((cell) => cell.resolution < resolution))
  }
  const { inked, x, y } = content.layout.keepGlyphs()
  toClip.multiplyMatrices(projection, modelView).multiply(orientationMatrix(values.orientation))
  const { elements: m } = toClip
  const reachAlong = (row: number): number => MARGIN * content.em * (Math.abs(m[row]) + Math.abs(m[4 + row]))
  const [reachX, reachY, reachW] = [0, 1, 3].map(reachAlong)
  const found = new Set<Cell>()
  for (let i = 0; i < cells.length; i++) {
    if (cells[i].resolution >= resolution) continue
    point.set(x[inked[i]], y[inked[i]], 0, 1).applyMatrix4(toClip)
    const edge = point.w + reachW
    if (Math.abs(point.x) <= edge + reachX && Math.abs(point.y) <= edge + reachY) found.add(cells[i])
  }
  return found
}
