import { LIMITS } from './limits.ts'

/** The shortest record of any font, a kerning pair, takes more than 32 bytes. */
const MAX_CONTAINERS = LIMITS.descriptorBytes / 32

/** `JSON.parse`, but for text that is mostly brackets, which would hold it for many seconds and take gigabytes. */
export function parseFontJSON(source: string): unknown {
  let containers = 0
  for (const bracket of source.length > MAX_CONTAINERS ? '[{' : '') {
    for (let at = source.indexOf(bracket); at >= 0; at = source.indexOf(bracket, at + 1)) {
      if (++containers > MAX_CONTAINERS) {
        throw new SyntaxError(`it is past the limit of ${MAX_CONTAINERS} lists and objects`)
      }
    }
  }
  return JSON.parse(source)
}
