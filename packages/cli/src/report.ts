import { listCharacters } from './code-points.ts'
import { count, print, type Terminal } from './terminal.ts'
import type { OutputFile } from './write-files.ts'

/** Says which files were written, and how large they are. */
export function reportFiles(terminal: Terminal, files: readonly OutputFile[]): void {
  for (const { path, data } of files) {
    print(terminal, `Wrote ${path} (${Math.ceil(Buffer.byteLength(data) / 1000).toLocaleString('en')} kB)`)
  }
}

/** Says which characters a font lacks. */
export function describeMissing(missing: readonly string[]): string {
  if (missing.length === 0) return 'No characters are missing.'
  return `${count(missing.length, 'character')} missing from the font: ${listCharacters(missing)}`
}
