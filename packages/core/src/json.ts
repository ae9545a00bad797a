import { LIMITS } from './limits.ts'

/** The shortest record of any font, a kerning pair, takes more than 32 bytes. */
const MAX_CONTAINERS = LIMITS.descriptorBytes / 32
/** Fonts nest a few levels deep. The rest is room for brackets in names, which are counted too. */
const MAX_DEPTH = 1024

/** `JSON.parse`, refusing first the text that is mostly brackets, which would take it many seconds and gigabytes. */
export function parseFontJSON(source: string): unknown {
  const bracket = /[[\]{}]/g
  for (let containers = 0, depth = 0; bracket.test(source);) {
    const found = source[bracket.lastIndex - 1]
    if (found === ']' || found === '}') depth = Math.max(depth - 1, 0)
    else if (++depth > MAX_DEPTH) throw new SyntaxError(`it nests deeper than the limit of ${MAX_DEPTH}`)
    else if (++containers > MAX_CONTAINERS) {
      throw new SyntaxError(`it is past the limit of ${MAX_CONTAINERS} lists and objects`)
    }
  }
  return JSON.parse(source)
}
