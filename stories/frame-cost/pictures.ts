import { palette } from '../stage/palette.ts'

/** The size of every picture, in pixels. */
export const [WIDTH, HEIGHT] = [1024, 512]

/** One text, in props that letterfield and drei both take. Lengths are pixels, from the middle of the picture. */
export interface PictureText {
  readonly text: string
  readonly position: [x: number, y: number, z: number]
  readonly fontSize: number
  readonly maxWidth?: number
  readonly outlineWidth?: number
}

/** Something for both libraries to draw. */
export interface Picture {
  readonly name: string
  readonly isBatched: boolean
  readonly texts: readonly PictureText[]
}

/** What all texts share. */
export const STYLE = { anchorX: 'center', anchorY: 'middle', color: palette.paper, outlineColor: '#35507f' } as const

// troika would go to the network for a character that its font lacks, so these keep to ASCII.
const PANGRAMS =
  'Sphinx of black quartz, judge my vow. The five boxing wizards jump quickly. How vexingly quick daft zebras jump. '
const PLACES = ['Oslo', 'Lima', 'Quito', 'Perth', 'Kyoto', 'Accra', 'Dakar']
const [COLUMNS, ROWS] = [10, 30]

const LABELS = Array.from({ length: COLUMNS * ROWS }, (_, i): PictureText => {
  const x = ((i % COLUMNS) + 0.5) / COLUMNS - 0.5
  const y = 0.5 - (Math.floor(i / COLUMNS) + 0.5) / ROWS
  return { text: `${PLACES[i % PLACES.length]} ${100 + i}`, position: [x * WIDTH, y * HEIGHT, 0], fontSize: 14 }
})

export const PICTURES: readonly Picture[] = [
  {
    name: 'A page of 13 px text',
    isBatched: false,
    texts: [{ text: PANGRAMS.repeat(44), position: [0, 0, 0], fontSize: 13, maxWidth: WIDTH - 32 }],
  },
  { name: '300 batched labels', isBatched: true, texts: LABELS },
  { name: 'The same with outlines', isBatched: true, texts: LABELS.map((label) => ({ ...label, outlineWidth: 1.5 })) },
  {
    name: 'A 160 px headline',
    isBatched: false,
    texts: [{ text: 'Black quartz\njudges vows', position: [0, 0, 0], fontSize: 160 }],
  },
]
