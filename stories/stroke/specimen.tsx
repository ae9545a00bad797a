import { StrokeText, type StrokeTextProps } from 'letterfield'
import type { ReactElement } from 'react'
import { palette } from '../stage/palette.ts'

const between = (first: number, last: number): string =>
  String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, i) => first + i))

const PROSE =
  '“One line is enough,” said the engraver. Größe, déjà vu, mañana, Ærø: the quick brown fox jumps over the lazy dog.'

const ROWS = [
  { y: 2.35, fontSize: 0.56, color: palette.paper, text: between(0x41, 0x5a) },
  { y: 1.65, fontSize: 0.56, color: palette.paper, text: between(0x61, 0x7a) },
  { y: 0.7, fontSize: 0.9, color: palette.gold, text: '0123456789 &@' },
  { y: 0.05, fontSize: 0.4, color: palette.paper, text: between(0x21, 0x7e).replace(/[a-z\d&@]/gi, '') },
  {
    y: -0.5,
    fontSize: 0.27,
    color: palette.blue,
    text: [between(0xa1, 0xbf), between(0xc0, 0xdf), between(0xe0, 0xff)].join('\n'),
  },
  { y: -1.8, fontSize: 0.32, color: palette.paper, text: PROSE },
]

/** The built-in font, on a sheet about 8 by 6 units. */
export function SpecimenSheet(props: Pick<StrokeTextProps, 'monospace' | 'lineWidth' | 'progress'>): ReactElement {
  return (
    <>
      {ROWS.map(({ y, text, ...style }) => (
        <StrokeText
          key={y}
          position={[-3.7, y, 0]}
          anchorX="left"
          anchorY="top-baseline"
          maxWidth={7.4}
          {...style}
          {...props}
        >
          {text}
        </StrokeText>
      ))}
    </>
  )
}
