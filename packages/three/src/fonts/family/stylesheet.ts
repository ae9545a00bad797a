import { decodeText, LIMITS, sniffFile } from '@letterfield/core'
import { FontLoadError } from '../font-load-error.ts'
import type { FontSource } from '../loaded-font.ts'
import type { FileContent, FileReader } from '../read-file.ts'
import type { FamilyList } from './family-list.ts'
import { groupByFamily, type NamedRule } from './family.ts'
import { readFontFaces } from './font-face-rules.ts'

/** The faces of a stylesheet and of those that it imports, in order. Each sheet is read once, which ends any circle. */
export function readStylesheet(file: FileContent, name: string, read: FileReader): Promise<NamedRule[]> {
  const seen = new Set([file.url])

  async function readImport(url: string): Promise<NamedRule[]> {
    if (seen.has(url)) return []
    seen.add(url)
    if (seen.size > LIMITS.stylesheets) {
      const advice = 'Pass the one that has the @font-face rules.'
      throw new FontLoadError(name, `it imports past the limit of ${LIMITS.stylesheets} stylesheets. ${advice}`)
    }
    return rulesOf(await read(url, url), url)
  }

  async function rulesOf({ bytes, url }: FileContent, fileName: string): Promise<NamedRule[]> {
    if (sniffFile(bytes) === 'html') {
      const advice = 'A server sends one for a file that it cannot find: check the URL of the stylesheet.'
      throw new FontLoadError(fileName, `it is an HTML page. ${advice}`)
    }
    const items = readFontFaces(decodeText(bytes), url)
    return (await Promise.all(items.map((item) => ('url' in item ? readImport(item.url) : [item])))).flat()
  }

  return rulesOf(file, name)
}

/** Opens a stylesheet as a list of all its families. */
export async function openStylesheet(
  source: FontSource,
  file: FileContent,
  name: string,
  read: FileReader,
): Promise<FamilyList> {
  const families = groupByFamily(await readStylesheet(file, name, read))
  if (families.length === 0) {
    const advice = 'Pass the URL of a stylesheet that has one, or of a font file.'
    throw new FontLoadError(name, `it is a stylesheet with no @font-face rule that names a font file. ${advice}`)
  }
  return { source, families: () => families }
}
