import { Attributes } from './attributes.ts'
import { describePosition, excerpt } from './text-position.ts'

const SPACE = 0x20
const QUOTE = 0x22
const APOSTROPHE = 0x27
const SLASH = 0x2f
const LESS = 0x3c
const EQUALS = 0x3d
const GREATER = 0x3e
const MAX_DEPTH = 1024

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** Text made safe for XML content or an attribute value. A character that XML cannot hold becomes U+FFFD. */
export function escapeXML(text: string): string {
  return text
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/[&<>"'\t\n\r]/g, (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`)
}

/** Resolves character references and XML's five entities. Any other `&` stays, and a DOCTYPE's entities never expand. */
export function unescapeXML(text: string): string {
  if (!text.includes('&')) return text
  return text.replace(/&(?:#(\d+|[xX][\da-fA-F]+)|(amp|lt|gt|quot|apos));/g, (whole, digits: string, name: string) => {
    if (name) return ENTITIES[name]
    const point = Number(`0${digits}`)
    return point <= 0x10ffff ? String.fromCodePoint(point) : whole
  })
}

/** Makes the caller's own error from what is wrong and where, such as "line 3, column 14". */
type XMLErrorFactory = (cause: string, place: string) => Error

/**
 * Walks the start tags of an XML document, and checks that its elements nest and close. Text, comments, CDATA,
 * processing instructions and the DOCTYPE are passed over.
 *
 * ```ts
 * const xml = new XMLScanner(source, (cause, place) => new MyError(`${place}: ${cause}`))
 * while (xml.next()) if (xml.name === 'glyph') draw(xml.attributes.get('d'))
 * ```
 */
export class XMLScanner {
  /** The current tag's name, with its namespace prefix if it has one. */
  name = ''
  /** The current tag's attributes. */
  readonly attributes: Attributes
  /** Where the current tag starts in the source. */
  offset = 0

  readonly #source: string
  readonly #error: XMLErrorFactory
  readonly #open: string[] = []
  #opensElement = false
  #at = 0

  constructor(source: string, error: XMLErrorFactory) {
    this.#source = source
    this.#error = error
    this.attributes = new Attributes(source, unescapeXML)
  }

  /** The names of the elements around the current tag, outermost first. */
  get ancestors(): readonly string[] {
    return this.#open
  }

  /** Where the current tag is, as "line 3, column 14". It counts from the start, so keep it for errors. */
  place(): string {
    return describePosition(this.#source, this.offset)
  }

  /** Moves to the next start tag. Returns false at the end of the document. */
  next(): boolean {
    const source = this.#source
    if (this.#opensElement && this.#open.push(this.name) > MAX_DEPTH) {
      this.#fail(`elements nest deeper than the limit of ${MAX_DEPTH}`)
    }
    this.#opensElement = false
    while ((this.offset = source.indexOf('<', this.#at)) >= 0) {
      const kind = source[this.offset + 1]
      if (kind === '/') this.#readEndTag()
      else if (kind === '?') this.#skipPast('?>')
      else if (kind !== '!') return this.#readStartTag()
      else if (source.startsWith('<!--', this.offset)) this.#skipPast('-->')
      else if (source.startsWith('<![CDATA[', this.offset)) this.#skipPast(']]>')
      else this.#skipDeclaration()
    }
    this.offset = source.length
    if (this.#open.length > 0)
      this.#fail(`the file is cut off: the element ${excerpt(this.#open.at(-1)!)} never closes`)
    return false
  }

  #readStartTag(): true {
    const source = this.#source
    let at = nameEnd(source, this.offset + 1)
    this.name = source.slice(this.offset + 1, at)
    if (!this.name) this.#failInTag(at, 'a "<" starts no tag')
    this.attributes.clear()
    for (;;) {
      const start = (at = skipSpace(source, at))
      const code = source.charCodeAt(at)
      if (code === GREATER || (code === SLASH && source.charCodeAt(at + 1) === GREATER)) {
        this.#opensElement = code === GREATER
        this.#at = at + 1
        return true
      }
      const end = nameEnd(source, start)
      at = skipSpace(source, end)
      if (end === start || source.charCodeAt(at) !== EQUALS) this.#failInTag(at, 'expected name="value" or ">"')
      at = skipSpace(source, at + 1)
      const quote = source.charCodeAt(at)
      if (quote !== QUOTE && quote !== APOSTROPHE) this.#failInTag(at, 'a value has no quotes')
      const valueStart = ++at
      while (at < source.length && source.charCodeAt(at) !== quote) at++
      // Font tools write the quotation mark's own glyph as letter=""".
      if (at === valueStart && source.charCodeAt(at + 1) === quote) at++
      this.attributes.add(start, end, valueStart, at++)
    }
  }

  #readEndTag(): void {
    this.#skipPast('>')
    const name = this.#source.slice(this.offset + 2, this.#at - 1).trim()
    const open = this.#open.pop()
    if (name !== open) this.#fail(`the end tag ${excerpt(name)} closes ${open ? excerpt(open) : 'nothing'}`)
  }

  /** Stops at the `[` of a DOCTYPE, since what is inside is again declarations and comments. */
  #skipDeclaration(): void {
    const source = this.#source
    let at = this.offset
    for (; source[at] !== '>' && source[at] !== '['; at++) {
      if (source[at] === '"' || source[at] === "'") at = source.indexOf(source[at], at + 1)
      if (at < 0 || at >= source.length) this.#fail('the file is cut off inside a declaration')
    }
    this.#at = at + 1
  }

  #skipPast(end: string): void {
    const at = this.#source.indexOf(end, this.offset + 2)
    if (at < 0) this.#fail(`the file is cut off before "${end}"`)
    this.#at = at + end.length
  }

  #failInTag(at: number, cause: string): never {
    if (!this.#source.includes('>', at)) this.#fail('the file is cut off inside a tag')
    this.offset = at
    this.#fail(cause)
  }

  #fail(cause: string): never {
    throw this.#error(cause, this.place())
  }
}

function skipSpace(source: string, at: number): number {
  while (at < source.length && source.charCodeAt(at) <= SPACE) at++
  return at
}

function nameEnd(source: string, at: number): number {
  for (; at < source.length; at++) {
    const code = source.charCodeAt(at)
    if (code <= GREATER && (code <= QUOTE || code === SLASH || code >= LESS)) break
  }
  return at
}
