import type { Segment } from '../path.ts'
import type { Point } from '../polyline.ts'
import type { Instruction } from './parse-program.ts'

/** The unit vector of a heading in degrees. It is exact along the axes, where `Math.cos` leaves 6e-17. */
export function direction(degrees: number): Point {
  const radians = ((degrees % 360) * Math.PI) / 180
  const [x, y] = [Math.cos(radians), Math.sin(radians)]
  return degrees % 90 === 0 ? [Math.round(x) + 0, Math.round(y) + 0] : [x, y]
}

/** Follows instructions, and keeps the exact path that they draw. */
export class Turtle {
  readonly path: Segment[]
  readonly #origin: Point
  readonly #scale: number
  /** Degrees counter-clockwise from +x. */
  #heading = 0
  #penDown = true

  constructor(origin: Point = [0, 0], scale = 1) {
    this.#origin = origin
    this.#scale = scale
    this.path = [{ kind: 'move', to: [origin[0], origin[1]] }]
  }

  get position(): Point {
    return this.path[this.path.length - 1].to
  }

  run(instructions: readonly Instruction[]): this {
    for (const instruction of instructions) this.#step(instruction)
    return this
  }

  #step({ op, args, offset }: Instruction): void {
    const [a, b] = args
    switch (op) {
      case 'u':
      case 'd':
        this.#penDown = op === 'd'
        return
      case 'l':
        return this.#face(this.#heading + a)
      case 'r':
        return this.#face(this.#heading - a)
      case 'sa':
        return this.#face(a)
      case 'f': {
        const [x, y] = this.position
        const [dx, dy] = direction(this.#heading)
        return this.#draw({ kind: 'line', to: [x + dx * a * this.#scale, y + dy * a * this.#scale], offset })
      }
      case 'arc':
        return this.#arc(a, b * this.#scale, offset)
      case 'jmp':
      case 'mv':
        this.path.push({ kind: 'move', to: op === 'jmp' ? [a, b] : this.#onGrid(a, b), offset })
        return
      case 'to': {
        const to = this.#onGrid(a, b)
        this.#arrive([this.position], to)
        return this.#draw({ kind: 'line', to, offset })
      }
      case 'bez': {
        const [first, second, to] = [0, 2, 4].map((i) => this.#onGrid(args[i], args[i + 1]))
        this.#arrive([second, first, this.position], to)
        return this.#draw({ kind: 'cubic', controls: [first, second], to, offset })
      }
    }
  }

  #face(heading: number): void {
    this.#heading = heading % 360
  }

  #onGrid(x: number, y: number): Point {
    return [this.#origin[0] + x * this.#scale, this.#origin[1] + y * this.#scale]
  }

  /** Faces the way that the pen reaches `to` from the first of `points` that is somewhere else. */
  #arrive(points: Point[], to: Point): void {
    const from = points.find(([x, y]) => x !== to[0] || y !== to[1])
    // A negative scale turns the grid half round, and `f` already allows for that.
    const sign = Math.sign(this.#scale)
    if (from) this.#face((Math.atan2((to[1] - from[1]) * sign, (to[0] - from[0]) * sign) * 180) / Math.PI)
  }

  #arc(angle: number, radius: number, offset: number): void {
    const [x, y] = this.position
    const [dx, dy] = direction(this.#heading)
    this.#face(this.#heading - angle)
    if (angle === 0 || radius === 0) return
    // The centre is on the turtle's right for a clockwise turn.
    const side = Math.sign(angle) * radius
    const u: Point = [-dy * side, dx * side]
    const v: Point = [dx * radius, dy * radius]
    const [cos, sin] = direction(Math.abs(angle))
    const to: Point = [x + u[0] * (cos - 1) + v[0] * sin, y + u[1] * (cos - 1) + v[1] * sin]
    const sweep = (Math.abs(angle) * Math.PI) / 180
    this.#draw({ kind: 'arc', centre: [x - u[0], y - u[1]], u, v, sweep, to, offset })
  }

  #draw(segment: Segment): void {
    this.path.push(this.#penDown ? segment : { kind: 'move', to: segment.to, offset: segment.offset })
  }
}
