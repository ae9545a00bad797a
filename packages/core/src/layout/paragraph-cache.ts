import { type ParagraphRange, paragraphRanges } from './paragraph-ranges.ts'
import { Paragraph } from './paragraph.ts'
import { alignLine } from './place-line.ts'
import { haveSameSettings, haveSameStyles, snapshotOf } from './same-options.ts'
import { checkLineCount, checkParagraphCount, checkRunCount, checkTextLength } from './text-limits.ts'
import type { TypesetOptions } from './typeset-options.ts'
import { addLines, addOpenLine, measureBlock, stackBelow, widthOf } from './typeset.ts'
import type { Line, Typesetting } from './typesetting.ts'

/** What a typesetting holds of one paragraph. */
interface SetParagraph {
  start: number
  end: number
  readonly lines: readonly Line[]
  readonly runCount: number
  /** Its range of the glyphs. */
  readonly from: number
  readonly to: number
  /** The width that it asks of the block, before its lines are justified. */
  readonly width: number
  readonly missing: readonly number[]
}

/** The last typesetting, and what it was made from. */
interface Previous {
  readonly text: string
  readonly options: TypesetOptions
  readonly paragraphs: readonly SetParagraph[]
  readonly width: number
}

/** For each range, the earlier paragraph that has the same text and styles, wherever it stood. */
function matchParagraphs(
  previous: Previous,
  text: string,
  options: TypesetOptions,
  ranges: readonly ParagraphRange[],
): (SetParagraph | undefined)[] {
  const textOf = ({ start, end }: ParagraphRange, source: string): string => source.slice(start, end)
  const isStyledAlike = (earlier: SetParagraph, range: ParagraphRange): boolean =>
    haveSameStyles(previous.options.styles, earlier.start, options.styles, range.start, range.end - range.start)

  // Most changes leave the start alone, where no paragraph needs looking for.
  const matches: (SetParagraph | undefined)[] = []
  for (const range of ranges) {
    const earlier = previous.paragraphs[matches.length]
    if (!earlier || textOf(earlier, previous.text) !== textOf(range, text) || !isStyledAlike(earlier, range)) break
    matches.push(earlier)
  }

  /** Of equal paragraphs, the first comes last. */
  const byText = new Map<string, SetParagraph[]>()
  for (const earlier of previous.paragraphs.slice(matches.length).reverse()) {
    const key = textOf(earlier, previous.text)
    const equals = byText.get(key) ?? []
    equals.push(earlier)
    byText.set(key, equals)
  }
  for (const range of ranges.slice(matches.length)) {
    const earlier = byText.get(textOf(range, text))?.pop()
    matches.push(earlier && isStyledAlike(earlier, range) ? earlier : undefined)
  }
  return matches
}

function layOutParagraph(range: ParagraphRange, options: TypesetOptions, out: Typesetting): SetParagraph {
  const { glyphs } = out
  const from = glyphs.count
  const firstLine = out.lines.length
  glyphs.missing.clear()
  const paragraph = new Paragraph(range.start, range.end, options, out)
  addLines(paragraph, undefined, out)
  const lines = out.lines.slice(firstLine)
  const { start, end } = range
  return {
    start,
    end,
    lines,
    runCount: paragraph.runs.length,
    from,
    to: glyphs.count,
    width: widthOf(lines, options),
    missing: [...glyphs.missing],
  }
}

/** Gives a paragraph another range of the text. Its glyphs stay where they are in the arrays. */
function moveParagraph(paragraph: SetParagraph, { start, end }: ParagraphRange, cluster: Int32Array): void {
  const shift = start - paragraph.start
  paragraph.start = start
  paragraph.end = end
  for (let i = paragraph.from; i < paragraph.to; i++) cluster[i] += shift
  for (const line of paragraph.lines) {
    line.start += shift
    line.end += shift
    for (const run of line.runs) {
      run.start += shift
      run.end += shift
    }
  }
}

/** Does what `typeset` does to a whole text with no limit on its height, but keeps the paragraphs that have not changed. */
export class ParagraphCache {
  #previous: Previous | undefined

  /**
   * `out` must hold the result of the last call. Returns the number of lines at its start that are as they were, seen
   * from the block's top left corner.
   */
  typeset(text: string, options: TypesetOptions, out: Typesetting): number {
    checkTextLength(text)
    checkParagraphCount(text, 0, text.length)
    const previous = this.#previous && haveSameSettings(this.#previous.options, options) ? this.#previous : undefined
    // An error must not leave half of a typesetting to be reused.
    this.#previous = undefined
    const ranges = [...paragraphRanges(text, 0, text.length)]
    const openRange = ranges.at(-1)?.start === text.length ? ranges.pop() : undefined
    const matches = previous ? matchParagraphs(previous, text, options, ranges) : []

    // New glyphs go after the last that is kept. Once those of dropped paragraphs take most of the room, all start again.
    const kept = matches.filter((match) => match !== undefined)
    const keptEnd = kept.reduce((end, { to }) => Math.max(end, to), 0)
    const keptCount = kept.reduce((sum, { from, to }) => sum + to - from, 0)
    if (keptCount * 2 < keptEnd) return this.typeset(text, options, out)
    out.reset(text, keptEnd)

    let unchanged = 0
    const paragraphs = ranges.map((range, i) => {
      const match = matches[i]
      if (!match) return layOutParagraph(range, options, out)
      const isInPlace =
        unchanged === out.lines.length && match === previous?.paragraphs[i] && match.start === range.start
      if (isInPlace) unchanged += match.lines.length
      if (match.start !== range.start) moveParagraph(match, range, out.glyphs.cluster)
      for (const line of match.lines) {
        if (!isInPlace) stackBelow(out, line, line.style, options)
        out.lines.push(line)
      }
      out.runCount += match.runCount
      return match
    })
    checkLineCount(out.lines.length)
    checkRunCount(out.runCount)
    out.glyphs.missing.clear()
    for (const { missing } of paragraphs) for (const codePoint of missing) out.glyphs.missing.add(codePoint)
    if (openRange) addOpenLine(new Paragraph(openRange.start, openRange.end, options, out), out)

    const widest = paragraphs.reduce((most, { width }) => Math.max(most, width), 0)
    measureBlock(out, widest, options)
    const isResized = out.width !== previous?.width
    // Justifying stretches the glyphs themselves, which cannot be undone.
    const isJustified = options.align === 'justify' && kept.some(({ lines }) => lines[0].wrapped)
    if (isResized && isJustified) return this.typeset(text, options, out)

    let lineNumber = 0
    for (const [i, { lines }] of paragraphs.entries()) {
      for (const line of lines) {
        const { x } = line
        if (isResized || !matches[i]) alignLine(out, line, options.align)
        if (line.x !== x) unchanged = Math.min(unchanged, lineNumber)
        lineNumber++
      }
    }
    if (out.openLine) alignLine(out, out.openLine, options.align)
    this.#previous = { text, options: snapshotOf(options), paragraphs, width: out.width }
    return unchanged
  }
}
