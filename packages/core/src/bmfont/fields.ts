import { excerpt } from '../text-position.ts'
import { BMFontError, REPAIR } from './error.ts'

/** The named values of one record: a line, a tag or a JSON object. */
interface Values {
  get(name: string): unknown
  /** As `get`, but it may turn digits into a number on the way. */
  numberOrText(name: string): unknown
}

/** No measure of a font comes near this, and sums of such numbers stay finite as 32-bit floats. */
const LARGEST = 2 ** 32
// The comma is the decimal mark of tools that format numbers for the user's locale.
const DECIMAL = /^[+-]?(\d+([.,]\d*)?|\.\d+)(e[+-]?\d+)?$/i

/** Reads checked values from the current record, whatever the format, and says where a bad one is. */
export class Fields {
  values: Values = objectValues({})
  /** The current record's place in the file. It is called only for an error. */
  place: () => string | undefined = () => undefined
  readonly #file: string | undefined

  constructor(file: string | undefined) {
    this.#file = file
  }

  /** Makes a JSON object the current record. `index` is its position in the list at `path`. */
  enter(object: unknown, path: string, index?: number): this {
    this.place = () => (index === undefined ? path : `${path}[${index}]`)
    if (!isObject(object)) this.fail(object === undefined ? 'this part is missing' : 'this is not an object')
    this.values = objectValues(object)
    return this
  }

  /** A number, which must be there unless it has a fallback. */
  number(name: string, fallback?: number): number {
    return this.optionalNumber(name) ?? fallback ?? this.fail(`${name} is missing`)
  }

  optionalNumber(name: string): number | undefined {
    const value = this.values.numberOrText(name)
    return value === undefined || value === null || value === '' ? undefined : this.#toNumber(name, value)
  }

  /** A list of `length` numbers, filled up with zeros. */
  numbers(name: string, length: number): number[] {
    const value = this.values.get(name) ?? ''
    const items: unknown[] = Array.isArray(value)
      ? value
      : typeof value === 'string'
        ? value.split(',', length)
        : [value]
    return Array.from({ length }, (_, i) => this.#toNumber(name, items[i] || 0))
  }

  text(name: string): string | undefined {
    const value = this.values.get(name) ?? undefined
    if (value === undefined || typeof value === 'string') return value
    return typeof value === 'number' ? String(value) : this.fail(`${name} is not text`)
  }

  fail(cause: string, remedy = REPAIR): never {
    throw this.error(cause, this.place(), remedy)
  }

  error(cause: string, place?: string, remedy = REPAIR): BMFontError {
    return new BMFontError(`${cause}. ${remedy}`, { file: this.#file ?? 'BMFont data', place })
  }

  #toNumber(name: string, value: unknown): number {
    const number = typeof value === 'number' ? value : looseNumber(value)
    if (Math.abs(number) <= LARGEST) return number || 0
    const shown = typeof value === 'string' ? excerpt(value) : typeof value === 'number' ? value : 'a list or object'
    return this.fail(`${name} is ${shown}, which is ${Number.isNaN(number) ? 'not a number' : 'too large'}`)
  }
}

function looseNumber(value: unknown): number {
  if (typeof value === 'boolean') return Number(value)
  if (typeof value !== 'string') return NaN
  const text = value.trim().toLowerCase()
  if (DECIMAL.test(text)) return Number(text.replace(',', '.'))
  return text === 'true' ? 1 : text === 'false' ? 0 : NaN
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function objectValues(object: Record<string, unknown>): Values {
  const get = (name: string): unknown => object[name]
  return { get, numberOrText: get }
}
