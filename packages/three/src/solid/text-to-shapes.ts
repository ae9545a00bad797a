import { type Contour, unite } from '@letterfield/atlas/polygons'
import { Path, Shape, Vector2 } from 'three'
import { type Piece, piecesOf, refuseBakedFonts, warnOfNoOutline } from './pieces.ts'
import { placeLoadedText } from './placed-text.ts'
import { flatteningOf, type TextShapeOptions } from './solid-options.ts'

/** A point of a `Shape` is three objects, which take the memory of about this many triangles. */
const TRIANGLES_PER_POINT = 4

function pointsOf(contour: Contour, { x, y, scale }: Piece): Vector2[] {
  return [...contour, contour[0]].map((point) => new Vector2(x + point.x * scale, y + point.y * scale))
}

/**
 * The shapes of a text, with their holes, where `<Text>` would draw it. They are made of straight lines, and a glyph's
 * shapes neither overlap nor cross themselves. Give them to `ExtrudeGeometry`, `ShapeGeometry`, `toSVG` or `toGcode`.
 * @throws TextLayoutError if a font that the text needs is not loaded or is a baked one, or past a limit.
 */
export function textToShapes(text: string, options: TextShapeOptions = {}): Shape[] {
  const placed = placeLoadedText(String(text ?? ''), options, 'textToShapes')
  refuseBakedFonts(placed.glyphs)
  const { pieces, withoutOutline } = piecesOf(placed, flatteningOf(options), TRIANGLES_PER_POINT)
  warnOfNoOutline(withoutOutline)
  return (options.unite ? unite(pieces) : pieces).flatMap((piece) =>
    piece.polygons.map(([outer, ...holes]) => {
      const shape = new Shape(pointsOf(outer, piece))
      for (const hole of holes) shape.holes.push(new Path(pointsOf(hole, piece)))
      return shape
    }),
  )
}
