import { loadFont } from '@letterfield/three'
import { mountCanvas } from '@letterfield/testing/canvas'
import { browserFont, FONTS } from '@letterfield/testing/fonts'
import { errorOverInk, paintFinely } from '@letterfield/testing/picture'
import { Text as DreiText } from '@react-three/drei'
import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { Text } from './text.tsx'

const [WIDTH, HEIGHT] = [760, 400]
const font = FONTS.raleway
let canvas

beforeAll(async () => {
  await loadFont(font)
  canvas = await mountCanvas('WebGLRenderer', WIDTH, HEIGHT)
})

/** Mounts one text for each set of props, and resolves to the meshes once all are laid out. */
async function mount(Component, all) {
  const meshes = []
  await canvas.render(null)
  await canvas.render(
    all.map((props, i) => <Component key={i} font={font} {...props} onSync={(mesh) => (meshes[i] = mesh)} />),
  )
  await canvas.until(() => meshes.filter(Boolean).length === all.length)
  return meshes
}

test("blocks and characters are within a tenth of an em of drei's", async () => {
  const props = fc.record(
    {
      children: fc.constantFrom(
        'Hamburger',
        'Sphinx of black quartz, judge my vow and then some more',
        'Two lines\nof well-known   text \n\nand a last one\n',
        ' An incomprehensibly long word',
      ),
      fontSize: fc.constantFrom(0.5, 2),
      anchorX: fc.constantFrom('left', 'center', 'right', '30%', 1.5),
      anchorY: fc.constantFrom(
        'top',
        'top-baseline',
        'top-cap',
        'top-ex',
        'middle',
        'bottom-baseline',
        'bottom',
        '30%',
        -1,
      ),
      maxWidth: fc.constantFrom(5.3, 9.7, 40),
      textAlign: fc.constantFrom('left', 'center', 'right', 'justify'),
      textIndent: fc.constantFrom(0.75),
      letterSpacing: fc.constantFrom(0.2, -0.03),
      lineHeight: fc.constantFrom(0.9, 1.6),
      whiteSpace: fc.constantFrom('normal', 'nowrap'),
      overflowWrap: fc.constantFrom('normal', 'break-word'),
    },
    { requiredKeys: ['children'] },
  )
  const all = fc.sample(props, { seed: 8, numRuns: 150 })
  const theirs = (await mount(DreiText, all)).map((mesh) => mesh.textRenderInfo)
  const ours = (await mount(Text, all)).map((mesh) => mesh.textRenderInfo)
  all.forEach((props, i) => {
    const last = props.children.trimEnd().length - 1
    const measures = ({ blockBounds, caretPositions: at, topBaseline }) => [
      ...blockBounds,
      topBaseline,
      at[last * 4],
      at[last * 4 + 2],
    ]
    const worst = Math.max(...measures(ours[i]).map((value, k) => Math.abs(value - measures(theirs[i])[k])))
    expect
      .soft(worst / (props.fontSize ?? 1), JSON.stringify([props, measures(ours[i]), measures(theirs[i])]))
      .toBeLessThan(0.1)
  })
})

test.each([
  [380, 'MAk', 0.6],
  [48, 'Sphinx of black quartz, judge', 0.8],
  [12, 'Sphinx of black quartz, judge my vow. How quickly daft jumping zebras vex', 0.8],
])("at %s px the error against Chromium's text is well under drei's", async (fontSize, children, most) => {
  const family = await browserFont(font)
  const expected = paintFinely(
    WIDTH,
    HEIGHT,
    (context) => {
      context.scale(1 / 8, 1 / 8)
      Object.assign(context, { font: `${fontSize * 8}px ${family}`, textRendering: 'geometricPrecision' })
      context.fillText(children, 80, 2800)
    },
    fontSize > 100 ? 4 : 8,
  )
  const props = {
    children,
    fontSize,
    anchorX: 'left',
    anchorY: 'top-baseline',
    position: [10 - WIDTH / 2, HEIGHT / 2 - 350, 0],
  }
  const errorOf = async (Component) => (
    await mount(Component, [props]),
    errorOverInk(canvas.frame(), expected, 'alpha')
  )
  const [theirs, ours] = [await errorOf(DreiText), await errorOf(Text)]
  expect(theirs).toBeLessThan(0.5)
  expect(ours / theirs).toBeLessThan(most)
})
