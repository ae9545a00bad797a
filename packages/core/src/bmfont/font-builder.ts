import { LIMITS } from '../limits.ts'
import { excerpt } from '../text-position.ts'
import type { Fields } from './fields.ts'
import type { BMFont, BMFontChar, BMFontCommon, BMFontDistanceField, BMFontInfo, BMFontKern } from './model.ts'
import { FIELD_TYPES } from './model.ts'

const CHANNELS = ['alphaChnl', 'redChnl', 'greenChnl', 'blueChnl'] as const
const ALL_CHANNELS = 15
const PLACEHOLDER_UNSIGNED = 0xffffffff
const LAST_CODE_POINT = 0x10ffff

/** Collects a font from its records. Every format ends here, so all share one set of defaults and checks. */
export class FontBuilder {
  readonly chars: BMFontChar[] = []
  readonly kernings: BMFontKern[] = []
  readonly #fields: Fields
  readonly #pages: string[] = []
  /** Pages that a glyph named before they were declared, each with the error to throw if they never are. */
  readonly #awaitedPages = new Map<number, () => Error>()
  #info: BMFontInfo | undefined
  #common: BMFontCommon | undefined
  #distanceField: BMFontDistanceField | undefined

  constructor(fields: Fields) {
    this.#fields = fields
  }

  /** Takes the current record of `fields` as one of the given kind. Kinds that BMFont does not define are passed over. */
  add(kind: string): void {
    if (kind === 'char') this.#addChar()
    else if (kind === 'kerning') this.#addKerning()
    else if (kind === 'page') this.#addPage()
    else if (kind === 'info') this.#info = this.#info ? this.#refuseSecondFont() : readInfo(this.#fields)
    else if (kind === 'common') this.#common = this.#common ? this.#refuseSecondFont() : readCommon(this.#fields)
    else if (kind === 'distanceField') this.#distanceField = readDistanceField(this.#fields)
  }

