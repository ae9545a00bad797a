import type { Figure } from '../figure.ts'

const HEAD = ['Work', 'letterfield', 'Beside', 'Result', 'Target', 'Met']

/** A Markdown table, with its columns lined up so that it reads in a terminal too. */
export function table(figures: readonly Figure[]): string {
  const rows = figures.map(({ work, ours, beside, result, target, met }) => [
    ...[work, ours, beside, result, target],
    met ? 'yes' : '**no**',
  ])
  const widths = HEAD.map((title, i) => Math.max(title.length, ...rows.map((row) => row[i].length)))
  const line = (cells: string[]): string => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`
  return [HEAD, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n')
}
