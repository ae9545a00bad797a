import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseFamilyNames } from './family-names.ts'
import { readFontFaces } from './font-face-rules.ts'
import { parseUnicodeRange } from './unicode-range.ts'

const BASE = 'https://example.test/css/app.css'
const read = (css) => readFontFaces(css, BASE)
const faceWith = (declarations) => read(`@font-face { font-family: A; src: url(a.woff2); ${declarations} }`)[0]
const filesOf = (src) => faceWith(`src: ${src}`)?.files.map((url) => url.replace('https://example.test', ''))

test("Fontsource's sheet has the ranges that its package lists", () => {
  const folder = new URL('../../../../../tools/node_modules/@fontsource-variable/noto-sans-jp/', import.meta.url)
  const listed = Object.values(JSON.parse(readFileSync(new URL('unicode.json', folder), 'utf8')))
  const rules = read(readFileSync(new URL('index.css', folder), 'utf8'))
  expect(rules).toHaveLength(124)
  for (const [i, rule] of rules.entries()) {
    expect(rule).toMatchObject({ family: 'Noto Sans JP Variable', weight: [100, 900], style: [0, 0] })
    const ends = listed[i].match(/(?<=[+-])\w+/g).map((hex) => parseInt(hex, 16))
    expect(ends.filter((codePoint) => !rule.range.covers(codePoint))).toEqual([])
  }
  expect(rules.filter(({ range }) => range.covers('語'.codePointAt(0)))).toHaveLength(1)
})

test.each([
  ['url(a.woff2)', ['/css/a.woff2']],
  ['URL( "../f/a b.woff2" )format("woff2"),url(\'/b.woff\') format(woff)', ['/f/a%20b.woff2', '/b.woff']],
  ['url(a\\(1\\).woff2)', ['/css/a(1).woff2']],
  ['url("a,b;c}.woff2")', ['/css/a,b;c%7D.woff2']],
  ['url(data:font/woff2;base64,AA/*AA==) format("woff2")', ['data:font/woff2;base64,AA/*AA==']],
  ['local("A Regular"), local(A-Regular), url(a.ttf)', ['/css/a.ttf']],
  ['url(a.eot?#iefix) format("embedded-opentype"), url(a.woff), url(a.svg#a) format("svg")', ['/css/a.woff']],
  ['url(a.otf) format(opentype) tech(color-SVG), url(b.otf) tech(color-COLRv1)', ['/css/b.otf']],
  ['url(a.eot)', undefined],
])('src: %s', (src, files) => expect(filesOf(src)).toEqual(files))

test.each([
  ['font-weight: bold', { weight: [700, 700] }],
  ['FONT-WEIGHT : 900 100', { weight: [100, 900] }],
  ['font-weight: bolder', { weight: undefined }],
  ['font-weight: auto', { weight: undefined }],
  ['font-style: Italic', { style: 'italic' }],
  ['font-style: oblique', { style: [14, 14] }],
  ['font-style: oblique 0deg 10deg', { style: [0, 10] }],
  ['font-stretch: condensed 125%', { width: [75, 125] }],
  ['size-adjust: 50%; ascent-override: 90%; line-gap-override: 0%', { sizeAdjust: 0.5, ascent: 0.9, lineGap: 0 }],
  ['descent-override: normal', { descent: undefined }],
  ['font-variation-settings: "CASL" 1, "slnt" -8.5', { axes: { CASL: 1, slnt: -8.5 } }],
  ['font-feature-settings: "tnum", "liga" off, "salt" 2', { features: { tnum: 1, liga: 0, salt: 2 } }],
  ['font-feature-settings: normal', { features: undefined }],
  ['font-family: Open   Sans', { family: 'Open Sans' }],
  ['font-family: "\\5FAE\\8F6F \\"A\\""', { family: '微软"A"' }],
  ['/* font-weight: 100; */ font-weight: /* } */ 300', { weight: [300, 300] }],
])('%s', (declarations, expected) => expect(faceWith(declarations)).toMatchObject(expected))

test('a range takes code points, intervals and wildcards', () => {
  const range = parseUnicodeRange('u+4??, U+26,U+30-39, U+35-3A')
  const covered = Array.from({ length: 0x600 }, (_, i) => i).filter((codePoint) => range.covers(codePoint))
  expect(covered).toHaveLength(256 + 1 + 11)
  expect([covered[0], covered[11], covered[12], covered.at(-1)]).toEqual([0x26, 0x3a, 0x400, 0x4ff])
})

test.each(['', '26', 'U+', 'U+39-30', 'U+110000', 'U+4?4', 'U+26,', 'latin'])('"%s" is no range', (value) => {
  expect(parseUnicodeRange(value)).toBeUndefined()
})

test('only the rules that apply are read, in their order', () => {
  const face = (name) => `@font-face{font-family:${name};src:url(a.woff2)}`
  const items = read(`@charset "utf-8"; @import"a.css";@import url(b.css) layer(x) supports(display: grid) screen;
    @import url("p.css") print;
    a::after { content: "${face('String')}" } /* ${face('Comment')} */
    @layer base { @supports (display: grid) { ${face('A')} } } @media print { ${face('Paper')} }
    @font-face { src: url(a.woff2) } @FONT-FACE { font-family: B; src: url(b.woff2)`)
  expect(items.map(({ url, family }) => family ?? url.split('/').at(-1))).toEqual(['a.css', 'b.css', 'A', 'B'])
})

test('a font of megabytes may be inlined', () => {
  const url = `data:font/ttf;base64,${'AAAA'.repeat(2 ** 20)}`
  for (const src of [`url(${url})`, `url("${url}")`]) expect(faceWith(`src: ${src}`).files[0]).toHaveLength(url.length)
})

test('no text makes the reader throw', () => {
  const pieces = ['@font-face{', '@import ', '@media ', 'font-family:', 'src:', 'url(', 'local(', 'unicode-range:U+']
  const piece = fc.constantFrom(...pieces, 'font-feature-settings:', 'var(--a', '/*', '*/', ...'{}();,"\'\\ \na0?')
  const check = (parts) => Array.isArray(read(parts.join(''))) && Array.isArray(parseFamilyNames(parts.join('')))
  fc.assert(fc.property(fc.array(piece, { maxLength: 30 }), check), { seed: 1, numRuns: 3000 })
})

test('a list of families tells keywords from names', () => {
  expect(parseFamilyNames(`'A, B',Open Sans , "serif", SERIF, var(--a, var(--b, C), cursive), var(--d)`)).toEqual([
    { name: 'A, B', kind: 'named' },
    { name: 'Open Sans', kind: 'named' },
    { name: 'serif', kind: 'named' },
    { name: 'SERIF', kind: 'generic' },
    { name: 'C', kind: 'named' },
    { name: 'cursive', kind: 'generic' },
    { name: 'var(--d)', kind: 'unset' },
  ])
})
