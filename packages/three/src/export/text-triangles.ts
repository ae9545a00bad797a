import { clip, DEFAULT_TOLERANCE, type Polygon } from '@letterfield/atlas/polygons'
import { finite } from '@letterfield/core'
import { Vector3 } from 'three'
import { halfSolidOf } from '../solid/half-solid.ts'
import { piecesOf, spanOf, warnOfNoOutline } from '../solid/pieces.ts'
import { clipOf } from '../text/state/effects.ts'
import { orientationMatrix } from '../text/state/orientation.ts'
import type { TextContent } from '../text/state/text-content.ts'
import type { TextValues } from '../text/text-properties.ts'
import { PaintedTriangles, type Triangles } from './painted-triangles.ts'
import { type Layer, TextLayers } from './text-layers.ts'
import { tracedGlyph } from './traced-glyphs.ts'

/** The triangles are gathered in plain arrays, with up to three layers for each glyph. */
const TRIANGLES_PER_POINT = 4

const right = /* @__PURE__ */ new Vector3()
const up = /* @__PURE__ */ new Vector3()
const origin = /* @__PURE__ */ new Vector3()
const facing = /* @__PURE__ */ new Vector3()
const position = /* @__PURE__ */ new Vector3()
const normal = /* @__PURE__ */ new Vector3()
const UP = /* @__PURE__ */ new Vector3(0, 1, 0)

function clipped({ polygons, x, y, scale }: Layer, values: TextValues): readonly Polygon[] {
  if (!values.clipRect) return polygons
  const [minX, minY, maxX, maxY] = clipOf(values)
  return clip(polygons, [(minX - x) / scale, (minY - y) / scale, (maxX - x) / scale, (maxY - y) / scale])
}

/** Sets the axes and the origin of the plane that a letter or a path has moved an instance to. */
function readPlane({ transforms }: TextContent, instance: number): void {
  right.set(1, 0, 0)
  up.set(0, 1, 0)
  origin.set(0, 0, 0)
  transforms?.read(instance, right, up, origin)
  facing.crossVectors(right, up).normalize()
}

/** Bends `position` and `normal` round the cylinder of `curveRadius`. */
function bend(radius: number): void {
  const angle = position.x / radius
  const distance = radius - position.z
  position.set(Math.sin(angle) * distance, position.y, radius - Math.cos(angle) * distance)
  normal.applyAxisAngle(UP, -angle)
}

/** Adds a layer where the vertex shader would draw it, on the plane that was read last. */
function addLayer(triangles: Triangles, layer: Layer, content: TextContent, values: TextValues): void {
  const { positions, faceVertices, faceTriangles } = halfSolidOf(layer.polygons, undefined)
  const [minX, minY, maxX, maxY] = content.layout.bounds
  const radius = finite('curveRadius', values.curveRadius, 0)
  const orientation = orientationMatrix(values.orientation)
  triangles.addIndices(faceTriangles)
  for (let i = 0; i < faceVertices; i++) {
    const x = layer.x + positions[3 * i] * layer.scale
    const y = layer.y + positions[3 * i + 1] * layer.scale
    position.copy(origin).addScaledVector(right, x).addScaledVector(up, y).addScaledVector(facing, layer.z)
    normal.copy(facing)
    if (radius !== 0) bend(radius)
    position.applyMatrix4(orientation)
    normal.transformDirection(orientation)
    triangles.addVertex(position, normal, (x - minX) / (maxX - minX || 1), (y - minY) / (maxY - minY || 1))
  }
}

/** What a text draws, as triangles in its own space. A glyph that is a colour picture is left out, with a warning. */
export function trianglesOfText(content: TextContent, values: TextValues): PaintedTriangles {
  const { layout, spans, decorations, letters } = content
  const text = { glyphs: layout.temporaryGlyphs(), spans, decorations }
  const { pieces, withoutOutline } = piecesOf(text, { tolerance: DEFAULT_TOLERANCE }, TRIANGLES_PER_POINT, tracedGlyph)
  warnOfNoOutline(withoutOutline)

  const painted = new PaintedTriangles()
  const layers = new TextLayers(values)
  for (const piece of pieces) {
    readPlane(content, piece.index)
    // A letter that is scaled to nothing faces no way.
    if (facing.lengthSq() === 0) continue
    const span = spanOf(text, piece)
    const letter = letters?.[piece.index]
    for (const layer of layers.of(piece, letter?.color ?? span?.color, (letter?.opacity ?? 1) * (span?.opacity ?? 1))) {
      const polygons = clipped(layer, values)
      if (polygons.length > 0) addLayer(painted.of(layer.paint), { ...layer, polygons }, content, values)
    }
  }
  return painted
}
