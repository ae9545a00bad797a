/** A rule or a declaration. */
export interface Statement {
  /** What stands before its block or its semicolon, with no comments. */
  readonly head: string
  /** What its block holds, if it has one. */
  readonly body?: Statement[]
}

const COMMENT = String.raw`/\*[^]*?(?:\*/|$)`
const STRING = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'?`
const BARE_URL = String.raw`url\((?!\s*["'])[^)\\]*(?:\\[^][^)\\]*)*\)?`
/** The pieces inside which punctuation means nothing, and then words and single characters. */
const TOKEN = new RegExp(String.raw`${COMMENT}|${STRING}|${BARE_URL}|\\[^]|[\w-]+|[^]`, 'gi')
const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|\s)?|\r?\n|([^]))/gi

function* tokensOf(css: string): Generator<string> {
  for (const [token] of css.matchAll(TOKEN)) yield token.startsWith('/*') ? ' ' : token
}

/** Cuts CSS into rules and declarations. As in a browser, the end of the text closes whatever is open. */
export function parseStatements(css: string): Statement[] {
  const sheet: Statement[] = []
  const outer: Statement[][] = []
  let block = sheet
  let head = ''
  function endStatement(body?: Statement[]): void {
    if (body || head.trim()) block.push({ head: head.trim(), body })
    head = ''
  }
  for (const token of tokensOf(css.replace(/\r\n?/g, '\n'))) {
    if (token === '{') {
      const body: Statement[] = []
      endStatement(body)
      outer.push(block)
      block = body
    } else if (token === '}') {
      endStatement()
      block = outer.pop() ?? sheet
    } else if (token === ';') endStatement()
    else head += token
  }
  endStatement()
  return sheet
}

/** The parts of a value between the separators that stand outside strings and brackets. */
export function splitValue(value: string, separator: RegExp = /^,/): string[] {
  const parts = ['']
  let depth = 0
  for (const token of tokensOf(value)) {
    if (token === '(') depth++
    if (token === ')') depth--
    if (depth === 0 && separator.test(token)) parts.push('')
    else parts[parts.length - 1] += token
  }
  return parts.map((part) => part.trim()).filter((part) => part !== '')
}

/** What a string, a name or a bare URL stands for, with no quotes or escapes. */
export function unquote(value: string): string {
  const trimmed = value.trim()
  const content = /^["']/.test(trimmed) ? trimmed.slice(1, -1) : trimmed.replace(/\s+/g, ' ')
  return content.replace(ESCAPE, (_, hex: string | undefined, character: string | undefined) => {
    if (hex === undefined) return character ?? ''
    const codePoint = parseInt(hex, 16)
    return codePoint > 0 && codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : '\ufffd'
  })
}

/** The functions of a value such as `url(a.woff2) format("woff2")`: what is in the brackets, by name in lower case. */
export function functionsOf(value: string): Map<string, string> {
  const functions = new Map<string, string>()
  let name = ''
  let content = ''
  let depth = 0
  for (const token of tokensOf(value)) {
    if (token === ')') depth--
    if (depth > 0) content += token
    else if (token === ')') functions.set(name, content)
    else if (/^url\(/i.test(token)) functions.set('url', token.slice(4, -1))
    else if (token === '(') content = ''
    else name = token.toLowerCase()
    if (token === '(') depth++
  }
  return functions
}
