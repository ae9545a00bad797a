import { isJoiningAt, SOFT_HYPHEN } from '../font/characters.ts'
import { skipSpacesBack } from './break-points.ts'
import { cutRuns } from './cut-runs.ts'
import { fontForGrapheme, listedFontFor } from './font-choice.ts'
import type { Paragraph } from './paragraph.ts'
import { tabAdvance } from './tab-stops.ts'
import { Line, Run } from './typesetting.ts'

/** Why a line ends. */
type LineEnding = 'paragraph' | 'wrap' | 'clip' | 'ellipsis'

/** Shapes a mark that is not in the text, in the style of the character before `at`. */
function addMark(paragraph: Paragraph, line: Line, mark: string, at: number, level: number): void {
  const style = paragraph.styleAt(Math.max(at - 1, line.start))
  if (mark === '…' && !listedFontFor(style, mark)) mark = '...'
  if (mark === '') return
  const run = paragraph.shape(new Run(0, mark.length, fontForGrapheme(style, mark), style, level), mark)
  paragraph.glyphs.cluster.fill(at, run.from, run.to)
  run.start = run.end = at
  line.runs.push(run)
}

/** Sets the width of each run and of the line, and the advance of each tab that goes to a stop. */
function measureLine({ glyphs, options, text }: Paragraph, line: Line): void {
  const { origin, advance } = glyphs
  let first: Run | undefined
  let last: Run | undefined
  let position = line.indent
  line.width = 0
  for (const run of line.runs) {
    if (run.to === run.from) continue
    // A tab has the paragraph's bidi level, so the runs before it in the text also lie before it on the line.
    if (run.tabStops) advance[run.from] = tabAdvance(run.tabStops, position)
    run.width = origin[run.to - 1] + advance[run.to - 1] - origin[run.from]
    position += run.width
    if (run.hanging) continue
    line.width += run.width
    first ??= run
    last = run
  }
  if (!first || !last) return

  if (options.model === 'css') {
    // Spacing lies on the right of each letter, whichever way it reads, and the last of it is no part of the line.
    const rightmost = line.rtl ? first : last
    const { letterSpacing } = rightmost.style
    if (letterSpacing === 0) return
    const cluster = glyphs.cluster[rightmost.level & 1 ? rightmost.from : rightmost.to - 1]
    if (!isJoiningAt(text, cluster)) line.width -= letterSpacing
  } else if (line.runs.every((run) => run.level === 0)) {
    const { boxes } = last.font
    const glyph = last.to - 1
    const box = glyphs.glyph[glyph] * 4
    line.width += (last.blank ? 0 : (boxes[box] + boxes[box + 2]) * last.scale) - advance[glyph]
  }
}

/** Makes a measured line of `text[start, end)`. */
export function buildLine(paragraph: Paragraph, start: number, end: number, ending: LineEnding): Line {
  const { text, options, level } = paragraph
  const keepsSpaces =
    ending === 'clip' || (ending === 'paragraph' && (options.model === 'bmfont' || options.spaces === 'preserve'))
  const inkEnd = keepsSpaces ? end : skipSpacesBack(text, end, start)
  const hangs = options.model === 'css' && ending !== 'ellipsis'

  const line = new Line(start, hangs ? end : inkEnd, level === 1)
  line.wrapped = ending === 'wrap' && end < paragraph.end
  line.indent = paragraph.indentAt(start)
  cutRuns(paragraph, start, inkEnd, line.runs)

  if (ending === 'ellipsis') addMark(paragraph, line, options.ellipsis, inkEnd, level)
  else if (line.wrapped && options.unicodeBreaks && text.charCodeAt(end - 1) === SOFT_HYPHEN) {
    addMark(paragraph, line, '-', end, line.runs.at(-1)?.level ?? level)
  }
  if (hangs && options.spaces !== 'collapse') {
    const first = line.runs.length
    cutRuns(paragraph, inkEnd, end, line.runs, level)
    for (let i = first; i < line.runs.length; i++) line.runs[i].hanging = true
  }

  measureLine(paragraph, line)
  if (options.measure) line.width = options.measure(text, start, inkEnd, options.maxWidth).width ?? line.width
  return line
}
