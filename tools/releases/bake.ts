// Writes the font Blocks into a new folder, and bakes it with the commands of a built release. On Node 22.18 or later:
//   node tools/releases/bake.ts path/to/dist tools/releases/NAME/baked
import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { withTables, words } from '../testing/sfnt-edits.ts'
import { ASCENT, DESCENT, KERNING, SHAPES, UNITS_PER_EM } from './blocks.ts'

const zeros = (count: number): number[] => new Array<number>(count).fill(0)

/** One entry of `glyf`, in which every point is on the curve. */
function glyphOf(corners: readonly (readonly number[])[]): Buffer {
  if (corners.length === 0) return Buffer.alloc(0)
  const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis]))
  const steps = (values: number[]): number[] => values.map((value, i) => value - (values[i - 1] ?? 0))
  const box = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)]
  const header = words(1, ...box, corners.length - 1, 0)
  const padding = Buffer.alloc(corners.length % 2)
  return Buffer.concat([header, Buffer.alloc(corners.length, 1), words(...steps(xs), ...steps(ys)), padding])
}

/** A `GPOS` table with one pair of glyphs. */
function kerningOf(first: number, second: number): Buffer {
  const header = words(1, 0, 10, 30, 44)
  const scripts = [words(1), Buffer.from('DFLT'), words(8, 4, 0, 0, 0xffff, 1, 0)]
  const features = [words(1), Buffer.from('kern'), words(8, 0, 1, 0)]
  const lookups = words(1, 4, 2, 0, 1, 8)
  const pair = words(1, 18, 4, 0, 1, 12, 1, second, KERNING, 1, 1, first)
  return Buffer.concat([header, ...scripts, ...features, lookups, pair])
}

function trueTypeFile(): Buffer {
  const characters = Object.keys(SHAPES)
  const idOf = (character: string): number => characters.indexOf(character) + 1
  const shapes = [{ advance: 500, corners: [] }, ...Object.values(SHAPES)]
  const glyphs = shapes.map(({ corners }) => glyphOf(corners))
  const ends = glyphs.map((_, i) => Buffer.concat(glyphs.slice(0, i + 1)).length / 2)
  const groups = characters.flatMap((c) => [0, c.charCodeAt(0), 0, c.charCodeAt(0), 0, idOf(c)])
  const name = Buffer.from('Blocks', 'utf16le').swap16()
  return withTables(words(1, 0, 0, 0, 0, 0), {
    GPOS: kerningOf(idOf('A'), idOf('V')),
    cmap: words(0, 1, 3, 10, 0, 12, 12, 0, 0, 16 + groups.length * 2, 0, 0, 0, characters.length, ...groups),
    glyf: Buffer.concat(glyphs),
    head: words(
      1,
      0,
      1,
      0,
      0,
      0,
      0x5f0f,
      0x3cf5,
      0,
      UNITS_PER_EM,
      ...zeros(8),
      0,
      -DESCENT,
      900,
      ASCENT,
      0,
      8,
      2,
      0,
      0,
    ),
    hhea: words(1, 0, ASCENT, -DESCENT, 0, 900, 0, 0, 900, 1, ...zeros(7), shapes.length),
    hmtx: words(...shapes.flatMap(({ advance, corners }) => [advance, corners[0]?.[0] ?? 0])),
    loca: words(0, ...ends),
    maxp: words(1, 0, shapes.length, 6, 1, 0, 0, 2, ...zeros(8)),
    name: Buffer.concat([words(0, 1, 18, 3, 1, 0x409, 1, name.length, 0), name]),
    post: words(3, 0, 0, 0, -100, 50, ...zeros(10)),
  })
}

const [dist, folder] = process.argv.slice(2).map((path) => resolve(path))
mkdirSync(folder)
process.chdir(folder)
writeFileSync('blocks.ttf', trueTypeFile())
writeFileSync('charset.txt', ' ALV_')

function run(program: string, flags: string): void {
  const args = `${flags} -i charset.txt -s 20 blocks.ttf`.split(' ')
  execFileSync(process.execPath, [`${dist}/bin/${program}.js`, ...args], { stdio: 'inherit' })
}

for (const extension of ['json', 'fnt', 'xml', 'bin']) run('letterfield', `bake -o blocks.${extension}`)
for (const type of ['mtsdf', 'psdf']) run('letterfield', `bake -t ${type} -o ${type}.bin`)
run('letterfield', 'bake -t sdf --rot -m 20,32 -o turned.bin')
run('msdf-bmfont', '--reuse -f xml -m 64,64 -r 6 -o xml/atlas.png')
run('msdf-bmfont', '--reuse -f json -m 48,48 --smart-size -o json/atlas.png')
run('msdf-bmfont', '--reuse -f txt -m 36,36 -t sdf -o txt/atlas.png')
rmSync('charset.txt')
