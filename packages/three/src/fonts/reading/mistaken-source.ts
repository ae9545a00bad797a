import { decodeText, excerpt, FILE_KIND_NAMES, type FileKind, sniffFile } from '@letterfield/core'
import { asFontLoadError, FontLoadError } from '../font-load-error.ts'
import { isFetched, isStylesheetURL } from '../font-source.ts'

const WHAT_TO_GIVE = 'Pass the URL or the bytes of a TTF, OTF, TTC, WOFF or WOFF2 file, or of a baked font.'
const FILE_ADVICE = 'Pass the URL of a font file, such as "/fonts/Regular.woff2".'
const CONVERT = 'Use a TTF, OTF, WOFF or WOFF2 file of the same font.'

const ADVICE: Partial<Record<FileKind, string>> = {
  html: 'A server sends one for a file that it cannot find: check the URL of the font file.',
  lfs: 'Run "git lfs pull".',
  zip: 'Unpack it, and pass one of the font files in it.',
  gzip: 'Unpack it, or serve it with the header "Content-Encoding: gzip".',
  type1: CONVERT,
  eot: CONVERT,
  svg: `${CONVERT} A single-line SVG font is for <StrokeText>.`,
  png: `If it is a baked font's page, pass its .fnt or .json file. Otherwise: ${WHAT_TO_GIVE}`,
}

const HEAD_LENGTH = 4096
const STYLESHEET = /@font-face|@import\s/
/** With no folder, extension or scheme, as in `Arial`, `"Open Sans", serif` or `var(--font)`. */
const FAMILY_NAME = /^(?![^?#]*\.[a-z]\w{1,4}([?#]|$))[^/:]+$/i
/** Signs, in a file's start, that it is meant as a descriptor, so that the parser's own error is the one to give. */
const DESCRIPTOR = /^\s*[{<]|^\s*(info|common|page|chars?)\s+\w+=/m
const DESCRIPTOR_FIELD = /\b(common|chars|pages|atlas|info)\b/

/** What some objects that are often mistaken for a font are, and what to pass in their place. */
function describeObject(source: object): string | undefined {
  if (Array.isArray(source)) return 'a list. Load each font by itself, or pass the list as the `font` of a text.'
  if ('then' in source) return 'a promise. Await it first.'
  if ('arrayBuffer' in source) return 'a Response. Pass its URL, or await its arrayBuffer().'
  if ('unicodeRange' in source) return `a FontFace, whose file cannot be read back. ${FILE_ADVICE}`
  if ('className' in source) return 'a font from next/font. Pass its `style.fontFamily` as `fontFamily`.'
  if (['common', 'chars', 'atlas', 'font', 'glyphs'].some((key) => key in source)) return undefined
  return 'default' in source ? 'a module. Pass its default export.' : `an object that is no font. ${WHAT_TO_GIVE}`
}

/** What some data is and what to pass in its place, unless it may be meant as a baked font's. */
export function describeData(source: unknown): string | undefined {
  if (typeof source === 'function') return `the data is a function. ${WHAT_TO_GIVE}`
  if (typeof source !== 'object' || source === null) return `the data is ${String(source)}. ${WHAT_TO_GIVE}`
  const description = describeObject(source)
  return description && `the data is ${description}`
}

/** Whether a file is CSS. Nothing in it need tell, so its name counts too. */
export function isStylesheet(bytes: Uint8Array, name: string): boolean {
  if (sniffFile(bytes)) return false
  if (isStylesheetURL(name)) return true
  const head = decodeText(bytes.subarray(0, HEAD_LENGTH))
  return STYLESHEET.test(head) && !DESCRIPTOR.test(head.replace(/\n\s*\{/g, '{'))
}

/** What a file is and what to pass in its place, unless it may be meant as a baked font's descriptor. */
export function describeFile(bytes: Uint8Array, seemsOutline: boolean): string | undefined {
  if (bytes.length === 0) return 'the file is empty. Copy or export it again.'
  if (String.fromCharCode(...bytes.subarray(0, 3)) === 'BMF') return undefined
  const head = decodeText(bytes.subarray(0, HEAD_LENGTH)).trimStart()
  const kind = sniffFile(bytes) ?? sniffFile(head)
  if (kind) return `it is ${FILE_KIND_NAMES[kind]}. ${ADVICE[kind] ?? WHAT_TO_GIVE}`
  // A server's error in JSON or XML starts as a descriptor does.
  if (DESCRIPTOR.test(head) && (!seemsOutline || DESCRIPTOR_FIELD.test(head))) return undefined
  return `it is no font: it starts with ${excerpt(head)}. ${WHAT_TO_GIVE}`
}

/** A failure to load a source, with the cure if its name shows that it never was a font file. */
export function explainFailure(source: unknown, name: string, error: unknown): FontLoadError {
  const failure = asFontLoadError(name, error)
  if (!isFetched(source) || failure.url !== name) return failure
  if (!FAMILY_NAME.test(name)) return failure
  const asURL = failure.message.slice(`Could not load ${name}: `.length)
  const reason = `it looks like the name of a font family. Pass it as \`fontFamily\`. Taken as a URL, ${asURL}`
  return new FontLoadError(name, reason, failure)
}
