import Toolpath from 'gcode-toolpath'
import { StrokeError, strokeText, toGcode, toSVG } from 'letterfield/stroke'
import { expect, test } from 'vitest'

/** The strokes that CNCjs's interpreter sees a machine draw. */
function readBack(gcode, isDown = (_modal, from, to) => from.z === 0 && to.z === 0) {
  const strokes = [[]]
  const addLine = (modal, from, to) => {
    if (!isDown(modal, from, to)) return void strokes.push([])
    if (strokes.at(-1).length === 0) strokes.at(-1).push([from.x, from.y])
    strokes.at(-1).push([to.x, to.y])
  }
  new Toolpath({ addLine }).loadFromStringSync(gcode)
  return strokes.filter((stroke) => stroke.length > 0)
}

const polylines = strokeText('Plot @ 100%,\nnaïve!', { size: 12 })
const rounded = polylines.map((line) => line.map((point) => point.map((value) => Math.round(value * 1000) / 1000 + 0)))

test('an independent interpreter reads back the same strokes', () => {
  expect(readBack(toGcode(polylines))).toEqual(rounded)
  const servo = toGcode(polylines, { penUp: 'M5', penDown: 'M3 S90\nG4 P0.2', travelRate: 4000 })
  expect(readBack(servo, (modal) => modal.spindle === 'M3')).toEqual(rounded)
})

test('each move has its rate, the pen is up before the first, and a lone point is a dot', () => {
  const gcode = toGcode(
    [
      [
        [1, -1e-7],
        [2.00049, 3],
      ],
      [],
      [[4, 4]],
    ],
    { penUp: 'M5', penDown: 'M3', feedRate: 600, travelRate: 3000 },
  )
  expect(gcode.replaceAll('\n', '|')).toBe(
    'G21|G90|M5|G1 X1 Y0 F3000|M3|G1 X2 Y3 F600|M5|G1 X4 Y4 F3000|M3|G1 X4 Y4 F600|M5|G1 X0 Y0 F3000|M2|',
  )
  expect(toGcode([[[1e-8, 0]]], { precision: 9 })).toContain('X0.000000010 ')
})

test('a title is one plain comment', () => {
  const [comment, ...rest] = toGcode(polylines, { title: 'é)\nG0 X999\rM3\u2028%!~?\x18\x85(MSG,[x])' }).split('\n')
  expect(comment).toBe('; Title: e G0 X999 M3 MSG, x')
  expect(rest.join('\n')).toBe(toGcode(polylines))
})

test('what is not a number never reaches a file', () => {
  for (const write of [toGcode, toSVG]) {
    expect(() =>
      write([
        [
          [0, 0],
          [NaN, 1],
        ],
      ]),
    ).toThrow(/^polylines\[0\]\[1\]: /)
    expect(() => write([[['1\nM3', 1]]])).toThrow(StrokeError)
    expect(() => write([[0, 0]])).toThrow(StrokeError)
  }
  expect(() => toGcode([], { feedRate: '1\nM3' })).toThrow(/^feedRate/)
  expect(() => toGcode([], { penUp: ' ' })).toThrow(/^penUp/)
})
