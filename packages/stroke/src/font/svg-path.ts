import { excerpt } from '@letterfield/core'
import { StrokeError } from '../error.ts'
import type { Path, Segment } from '../path.ts'
import type { Point } from '../polyline.ts'
import { direction } from '../program/turtle.ts'

const SEPARATORS = /[\s,]*/y
const COMMAND = /[mlhvcsqtaz]/iy
const NUMBER = /[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?/iy
const FLAG = /[01]/y

class Tokens {
  readonly #data: string
  #at = 0

  constructor(data: string) {
    this.#data = data
    this.take(SEPARATORS)
  }

  get done(): boolean {
    return this.#at >= this.#data.length
  }

  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at
    const token = pattern.exec(this.#data)?.[0]
    if (token === undefined) return undefined
    SEPARATORS.lastIndex = pattern.lastIndex
    SEPARATORS.test(this.#data)
    this.#at = SEPARATORS.lastIndex
    return token
  }

  number(): number {
    return Number(this.take(NUMBER) ?? this.fail('a number'))
  }

  flag(): boolean {
    return (this.take(FLAG) ?? this.fail('a flag, 0 or 1')) === '1'
  }

  fail(expected: string): never {
    const found = this.done ? 'ends' : `has ${excerpt(this.#data.slice(this.#at))}`
    throw new StrokeError(`the path ${found} where it needs ${expected}. Correct the glyph's d attribute.`, {
      place: `character ${this.#at + 1} of d`,
    })
  }
}

/** SVG's arc between two points, by way of the space in which its ellipse is the unit circle. */
function arcBetween(
  from: Point,
  to: Point,
  radii: Point,
  rotation: number,
  large: boolean,
  positive: boolean,
): Segment {
  const [cos, sin] = direction(rotation)
  const [halfX, halfY] = [(from[0] - to[0]) / 2, (from[1] - to[1]) / 2]
  let [x, y] = [(cos * halfX + sin * halfY) / radii[0], (cos * halfY - sin * halfX) / radii[1]]
  const reach = Math.hypot(x, y)
  if (!(reach > 0 && reach < Infinity)) return { kind: 'line', to }

  // Radii that cannot span the two points grow until they do.
  const growth = Math.max(reach, 1)
  const halfChord = reach / growth
  const toCentre = (Math.sqrt(1 - halfChord ** 2) / halfChord) * (large === positive ? -1 : 1)
  ;[x, y] = [(x - toCentre * y) / growth, (y + toCentre * x) / growth]
  const stretched = (a: number, b: number): Point => [
    (cos * radii[0] * a - sin * radii[1] * b) * growth,
    (sin * radii[0] * a + cos * radii[1] * b) * growth,
  ]
  const u = stretched(x, y)
  const small = 2 * Math.asin(halfChord)
  const sweep = (large ? 2 * Math.PI - small : small) * (positive ? 1 : -1)
  return { kind: 'arc', centre: [from[0] - u[0], from[1] - u[1]], u, v: stretched(-y, x), sweep, to }
}

function mix(a: Point, b: Point, t: number): Point {
  return [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t]
}

/** Reads SVG path data. A subpath closes only where the data says Z. */
export function parseSVGPath(data: string): Path {
  const tokens = new Tokens(data)
  const path: Segment[] = []
  let pen: Point = [0, 0]
  let start = pen
  let command = ''
  /** The last control point, which S reflects after a cubic and T after a quadratic. */
  let handle: { of: 'cubic' | 'quadratic'; at: Point } | undefined

  while (!tokens.done) {
    if (path.length === 0) command = tokens.take(/m/iy) ?? tokens.fail('M')
    else if (/z/i.test(command)) command = tokens.take(COMMAND) ?? tokens.fail('a command')
    else command = tokens.take(COMMAND) ?? command.replace('M', 'L').replace('m', 'l')

    const type = command.toUpperCase()
    const base = command === type ? [0, 0] : pen
    const point = (): Point => [base[0] + tokens.number(), base[1] + tokens.number()]
    const last = handle
    handle = undefined

    if (type === 'M') path.push({ kind: 'move', to: (start = point()) })
    else if (type === 'Z') path.push({ kind: 'line', to: start })
    else if (type === 'L') path.push({ kind: 'line', to: point() })
    else if (type === 'H') path.push({ kind: 'line', to: [base[0] + tokens.number(), pen[1]] })
    else if (type === 'V') path.push({ kind: 'line', to: [pen[0], base[1] + tokens.number()] })
    else if (type === 'C' || type === 'S') {
      const first = type === 'C' ? point() : last?.of === 'cubic' ? mix(last.at, pen, 2) : pen
      handle = { of: 'cubic', at: point() }
      path.push({ kind: 'cubic', controls: [first, handle.at], to: point() })
    } else if (type === 'Q' || type === 'T') {
      handle = { of: 'quadratic', at: type === 'Q' ? point() : last?.of === 'quadratic' ? mix(last.at, pen, 2) : pen }
      const to = point()
      path.push({ kind: 'cubic', controls: [mix(pen, handle.at, 2 / 3), mix(to, handle.at, 2 / 3)], to })
    } else {
      const radii: Point = [Math.abs(tokens.number()), Math.abs(tokens.number())]
      const [rotation, large, positive] = [tokens.number(), tokens.flag(), tokens.flag()]
      path.push(arcBetween(pen, point(), radii, rotation, large, positive))
    }
    pen = path[path.length - 1].to
  }
  return path
}
