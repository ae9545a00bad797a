import { isBreakingSpace, NO_BREAK_SPACE } from '../font/characters.ts'
import { graphemeStart } from '../font/graphemes.ts'
import type { Line, Run, Typesetting } from './typesetting.ts'

/** Chinese and Japanese have no spaces, and are justified between their characters. */
const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Bopomofo}\uff01-\uff60]/uy
const FIRST_UNSPACED = 0x2e80

function isUnspaced(text: string, index: number): boolean {
  if (text.charCodeAt(index) < FIRST_UNSPACED) return false
  UNSPACED.lastIndex = index
  return UNSPACED.test(text)
}

/** Widens a line by `extra`: at its spaces, and beside each Chinese or Japanese character. */
export function justify({ text, glyphs }: Typesetting, line: Line, extra: number): void {
  const { cluster, origin, advance } = glyphs
  const runs = line.runs.filter((run) => !run.hanging && run.end > run.start)
  const end = runs.at(-1)?.end ?? line.start
  let boundary = line.start
  const stretchesAfter = (run: Run, i: number): boolean => {
    const next = i + 1 < run.to ? cluster[i + 1] : run.end
    if (next === cluster[i]) return false
    const unit = text.charCodeAt(cluster[i])
    if (isBreakingSpace(unit) || unit === NO_BREAK_SPACE) return true
    if (next >= end || !(isUnspaced(text, cluster[i]) || isUnspaced(text, next))) return false
    if (isBreakingSpace(text.charCodeAt(next))) return false
    boundary = graphemeStart(text, next, boundary)
    return boundary === next
  }
  let gaps = 0
  for (const run of runs) for (let i = run.from; i < run.to; i++) if (stretchesAfter(run, i)) gaps++
  if (gaps === 0) return

  boundary = line.start
  for (const run of runs) {
    let shift = 0
    for (let i = run.from; i < run.to; i++) {
      origin[i] += shift
      if (!stretchesAfter(run, i)) continue
      advance[i] += extra / gaps
      shift += extra / gaps
    }
    run.width += shift
  }
  line.width += extra
}
