import { expect, test } from 'vitest'
import { parseDescriptors } from './face-rule.ts'
import { matchFaces, settingOf } from './match-faces.ts'

const face = (name, value) => ({ ...parseDescriptors((asked) => (asked === name ? value : undefined)), value })

/** The order in which faces are chosen, as each winner is taken away. */
function preference(name, values, request) {
  let faces = values.map((value) => face(name, String(value)))
  const order = []
  while (faces.length > 0) {
    const [best] = matchFaces(faces, { weight: 400, italic: false, ...request })
    order.push(best.value)
    faces = faces.filter((each) => each !== best)
  }
  return order.join()
}

// The orders are those of CSS Fonts 4, section 5.2.
test.each([
  [400, '400,450,500,300,100,600,900'],
  [450, '450,500,400,300,100,600,900'],
  [500, '500,450,400,300,100,600,900'],
  [350, '300,100,400,450,500,600,900'],
  [550, '600,900,500,450,400,300,100'],
  [700, '900,600,500,450,400,300,100'],
])('weight %i', (weight, order) => {
  expect(preference('font-weight', [100, 300, 400, 450, 500, 600, 900], { weight })).toBe(order)
})

test('a range of weights counts by its nearest end', () => {
  expect(preference('font-weight', ['100 350', '380', '520 900'], { weight: 340 })).toBe('100 350,380,520 900')
  expect(preference('font-weight', ['100 350', '380', '520 900'], { weight: 400 })).toBe('380,100 350,520 900')
})

test('styles and widths', () => {
  const styles = ['normal', 'oblique 8deg', 'oblique 20deg', 'italic']
  expect(preference('font-style', styles, { italic: true })).toBe('italic,oblique 20deg,oblique 8deg,normal')
  expect(preference('font-style', styles, {})).toBe('normal,oblique 8deg,oblique 20deg,italic')
  const widths = ['50%', '75%', '110%', '150%']
  expect(preference('font-stretch', widths, {})).toBe('75%,50%,110%,150%')
  expect(preference('font-stretch', widths, { axes: { wdth: 112 } })).toBe('150%,110%,75%,50%')
})

test('style comes before weight, and of equal faces the last comes first', () => {
  const [bold, first, last] = [face('font-weight', '700'), face('font-style', 'italic'), face('font-style', 'italic')]
  const matched = matchFaces([bold, first, last], { weight: 700, italic: true })
  expect(matched.map((each) => [bold, first, last].indexOf(each))).toEqual([2, 1])
})

test.each([
  ['a regular face', ['font-weight', '400'], {}, { wght: 400 }, [true, true]],
  ['a semibold face', ['font-weight', '600'], {}, { wght: 600 }, [false, true]],
  ['a variable font that is declared as one weight', ['font-weight', '400'], { wght: { max: 900 } }, {}, [true, true]],
  ['a variable font that declares nothing', [], { wght: { max: 900 }, slnt: {} }, { wght: 700 }, [false, false]],
  ['an italic face', ['font-style', 'italic'], {}, { ital: 1 }, [true, false]],
  ['an oblique range', ['font-style', 'oblique 0deg 10deg'], { slnt: {} }, { slnt: -10 }, [true, false]],
])('bold italic from %s', (_, descriptor, own, axes, [syntheticBold, syntheticItalic]) => {
  expect(settingOf(face(...descriptor), { axes: own }, { weight: 700, italic: true })).toMatchObject({
    axes,
    variant: { syntheticBold, syntheticItalic },
  })
})
