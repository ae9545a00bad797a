import { functionsOf, parseStatements, splitValue, type Statement, unquote } from './css-syntax.ts'
import { parseDescriptors } from './face-rule.ts'
import type { NamedRule } from './family.ts'
import { findInstalled } from './installed-font.ts'

/** An `@import`, by its absolute URL. */
export interface Import {
  readonly url: string
}

const UNREAD_FORMAT = /embedded-opentype|svg/i
const UNREAD_TECHNOLOGY = /color-svg|incremental|features-(aat|graphite)/i
const EOT_NAME = /^[^?#]*\.eot([?#]|$)/i

/** Whether a media query holds. With no window, one does unless it is for paper. */
export function matchesMedia(query: string): boolean {
  if (query.trim() === '') return true
  return globalThis.matchMedia?.(query).matches ?? !/^\s*(only\s+)?print\b/i.test(query)
}

export function isSupported(condition: string): boolean {
  return globalThis.CSS?.supports?.(condition) ?? !/^\s*not\b/i.test(condition)
}

function resolveURL(url: string, base: string | undefined): string {
  try {
    return url.startsWith('data:') ? url : new URL(url, base).href
  } catch {
    // Its request fails, and says why.
    return url
  }
}

function fileOf(source: Map<string, string>, base: string | undefined): string[] {
  const url = unquote(source.get('url') ?? '')
  const format = source.get('format')
  const isUnread = format ? UNREAD_FORMAT.test(format) : EOT_NAME.test(url)
  return !url || isUnread || UNREAD_TECHNOLOGY.test(source.get('tech') ?? '') ? [] : [resolveURL(url, base)]
}

/** The face that an `@font-face` block describes, unless it has no name or no source that can be drawn. */
function readFontFace(declarations: readonly Statement[], base: string | undefined): NamedRule[] {
  const values = new Map<string, string>()
  for (const { head } of declarations) {
    const colon = head.indexOf(':')
    if (colon > 0) values.set(head.slice(0, colon).trim().toLowerCase(), head.slice(colon + 1))
  }
  const family = unquote(values.get('font-family') ?? '')
  const sources = splitValue(values.get('src') ?? '').map(functionsOf)
  const files = sources.flatMap((source) => fileOf(source, base))
  const locals = sources.flatMap((source) => source.get('local') ?? []).map(unquote)
  if (!family || files.length + locals.length === 0) return []
  // A file shapes better than the canvas does, so an installed font stands in only where there is none.
  const installed = files.length > 0 ? undefined : locals.map((name) => findInstalled(name)).find(Boolean)
  return [{ ...parseDescriptors((name) => values.get(name)), family, files, installed }]
}

function readImport(prelude: string, base: string | undefined): Import[] {
  const [, quoted, afterQuoted] = /^\s*("[^"]*"|'[^']*')(.*)/s.exec(prelude) ?? []
  const parts = quoted ? [quoted, ...splitValue(afterQuoted, /^\s/)] : splitValue(prelude, /^\s/)
  const [address = '', ...conditions] = parts
  const url = unquote(quoted ?? functionsOf(address).get('url') ?? '')
  const supports = functionsOf(conditions.join(' ')).get('supports')
  const media = conditions.filter((part) => !/^(layer|supports)\b/i.test(part)).join(' ')
  const applies = matchesMedia(media) && (supports === undefined || isSupported(supports))
  return url && applies ? [{ url: resolveURL(url, base) }] : []
}

function readStatements(statements: readonly Statement[], base: string | undefined): (NamedRule | Import)[] {
  return statements.flatMap<NamedRule | Import>(({ head, body }) => {
    const [, keyword = '', prelude] = /^@([\w-]+)(.*)/s.exec(head) ?? []
    const name = keyword.toLowerCase()
    if (!body) return name === 'import' ? readImport(prelude, base) : []
    if (name === 'font-face') return readFontFace(body, base)
    const applies =
      name === 'layer' || (name === 'media' && matchesMedia(prelude)) || (name === 'supports' && isSupported(prelude))
    return applies ? readStatements(body, base) : []
  })
}

/** The faces and imports of some CSS that apply here, in order. URLs are resolved against `base`. */
export function readFontFaces(css: string, base: string | undefined): (NamedRule | Import)[] {
  return readStatements(parseStatements(css), base)
}
