import { InvalidArgumentError } from 'commander'

/** Parses an option's value as a decimal number. Its range is for the code that uses it to check. */
export function numberArgument(value: string): number {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(value.trim())) throw new InvalidArgumentError('Give a number.')
  return Number(value)
}

/** Parses `512,256` or `512x256` as a width and a height, and `512` as a square. */
export function sizeArgument(value: string): [number, number] {
  const match = /^(\d+)(?:\s*[,x×]\s*(\d+))?$/i.exec(value.trim())
  if (!match) throw new InvalidArgumentError('Give a width and a height in pixels, such as 512,256.')
  return [Number(match[1]), Number(match[2] ?? match[1])]
}

/** Makes a parser that takes one of `choices`, in either case. */
export function choiceArgument<T extends string>(choices: readonly T[]): (value: string) => T {
  return (value) => {
    const choice = choices.find((name) => name === value.toLowerCase())
    if (!choice) throw new InvalidArgumentError(`Give one of ${choices.join(', ')}.`)
    return choice
  }
}

/** Checks the name of a text encoding. */
export function encodingArgument(value: string): string {
  try {
    return new TextDecoder(value).encoding
  } catch {
    throw new InvalidArgumentError('Give an encoding such as utf-8, utf-16le, windows-1251, shift_jis, gbk or euc-kr.')
  }
}

const MOST_JOBS = 256

/** Parses a number of threads. */
export function jobsArgument(value: string): number {
  const jobs = Number(value)
  if (!Number.isInteger(jobs) || jobs < 1 || jobs > MOST_JOBS) {
    throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_JOBS}.`)
  }
  return jobs
}

/** Collects the values of an option that may be given several times. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}

/** Parses `wght=700,wdth=80`, and adds it to the settings of earlier flags. */
export function axisArgument(value: string, axes: Record<string, number> = {}): Record<string, number> {
  const settings = value.split(',').map((setting) => {
    const match = /^\s*(\w{1,4})[=:](.+)$/.exec(setting)
    if (!match) throw new InvalidArgumentError('Give a tag and a value, such as wght=700.')
    return [match[1], numberArgument(match[2])]
  })
  return { ...axes, ...Object.fromEntries(settings) }
}
