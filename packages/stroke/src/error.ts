import { excerpt } from '@letterfield/core'

/** Where in the input a {@link StrokeError} arose. */
interface StrokeErrorOptions extends ErrorOptions {
  /** The file's name or URL. */
  file?: string
  /** The place in the input, such as "line 1, column 7" or `glyph "A", line 1, column 7`. */
  place?: string
}

/** A program, a stroke font or a plot option is wrong. The message names the place, the cause and the remedy. */
export class StrokeError extends Error {
  override readonly name = 'StrokeError'
  /** The file's name or URL, if the caller gave one. */
  readonly file: string | undefined
  /** The place in the input, unless all of it is at fault. */
  readonly place: string | undefined
  /** The message without the file and the place. */
  readonly reason: string

  constructor(reason: string, options: StrokeErrorOptions = {}) {
    const where = [options.file, options.place].filter(Boolean).join(', ')
    super(where ? `${where}: ${reason}` : reason, options)
    this.file = options.file
    this.place = options.place
    this.reason = reason
  }
}

/** Runs `read`, and adds the file or the outer place to a StrokeError that it throws. */
export function within<T>(context: () => Pick<StrokeErrorOptions, 'file' | 'place'>, read: () => T): T {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof StrokeError)) throw error
    const { file = error.file, place } = context()
    throw new StrokeError(error.reason, { file, place: [place, error.place].filter(Boolean).join(', ') || undefined })
  }
}

/** No coordinate or option is larger than this, so sums stay finite and print without an exponent. */
export const LARGEST = 1e15

const RANGES = {
  'a finite number': (): boolean => true,
  'a number from 0 up': (value: number): boolean => value >= 0,
  'a number above 0': (value: number): boolean => value > 0,
  'a whole number from 0 to 9': (value: number): boolean => Number.isInteger(value) && value >= 0 && value <= 9,
}

/** `value`, if it is a number in `range`. */
export function checked(name: string, value: unknown, range: keyof typeof RANGES): number {
  if (typeof value === 'number' && Math.abs(value) < LARGEST && RANGES[range](value)) return value
  throw new StrokeError(
    `${name} is ${typeof value === 'string' ? excerpt(value) : String(value)}, but must be ${range}.`,
  )
}