  finish(): BMFont {
    const fields = this.#fields
    const { chars, kernings } = this
    const common = this.#common
    if (!common) throw fields.error('the "common" record is missing, so the file is cut off or is no BMFont')
    if (chars.length === 0) throw fields.error('there is no "char" record, so the file is cut off or has no glyphs')
    for (const [page, error] of this.#awaitedPages) if (this.#pages[page] === undefined) throw error()

    const pages = Array.from(this.#pages, (name) => name ?? '')
    const info = this.#info ?? readInfo(fields.enter({}, 'info'))
    info.size ||= common.lineHeight
    common.pages = pages.length
    const font: BMFont = { pages, chars, kernings, info, common }
    if (this.#distanceField) font.distanceField = this.#distanceField
    return font
  }

  #refuseSecondFont(): never {
    return this.#fields.fail('a second font starts here', 'Keep one font in each file.')
  }

  #addPage(): void {
    const fields = this.#fields
    const id = checkPage(fields, fields.number('id', this.#pages.length))
    const file = fields.text('file') ?? fields.fail(`page ${id} names no file`)
    if ((this.#pages[id] ?? file) !== file) fields.fail(`page ${id} is declared twice`)
    this.#pages[id] = file
  }

  #addChar(): void {
    const fields = this.#fields
    const char: BMFontChar = {
      id: readCodePoint(fields, 'id'),
      x: fields.number('x'),
      y: fields.number('y'),
      width: fields.number('width'),
      height: fields.number('height'),
      xoffset: fields.number('xoffset'),
      yoffset: fields.number('yoffset'),
      xadvance: fields.number('xadvance'),
      page: fields.number('page', 0),
      chnl: fields.number('chnl', ALL_CHANNELS),
    }
    if (char.width < 0 || char.height < 0) fields.fail(`glyph ${char.id} has a negative size`)
    if (this.#pages[char.page] === undefined) this.#awaitPage(char)

    const index = fields.optionalNumber('index')
    if (index !== undefined) char.index = index
    const text = fields.text('char')
    // XML cannot hold a control character, but the id tells which it was.
    if (text !== undefined) char.char = text === '\ufffd' && char.id >= 0 ? String.fromCodePoint(char.id) : text
    if (fields.optionalNumber('rotated')) char.rotated = true
    this.chars.push(char)
  }

  #awaitPage({ id, page }: BMFontChar): void {
    if (this.#awaitedPages.has(page)) return
    const fields = this.#fields
    const cause = `glyph ${id} is on page ${page}, which is not declared`
    if (!Number.isInteger(page) || page < 0 || page >= LIMITS.pages) fields.fail(cause)
    // Finding a place reads the file from its start, so only the first such glyph gets one.
    const place = this.#awaitedPages.size === 0 ? fields.place() : undefined
    this.#awaitedPages.set(page, () => fields.error(cause, place))
  }

  #addKerning(): void {
    const fields = this.#fields
    this.kernings.push({
      first: readCodePoint(fields, 'first'),
      second: readCodePoint(fields, 'second'),
      amount: fields.number('amount'),
    })
  }
}

/** Refuses more pages than the limit. */
export function checkPageCount(fields: Fields, count: number): void {
  if (count > LIMITS.pages) {
    fields.fail(`${count} pages are past the limit of ${LIMITS.pages} pages`, 'Export the font on larger pages.')
  }
}

function checkPage(fields: Fields, id: number): number {
  if (!Number.isInteger(id) || id < 0) fields.fail(`${id} is not a page number`)
  checkPageCount(fields, id + 1)
  return id
}

function readCodePoint(fields: Fields, name: string): number {
  const id = fields.number(name)
  if (Number.isInteger(id) && id >= -1 && id <= LAST_CODE_POINT) return id
  return id === PLACEHOLDER_UNSIGNED ? -1 : fields.fail(`${name} is ${id}, which is not a code point`)
}

function readInfo(fields: Fields): BMFontInfo {
  const info: BMFontInfo = {
    face: fields.text('face') ?? '',
    size: fields.number('size', 0),
    bold: fields.number('bold', 0),
    italic: fields.number('italic', 0),
    charset: readCharset(fields),
    unicode: fields.number('unicode', 0),
    stretchH: fields.number('stretchH', 100),
    smooth: fields.number('smooth', 1),
    aa: fields.number('aa', 1),
    padding: fields.numbers('padding', 4),
    spacing: fields.numbers('spacing', 2),
  }
  const outline = fields.optionalNumber('outline')
  if (outline !== undefined) info.outline = outline
  if (fields.optionalNumber('fixedHeight')) info.fixedHeight = 1
  return info
}

function readCharset(fields: Fields): string | string[] {
  const list = fields.values.get('charset')
  if (Array.isArray(list)) {
    return list.map((item) =>
      typeof item === 'string' ? item : fields.fail('charset lists something that is not text'),
    )
  }
  const characters = fields.text('characters')
  // Glyph Designer misspells the key.
  return characters === undefined ? (fields.text('charset') ?? fields.text('chasrset') ?? '') : [...characters]
}

function readCommon(fields: Fields): BMFontCommon {
  const common: BMFontCommon = {
    lineHeight: fields.number('lineHeight'),
    base: fields.number('base'),
    scaleW: readPageSide(fields, 'scaleW'),
    scaleH: readPageSide(fields, 'scaleH'),
    pages: fields.number('pages', 1),
    packed: fields.number('packed', 0),
  }
  checkPageCount(fields, common.pages)
  for (const channel of CHANNELS) {
    const content = fields.optionalNumber(channel)
    if (content !== undefined) common[channel] = content
  }
  return common
}

function readPageSide(fields: Fields, name: string): number {
  const side = fields.number(name)
  if (side <= 0) fields.fail(`${name} is ${side}, but a page needs a size`)
  if (side > LIMITS.pageSide) {
    fields.fail(
      `${name} is ${side}, past the limit of ${LIMITS.pageSide} px a side`,
      'Export the font on smaller pages.',
    )
  }
  return side
}

function readDistanceField(fields: Fields): BMFontDistanceField | undefined {
  const name = fields.text('fieldType')?.toLowerCase() ?? fields.fail('fieldType is missing')
  if (name === 'none') return undefined
  const fieldType =
    FIELD_TYPES.find((type) => type === name) ??
    fields.fail(`fieldType is ${excerpt(name)}, which is none of ${FIELD_TYPES.join(', ')}`)
  const distanceRange = fields.number('distanceRange')
  if (distanceRange <= 0) fields.fail(`distanceRange is ${distanceRange}, but must be above 0`)
  const distanceRangeMiddle = fields.optionalNumber('distanceRangeMiddle')
  return distanceRangeMiddle ? { fieldType, distanceRange, distanceRangeMiddle } : { fieldType, distanceRange }
}
