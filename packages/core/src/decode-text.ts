/** A file's text, and how its bytes were read. */
interface DecodedText {
  /** The text, with no byte-order mark. */
  text: string
  /** The encoding's name in the WHATWG Encoding Standard, or `utf-32le` or `utf-32be`. */
  encoding: string
  /** Nothing in the file tells its encoding, so characters beyond ASCII may be wrong. */
  guessed: boolean
}

const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
]
const LEGACY_ENCODING = 'windows-1252'
const HEAD_LENGTH = 4096

/** The text of a file as people save it: see {@link detectText}. */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  return detectText(bytes, encoding).text
}

/**
 * Decodes a text file by the first of these that applies: its byte-order mark, `encoding`, UTF-16 if zero bytes
 * alternate, UTF-8 if it is valid, the encoding of an XML declaration, UTF-8 if it is nearly valid, and Windows-1252.
 * Throws a RangeError only if `encoding` names no encoding.
 */
export function detectText(bytes: Uint8Array, encoding?: string): DecodedText {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0]
  const known = marked ?? encoding ?? wideEncoding(bytes)
  if (known) return decode(bytes, known)
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8', guessed: false }
  } catch {
    const declared = declaredEncoding(bytes)
    return { ...decode(bytes, declared ?? (isMostlyUTF8(bytes) ? 'utf-8' : LEGACY_ENCODING)), guessed: !declared }
  }
}

function decode(bytes: Uint8Array, label: string): DecodedText {
  if (/^utf-32[lb]e$/.test(label)) {
    return { text: decodeUTF32(bytes, label === 'utf-32le'), encoding: label, guessed: false }
  }
  const decoder = new TextDecoder(label)
  // Outside a stream, some Node releases read Windows-1252 as Latin-1 and lose the euro sign and the curly quotes.
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode()
  return { text, encoding: decoder.encoding, guessed: false }
}

function decodeUTF32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const units = new Uint16Array(bytes.length >> 1)
  let length = 0
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = view.getUint32(at, littleEndian)
    const character = point > 0x10ffff ? '\ufffd' : String.fromCodePoint(point)
    for (let i = 0; i < character.length; i++) units[length++] = character.charCodeAt(i)
  }
  return new TextDecoder('utf-16le').decode(units.subarray(0, length))
}

/** Text holds no zero bytes, except for the high halves of UTF-16's Latin characters. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const length = Math.min(bytes.length, HEAD_LENGTH) & ~1
  let even = 0
  let odd = 0
  for (let i = 0; i < length; i += 2) {
    if (bytes[i] === 0 && bytes[i + 1] !== 0) even++
    if (bytes[i] !== 0 && bytes[i + 1] === 0) odd++
  }
  // Fewer than one unit in eight is a stray terminator, or a CJK character such as U+4E00.
  if (Math.max(even, odd) * 16 <= length) return undefined
  return odd > even ? 'utf-16le' : 'utf-16be'
}

/** A stray byte should not garble the rest. In a legacy code page, few sequences are valid UTF-8 by chance. */
function isMostlyUTF8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes)
  let balance = 0
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) > 0x7f) balance += text[i] === '\ufffd' ? -3 : 1
  return balance > 0
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200))
  const label = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1]
  // A Unicode declaration is stale here: the bytes are not Unicode.
  if (!label || /^(utf|ucs|unicode)/i.test(label)) return undefined
  try {
    return new TextDecoder(label).encoding
  } catch {
    return undefined
  }
}
