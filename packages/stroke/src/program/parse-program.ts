import { describePosition, excerpt } from '@letterfield/core'
import { LARGEST, StrokeError } from '../error.ts'

/** The arguments of each op. The last three are additions to BlotFont's language. */
const OPS = {
  u: [],
  d: [],
  f: ['distance'],
  l: ['angle'],
  r: ['angle'],
  sa: ['angle'],
  arc: ['angle', 'radius'],
  jmp: ['x', 'y'],
  mv: ['x', 'y'],
  to: ['x', 'y'],
  bez: ['x1', 'y1', 'x2', 'y2', 'x', 'y'],
}

type Op = keyof typeof OPS

/** One op of a program. */
export interface Instruction {
  readonly op: Op
  readonly args: readonly number[]
  /** Where the op starts in the program. */
  readonly offset: number
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i

/** The value of a plain decimal, or NaN for anything else, such as `''`, `0x10` or `4px`. */
export function parseDecimal(text: string): number {
  const value = NUMBER.test(text.trim()) ? Number(text) : NaN
  return Math.abs(value) < LARGEST ? value : NaN
}

function indent(text: string): number {
  return text.length - text.trimStart().length
}

function parseInstruction(program: string, source: string, offset: number): Instruction {
  const fail = (reason: string, at: number): never => {
    throw new StrokeError(reason, { place: describePosition(program, at) })
  }
  const dollar = source.indexOf('$')
  const name = dollar < 0 ? source : source.slice(0, dollar).trimEnd()
  if (!Object.hasOwn(OPS, name)) fail(`${excerpt(name)} is not an op. Use ${Object.keys(OPS).join(', ')}.`, offset)
  const op = name as Op
  const usage = `Write it as ${[op, OPS[op].join(':')].filter(Boolean).join('$')}, with commas between ops.`

  let at = offset + dollar + 1
  const args = (dollar < 0 ? [] : source.slice(dollar + 1).split(':')).map((text) => {
    const value = parseDecimal(text)
    if (Number.isNaN(value)) fail(`${excerpt(text.trim())} is not a number below 1e15. ${usage}`, at + indent(text))
    at += text.length + 1
    return value
  })
  const { length } = OPS[op]
  if (args.length !== length) {
    fail(`${op} takes ${length} ${length === 1 ? 'number' : 'numbers'}, and has ${args.length}. ${usage}`, offset)
  }
  return { op, args, offset }
}

/** Reads a program's ops. White space around any part, and empty ops, are passed over. */
export function parseProgram(program: string): Instruction[] {
  if (typeof program !== 'string') {
    throw new StrokeError(`a program must be a string such as "sa$90,f$4", and this is of type ${typeof program}.`)
  }
  const instructions: Instruction[] = []
  let offset = 0
  for (const piece of program.split(',')) {
    const source = piece.trim()
    if (source) instructions.push(parseInstruction(program, source, offset + indent(piece)))
    offset += piece.length + 1
  }
  return instructions
}
