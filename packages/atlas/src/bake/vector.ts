import { contoursOf } from '../field/simplify.ts'
import type { Cell, CellPainter } from './cells.ts'
import type { Packing, Place } from './pack.ts'

/** SVG's commands by the number of points that they take. */
const COMMANDS = ' LQC'

const format = (value: number): string => String(Math.round(value * 1000) / 1000)

function pathData(painter: CellPainter, cell: Cell, place: Place): string {
  const point = (fontX: number, fontY: number): string => {
    const x = fontX * painter.scale - cell.left
    const y = fontY * painter.scale - cell.top
    const [across, down] = place.rotated ? [cell.height - y, x] : [x, y]
    return `${format(place.x + across)} ${format(place.y + down)}`
  }
  const command = (points: number[], i: number): string =>
    (i ? COMMANDS[points.length / 2] : 'M') +
    points.flatMap((x, at) => (at % 2 ? [] : point(x, points[at + 1]))).join(' ')
  return contoursOf(painter.outline(cell.glyph))
    .map((contour) => `${contour.map(command).join('')}Z`)
    .join('')
}

/** One SVG document for each page, with every outline exactly over its field. It holds numbers only, and no text. */
export function drawVectors(
  painter: CellPainter,
  cells: readonly Cell[],
  { places, bins, width, height }: Packing,
): string[] {
  const paths = bins.map(() => '')
  for (const [i, cell] of cells.entries())
    paths[places[i].page] += `<path d="${pathData(painter, cell, places[i])}"/>\n`
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`
  return paths.map((content) => `<svg xmlns="http://www.w3.org/2000/svg" ${size}>\n${content}</svg>\n`)
}
