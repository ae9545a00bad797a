import { montserrat } from '@pmndrs/msdfonts'
import { type BMFont, parseBMFont, serializeBMFont } from 'letterfield/core'
import parseText from 'parse-bmfont-ascii'
import parseXML from 'parse-bmfont-xml'
import { seeded } from './shared/inputs.ts'
import { offer, type Subject } from './shared/subject.ts'

type Format = 'text' | 'xml'

/** A descriptor as AngelCode's tool writes one for a CJK font. */
function descriptor(seed: number, size: number, format: Format): string {
  const random = seeded(seed)
  const { info, common } = montserrat.medium as unknown as BMFont
  const chars = Array.from({ length: size }, (_, i) => ({
    id: 0x4e00 + i * 2 + random(2),
    x: random(4000),
    y: random(4000),
    width: 20 + random(28),
    height: 20 + random(28),
    xoffset: random(8) - 4,
    yoffset: random(16),
    xadvance: 40 + random(4),
    page: 0,
    chnl: 15,
  }))
  const font = { info: { ...info, charset: '' }, common, pages: ['page.png'], chars, kernings: [] }
  // Through bytes, so that the string is flat, as one from a response is.
  return new TextDecoder().decode(new TextEncoder().encode(serializeBMFont(font, format)))
}

function subject(parsers: Record<Format, (descriptor: string) => BMFont>) {
  return ({ size, format }: { size: number; format: Format }): Subject => {
    let input: string
    let font: BMFont
    return {
      prepare: (seed) => (input = descriptor(seed, size, format)),
      run: () => (font = parsers[format](input)),
      count: () => ({
        glyphs: font.chars.length,
        sum: font.chars.flatMap(Object.values).reduce((sum, value) => sum + value, 0),
      }),
    }
  }
}

offer({
  letterfield: subject({ text: parseBMFont, xml: parseBMFont }),
  peer: subject({ text: parseText, xml: parseXML }),
})
