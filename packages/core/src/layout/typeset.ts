import { breakLine, ellipsizeLine, roomAt } from './break-line.ts'
import { skipSpaces } from './break-points.ts'
import { paragraphRanges } from './paragraph-ranges.ts'
import { Paragraph } from './paragraph.ts'
import { alignLine, stackLine } from './place-line.ts'
import { checkLineCount, checkParagraphCount, checkTextLength } from './text-limits.ts'
import type { TextStyle, TypesetOptions } from './typeset-options.ts'
import { Line, type Typesetting } from './typesetting.ts'

/** Whether text that has no room is cut. */
export function isTruncating({ maxLines, maxHeight }: TypesetOptions): boolean {
  return maxLines < Infinity || maxHeight < Infinity
}

/** Stands a line under the last of `out`. `style` is the one at its start. */
export function stackBelow(out: Typesetting, line: Line, style: TextStyle, { model }: TypesetOptions): void {
  const above = out.lines.at(-1)
  stackLine(line, above ? above.top + above.height : 0, style, model)
}

/** Cuts the text at the last line of `out`, which is one of `paragraph`. */
function ellipsizeLastLine(paragraph: Paragraph, out: Typesetting): void {
  const last = out.lines.pop() as Line
  const shortened = ellipsizeLine(paragraph, last.start)
  stackBelow(out, shortened, paragraph.styleAt(last.start), paragraph.options)
  shortened.wrapped = last.wrapped
  out.lines.push(shortened)
  out.truncated = true
}

/** Breaks a paragraph into lines under those of the one `above`. Returns false if the room has ended. */
export function addLines(paragraph: Paragraph, above: Paragraph | undefined, out: Typesetting): boolean {
  const { text, options, end } = paragraph
  const { lines } = out
  let ownerOfLastLine = above
  let { start } = paragraph
  do {
    if (options.spaces === 'trim-start') start = skipSpaces(text, start, end)
    const broken = breakLine(paragraph, start)
    let { line } = broken
    if (isTruncating(options) && line.width > roomAt(paragraph, start)) {
      line = ellipsizeLine(paragraph, start)
      out.truncated = true
    }
    stackBelow(out, line, paragraph.styleAt(line.start), options)
    const lacksRoom = lines.length >= options.maxLines || line.top + line.height > options.maxHeight * (1 + 1e-9)
    if (ownerOfLastLine && lacksRoom) {
      ellipsizeLastLine(ownerOfLastLine, out)
      return false
    }
    lines.push(line)
    checkLineCount(lines.length)
    ownerOfLastLine = paragraph
    start = broken.next
  } while (start < end)
  return true
}

/** Makes the line of the empty paragraph at the end of a text. */
export function addOpenLine(paragraph: Paragraph, out: Typesetting): void {
  const { start, options } = paragraph
  out.openLine = new Line(start, start, paragraph.level === 1)
  out.openLine.indent = options.indent
  stackBelow(out, out.openLine, paragraph.styleAt(start), options)
}

/** The width that some lines ask of their block. */
export function widthOf(lines: readonly Line[], { maxWidth, shrinkWrap }: TypesetOptions): number {
  const wrappedWidth = shrinkWrap ? 0 : maxWidth
  let width = 0
  for (const line of lines) width = Math.max(width, line.indent + line.width, line.wrapped ? wrappedWidth : 0)
  return width
}

/** Sets the size of a block whose lines ask for `width`. */
export function measureBlock(out: Typesetting, width: number, { minWidth }: TypesetOptions): void {
  const last = out.lines.at(-1)
  out.height = last ? last.top + last.height : 0
  out.width = last ? Math.max(width, minWidth) : 0
}

/** The one layout engine: shapes, breaks, orders and aligns a text into `out`, whose arrays it reuses. */
export function typeset(text: string, options: TypesetOptions, out: Typesetting): Typesetting {
  checkTextLength(text)
  if (!isTruncating(options)) checkParagraphCount(text, options.start, options.end)
  out.reset(text, 0)
  let above: Paragraph | undefined
  for (const { start, end } of paragraphRanges(text, options.start, options.end)) {
    const paragraph = new Paragraph(start, end, options, out)
    if (start >= options.end) addOpenLine(paragraph, out)
    else if (!addLines(paragraph, above, out)) break
    above = paragraph
  }
  measureBlock(out, widthOf(out.lines, options), options)
  for (const line of out.lines) alignLine(out, line, options.align)
  if (out.openLine) alignLine(out, out.openLine, options.align)
  return out
}
