import { warnOnce } from '@letterfield/core'
import { CatmullRomCurve3, Color, Curve, CurvePath, type JSONMeta, type MeshJSON, Object3D, Vector3 } from 'three'
import { faceOf } from '../../fonts/face.ts'
import { isFamilyList } from '../../fonts/family/family-list.ts'
import { type FontFaceOptions, isFontFamily } from '../../fonts/family/family-source.ts'
import { isFileSource, isURL } from '../../fonts/font-source.ts'
import { USER_DATA_KEY } from '../../user-data-key.ts'
import type { GlyphMesh } from '../mesh/glyph-mesh.ts'
import { PROPERTIES, PROPERTY_NAMES } from '../state/property-table.ts'
import type { TextValues } from '../text-properties.ts'

/** The points that stand for a curve of the app's own class, which three cannot write. */
const CURVE_SAMPLES = 200

/** A face of a family, unless none of its files can be written. */
function faceToJSON(face: FontFaceOptions): object[] {
  const src = fontToJSON([face.src].flat()) as unknown[]
  return src.length > 0 ? [{ ...face, src }] : []
}

/** A URL, `null` for the default font, or the data of a baked font or a family. Undefined for a font that only bytes can give. */
function fontToJSON(source: unknown): unknown {
  if (!source || isURL(source)) return source ? String(source) : null
  if (Array.isArray(source)) return source.map(fontToJSON).filter((font) => font !== undefined)
  const face = faceOf(source)
  if (isFamilyList(face)) return fontToJSON(face.source)
  if (face?.url !== undefined) return face.url
  if (isFontFamily(source)) {
    const faces = source.faces.flatMap(faceToJSON)
    return faces.length > 0 ? { faces } : undefined
  }
  if (!face && !isFileSource(source)) return source
  warnOnce(
    'toJSON',
    'toJSON leaves out a font that was given as bytes or loaded with options. Set it again after parsing.',
  )
  return undefined
}

const THREES_CURVES = /^(Arc|CatmullRom|CubicBezier|Ellipse|Line|QuadraticBezier|Spline)Curve3?$/

function isThreesOwn(curve: Curve<Vector3>): boolean {
  return curve instanceof CurvePath
    ? curve.curves.every(({ type }) => THREES_CURVES.test(type))
    : THREES_CURVES.test(curve.type)
}

function curveToJSON(curve: Curve<Vector3>): object {
  if (isThreesOwn(curve)) return curve.toJSON()
  const points = curve.getSpacedPoints(CURVE_SAMPLES).map(({ x, y, z }) => new Vector3(x, y, z ?? 0))
  return new CatmullRomCurve3(points).toJSON()
}

function valueToJSON(value: unknown, name?: string): unknown {
  if (name === 'font') return fontToJSON(value)
  if (value instanceof Color) return { r: value.r, g: value.g, b: value.b }
  if (value instanceof Curve) return curveToJSON(value as Curve<Vector3>)
  // JSON has no infinity.
  if (value === Infinity || value === -Infinity) return Math.sign(value) * Number.MAX_VALUE
  if (Array.isArray(value)) return value.map((item) => valueToJSON(item))
  return typeof value === 'object' && value !== null ? entriesToJSON(Object.entries(value)) : value
}

function entriesToJSON(entries: readonly (readonly [string, unknown])[]): object {
  const converted = entries.map(([name, value]) => [name, valueToJSON(value, name)])
  return Object.fromEntries(converted.filter(([, value]) => value !== undefined))
}

/** The properties that are not at their defaults, as plain data. */
export function propertiesToJSON(values: TextValues): object {
  const changed = PROPERTY_NAMES.filter((name) => values[name] !== PROPERTIES[name][0])
  return entriesToJSON(changed.map((name) => [name, values[name]]))
}

/** Writes a text or a batch as an object with a material, since its geometry means nothing without the records. */
export function textToJSON(
  mesh: GlyphMesh,
  properties: object,
  children: Object3D[],
  meta: JSONMeta | undefined,
): MeshJSON {
  const standIn = new Object3D().copy(mesh, false)
  if (standIn.matrixAutoUpdate) standIn.updateMatrix()
  Object.assign(standIn, { uuid: mesh.uuid, type: mesh.type, material: mesh.existingMaterial, children })
  standIn.userData[USER_DATA_KEY] = properties
  return standIn.toJSON(meta) as MeshJSON
}
