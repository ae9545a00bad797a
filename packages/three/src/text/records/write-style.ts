import { type Bounds, checkedFontSize, finite, mistaken, parsePercent, warnOnce } from '@letterfield/core'
import { Matrix4, Vector3 } from 'three'
import type { DrawableFont } from '../../fonts/drawable-font.ts'
import { TEXT } from '../../gpu/record-layout.ts'
import { textResources } from '../../gpu/text-resources.ts'
import { resolveColor } from '../properties/text-color.ts'
import type { TextPlan } from '../layout/text-plan.ts'
import type { TextColor, TextValues } from '../properties/text-properties.ts'

const NO_CLIP = [-1e30, -1e30, 1e30, 1e30] as const
/** In ems: what the near field of the finest glyph holds, and what a halo holds. */
const NEAR_REACH = 0.02
const HALO_REACH = 0.3

type LengthName = 'outlineWidth' | 'outlineBlur' | 'outlineOffsetX' | 'outlineOffsetY' | 'strokeWidth'

/** A length property in local units. */
export function lengthOf(values: TextValues, name: LengthName): number {
  const value = values[name]
  if (value === 0) return 0
  const length =
    typeof value === 'string' && value.endsWith('%')
      ? finite(name, parsePercent(value) * checkedFontSize(values.fontSize, 1), 0)
      : finite(name, value, 0)
  return name === 'outlineOffsetX' || name === 'outlineOffsetY' ? length : Math.max(length, 0)
}

/** How far the outline reaches from the letters' edges. */
export function outlineReach(values: TextValues): number {
  return lengthOf(values, 'outlineWidth') + lengthOf(values, 'outlineBlur')
}

export function hasOutline(values: TextValues): boolean {
  return (
    outlineReach(values) > 0 || lengthOf(values, 'outlineOffsetX') !== 0 || lengthOf(values, 'outlineOffsetY') !== 0
  )
}

export function clipOf({ clipRect }: TextValues): Readonly<Bounds> {
  if (!clipRect) return NO_CLIP
  if (clipRect.length !== 4 || clipRect.some(Number.isNaN)) {
    return mistaken('clipRect', clipRect, '[minX, minY, maxX, maxY]', NO_CLIP)
  }
  return clipRect.map((edge) => Math.min(Math.max(edge, NO_CLIP[0]), NO_CLIP[2])) as Bounds
}

/** Whether the effects need halos. Warns if they are wider than a font can draw. */
export function checkEffects(values: TextValues, { styles }: TextPlan): boolean {
  const outline = outlineReach(values)
  const widest = Math.max(outline, lengthOf(values, 'strokeWidth'))
  if (widest === 0) return false
  for (const { fonts, fontSize } of styles) {
    for (const { reach, size } of fonts as DrawableFont[]) {
      const ems = (reach === undefined ? outline : widest) / fontSize
      if (!(ems > (reach === undefined ? HALO_REACH : reach / size) && fontSize > 0)) continue
      const range = Math.ceil(ems * size * 2 + 2)
      warnOnce(
        reach === undefined ? 'halo' : 'range',
        reach === undefined
          ? `An outline and its blur stop at ${HALO_REACH * 100}% of the font size.`
          : `The outline or stroke is wider than this baked font's distance field, and stops where the field does. ` +
              `Bake a wider one with \`letterfield bake FONT --font-size ${Math.round(size)} --distance-range ${range}\`, or use the font file itself.`,
      )
    }
  }
  return styles.some(({ fontSize }) => widest > fontSize * NEAR_REACH)
}

function writeColor(address: number, color: TextColor | null, opacity: number): void {
  const { r, g, b } = resolveColor(color)
  textResources().heap.set(address, r, g, b, Math.min(Math.max(opacity, 0), 1))
}

/** Writes all of a text's record but its matrix. */
export function writeStyle(address: number, values: TextValues, block: Readonly<Bounds>, visible: boolean): void {
  const { heap } = textResources()
  writeColor(address + TEXT.fill, values.color, finite('fillOpacity', values.fillOpacity, 1))
  const strokeWidth = lengthOf(values, 'strokeWidth')
  if (strokeWidth > 0) {
    writeColor(address + TEXT.stroke, values.strokeColor ?? 0x808080, finite('strokeOpacity', values.strokeOpacity, 1))
  }
  if (hasOutline(values)) {
    writeColor(address + TEXT.outline, values.outlineColor ?? 0, finite('outlineOpacity', values.outlineOpacity, 1))
    const [x, y] = [lengthOf(values, 'outlineOffsetX'), -lengthOf(values, 'outlineOffsetY')]
    heap.set(address + TEXT.halo, lengthOf(values, 'outlineWidth'), lengthOf(values, 'outlineBlur'), x, y)
  } else heap.set(address + TEXT.outline, 0, 0, 0, 0)

  const facing = visible ? Number(Boolean(values.billboard)) : -1
  const radius = finite('curveRadius', values.curveRadius, 0)
  heap.set(address + TEXT.shape, strokeWidth, radius, facing, values.sizeAttenuation === false ? 1 : 0)
  const clip = clipOf(values)
  heap.set(address + TEXT.clip, clip[0], clip[1], clip[2], clip[3])
  heap.set(address + TEXT.block, block[0], block[1], block[2], block[3])
}

export function writeMatrix(address: number, { elements: m }: Matrix4): void {
  const { heap } = textResources()
  for (let row = 0; row < 3; row++) heap.set(address + TEXT.matrix + row, m[row], m[row + 4], m[row + 8], m[row + 12])
}

const orientations = /* @__PURE__ */ new Map<string, Matrix4>()

/** The rotation for an `orientation`. It is shared. */
export function orientationMatrix(orientation: string): Matrix4 {
  let matrix = orientations.get(orientation)
  if (matrix) return matrix
  const found = /^([-+])([xyz])([-+])(?!\2)([xyz])$/.exec(String(orientation ?? '+x+y').replace(/[^-+xyz]/g, ''))
  if (!found) return mistaken('orientation', orientation, 'two signed axes, such as "+x-z"', orientationMatrix('+x+y'))
  const axis = (sign: string, name: string): Vector3 =>
    new Vector3().setComponent('xyz'.indexOf(name), Number(`${sign}1`))
  const [right, up] = [axis(found[1], found[2]), axis(found[3], found[4])]
  orientations.set(orientation, (matrix = new Matrix4().makeBasis(right, up, right.clone().cross(up))))
  return matrix
}
