import { parseProgram } from '../program/parse-program.ts'
import { measureStrokes } from '../polyline.ts'
import { runInstructions } from '../program/run-instructions.ts'
import { CAPITALS, DIGITS, LOWER_CASE, PROPORTIONAL_FORMS, type Programs } from './letters.ts'
import { ACCENTS, SIGNS } from './signs.ts'

const CEDILLA = '\u0327'
/** Accents sit a little closer to a capital than to a lower-case letter. */
const CAPITAL_LIFT = 1.1
/** Latin-1's letters with accents, and those of Latin Extended-A that need no special form. */
const ACCENTED =
  'ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑÒÓÔÕÖÙÚÛÜÝàáâãäåçèéêëìíîïñòóôõöùúûüýÿĀāĂăĆćĈĉĊċČčĎĒēĔĕĖėĚěĜĝĞğĠġĤĨĩĪīĬĭİŃńŇňŌōŎŏŐőŔŕŘřŚśŜŝŞşŠšŤŨũŪūŬŭŮůŰűŴŵŶŷŸŹźŻżŽž'

/** A program scaled about the origin, then moved. A negative scale turns it half round. */
function placed(program: string, dx: number, dy: number, scale = 1): string {
  const moved = parseProgram(program).map(({ op, args }) => {
    const values = args.map((value, i) => {
      if (op === 'mv' || op === 'to' || op === 'bez') return value * scale + (i % 2 ? dy : dx)
      if (op === 'f' || (op === 'arc' && i === 1)) return value * Math.abs(scale)
      return op === 'sa' && scale < 0 ? value + 180 : value
    })
    return `${op}$${values.map((value) => Number(value.toFixed(6))).join(':')}`
  })
  return moved.join(',')
}

/** Glyphs that are put together from others. */
function composites(parts: Programs, isProportional: boolean): Record<string, string[]> {
  const dot = (x: number, y: number): string => placed(parts['.'], x - 1, y - 0.12)
  const small = (character: string, x: number, y: number, scale = 0.52): string => placed(parts[character], x, y, scale)
  // A cell has no room for a slash between two digits, so there they are stacked.
  const fraction = (top: string, bottom: string): string[] =>
    isProportional
      ? [small(top, top === '1' ? -0.1 : -0.25, 2, 0.5), 'mv$2.5:4,to$0.3:0', small(bottom, 2.05, 0, 0.5)]
      : [small(top, 0.55, 2.5, 0.45), 'mv$0.15:2,to$1.85:2', small(bottom, 0.55, -0.3, 0.45)]
  const exclamation = ['mv$1:4,to$1:1.15', dot(1, 0.12)]
  const question = ['mv$0.15:3.15,sa$90,arc$180:0.85,bez$1.85:2.25:0.95:2.25:0.95:1.15', dot(0.95, 0.12)]
  const [opening, closing] = [placed(parts[','], 2, 3.28, -1), placed(parts[','], 0, 3.76)]
  const twice = (program: string): string[] => [placed(program, -0.4, 0), placed(program, 0.4, 0)]
  return {
    i: [parts.ı, dot(1, 3.8)],
    j: [parts.ȷ, dot(1.4, 3.8)],
    ':': [dot(1, 2.55), parts['.']],
    ';': [dot(1, 2.55), parts[',']],
    '!': exclamation,
    '?': question,
    '¡': exclamation.map((part) => placed(part, 2, 2.8, -1)),
    '¿': question.map((part) => placed(part, 2, 2.8, -1)),
    $: [placed(parts.S, 0.1, 0.2, 0.9), 'mv$1:4.4,to$1:-0.4'],
    '¢': [placed(parts.c, 0, 0.5), 'mv$1.05:3.9,to$1.05:-0.1'],
    '¥': ['mv$0:4,to$1:2,to$2:4,mv$1:2,to$1:0', 'mv$0.2:1.85,to$1.8:1.85,mv$0.2:1.05,to$1.8:1.05'],
    '·': [dot(1, 1.8)],
    '…': [dot(0.15, 0.12), dot(1, 0.12), dot(1.85, 0.12)],
    '÷': [parts['−'], dot(1, 2.7), dot(1, 0.9)],
    '‘': [opening],
    '’': [closing],
    '“': twice(opening),
    '”': twice(closing),
    '‚': [parts[',']],
    '„': twice(parts[',']),
    '¨': [ACCENTS['\u0308']],
    '¯': [ACCENTS['\u0304']],
    '´': [ACCENTS['\u0301']],
    '¸': [ACCENTS[CEDILLA]],
    ª: [small('a', 0.4, 2.32, 0.6), 'mv$0.45:1.7,to$1.55:1.7'],
    º: [small('o', 0.4, 2.32, 0.6), 'mv$0.45:1.7,to$1.55:1.7'],
    '¹': [small('1', 0.48, 1.92)],
    '²': [small('2', 0.48, 1.92)],
    '³': [small('3', 0.48, 1.92)],
    '¼': fraction('1', '4'),
    '½': fraction('1', '2'),
    '¾': fraction('3', '4'),
    Ø: [parts.O, 'mv$1.9:4.25,to$0.1:-0.25'],
    ø: [parts.o, 'mv$1.85:3.05,to$0.15:-0.25'],
  }
}

function withAccent(character: string, programs: Programs): string {
  const [letter, accent] = character.normalize('NFD')
  const base = programs[letter === 'i' ? 'ı' : letter]
  const [left, , right] = measureStrokes(runInstructions(base)).bounds
  const lift = accent !== CEDILLA && letter in CAPITALS ? CAPITAL_LIFT : 0
  return `${base},${placed(ACCENTS[accent], (left + right) / 2 - 1, lift)}`
}

function assemble(isProportional: boolean): Record<string, string> {
  const forms = isProportional ? PROPORTIONAL_FORMS : {}
  const programs: Record<string, string> = { ...CAPITALS, ...LOWER_CASE, ...DIGITS, ...SIGNS, ...forms }
  for (const [character, parts] of Object.entries(composites(programs, isProportional)))
    programs[character] = parts.join(',')
  for (const character of ACCENTED) programs[character] = withAccent(character, programs)
  return programs
}

/** The built-in font's programs. Each stays within x = 0 to 2, and y = -1.2 to 5.3. */
export function gridPrograms(): Programs {
  return assemble(false)
}

/** The built-in font's programs, with the letters that proportional text draws wider or narrower. */
export function proportionalPrograms(): Programs {
  return assemble(true)
}
