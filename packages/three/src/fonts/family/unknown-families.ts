import type { Family } from './family.ts'

const quoted = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(', ')

function describeCause(names: readonly string[], hidden: readonly string[], unreadable: readonly string[]): string[] {
  const causes: string[] = []
  if (names.some((name) => name.startsWith('var('))) {
    causes.push('A variable must be set on <html>, on <body> or around the canvas.')
  }
  if (unreadable.length > 0) {
    causes.push(
      `The rules of ${unreadable.join(' and ')} cannot be read, as it failed to load or is from another origin. ` +
        'Serve it with CORS, and give its <link> crossorigin="anonymous" or pass its URL as `font`.',
    )
  } else if (hidden.length > 0) {
    causes.push(`${quoted(hidden)} was added as a FontFace, whose file cannot be read back. Use createFontFamily.`)
  }
  return causes
}

/**
 * The message for families that were not found.
 * @param hidden Those of them that the browser has, by rules that cannot be read.
 * @param unreadable The URLs of the sheets that cannot be read.
 */
export function describeUnknown(
  names: readonly string[],
  hidden: readonly string[],
  found: readonly Family[],
  unreadable: readonly string[],
): string {
  const problem = `fontFamily names ${quoted(names)}, which is not installed and has no @font-face rule. The next font is used.`
  if (!globalThis.document)
    return `${problem} There is no page here: pass createFontFamily or a stylesheet's URL as \`font\`.`
  const families =
    found.length > 0 ? `The page has ${quoted(found.map(({ name }) => name))}.` : 'The page has no families.'
  return [problem, families, ...describeCause(names, hidden, unreadable)].join(' ')
}
