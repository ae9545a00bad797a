import { describePosition } from '@letterfield/core'
import { checked } from '../error.ts'
import { countPoints, flatten } from '../path.ts'
import type { Point, Polyline } from '../polyline.ts'
import { parseProgram } from './parse-program.ts'
import { Turtle } from './turtle.ts'

/** Where and how finely a program is drawn. */
export interface RunOptions {
  /** Where the turtle starts. Default `[0, 0]`. */
  origin?: Point
  /** Multiplies every length and point, except those of `jmp`. Default 1. */
  scale?: number
  /** How far a polyline may stray from a curve, in the units of the result. Default 0.005. */
  tolerance?: number
}

/** What a program draws, and where it leaves the turtle. */
export function runTurtle(program: string, options: RunOptions = {}): { polylines: Polyline[]; end: Point } {
  const origin = [0, 1].map((i) => checked(`origin[${i}]`, (options.origin ?? [0, 0])[i], 'a finite number')) as Point
  const scale = checked('scale', options.scale ?? 1, 'a finite number')
  const tolerance = checked('tolerance', options.tolerance ?? 0.005, 'a number above 0')
  const { path, position } = new Turtle(origin, scale).run(parseProgram(program))
  countPoints(path, tolerance, 0, (offset) => describePosition(program, offset))
  return { polylines: flatten(path, tolerance), end: position }
}

/**
 * Runs a turtle program and returns what it draws, y up. The turtle starts facing +x with its pen down.
 *
 * ```ts
 * runInstructions('sa$90,f$4,r$90,f$1,arc$180:1,f$1') // a "P" that ends at [0, 2]
 * ```
 *
 * Throws a `StrokeError` that gives the position of an unknown op or a bad number, or if the result would have more
 * than a million points.
 */
export function runInstructions(program: string, options?: RunOptions): Polyline[] {
  return runTurtle(program, options).polylines
}
