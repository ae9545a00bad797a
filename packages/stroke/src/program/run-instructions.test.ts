import fc from 'fast-check'
import { runInstructions, StrokeError } from 'letterfield/stroke'
import { expect, test } from 'vitest'

test('the P ends at (0, 2), with its bowl on the right', () => {
  const [line, ...others] = runInstructions('sa$90,f$4,r$90,f$1,arc$180:1,f$1')
  expect(others).toEqual([])
  expect(line.slice(0, 3)).toEqual([
    [0, 0],
    [0, 4],
    [1, 4],
  ])
  expect(line.slice(-2)).toEqual([
    [1, 2],
    [0, 2],
  ])
  for (const [x, y] of line.slice(2, -1)) expect(Math.hypot(x - 1, y - 3)).toBeCloseTo(1, 12)
  expect(Math.max(...line.map(([x]) => x))).toBeCloseTo(2, 12)
})

test.each([
  ['', '[]'],
  ['f$-2', '[[[0,0],[-2,0]]]'],
  ['l$90,f$1,r$180,f$3', '[[[0,0],[0,1],[0,-2]]]'],
  ['f$1,u,f$1,d,f$1', '[[[0,0],[1,0]],[[2,0],[3,0]]]'],
  ['jmp$0:5,f$1', '[[[0,5],[1,5]]]'],
  ['sa$90,sa$0,f$0', '[[[0,0],[0,0]]]'],
  ['u,arc$-90:2,d,f$1', '[[[2,2],[2,3]]]'],
  ['u,arc$90:2,d,f$1', '[[[2,-2],[2,-3]]]'],
  ['arc$90:0,f$1,arc$0:5', '[[[0,0],[0,-1]]]'],
  [' sa $ 90 ,\n f$ .5e1 , , jmp$ 1 : 0 ,f$+1,', '[[[0,0],[0,5]],[[1,0],[1,1]]]'],
  ['mv$1:1,to$1:3,f$1', '[[[1,1],[1,3],[1,4]]]'],
  ['u,bez$1:0:2:1:2:2,d,f$1', '[[[2,2],[2,3]]]'],
])('%j draws %s', (program, expected) => {
  expect(runInstructions(program)).toEqual(JSON.parse(expected))
})

test('origin and scale move everything but jmp', () => {
  expect(JSON.stringify(runInstructions('f$1,jmp$1:1,f$1,mv$1:1,to$2:1', { origin: [10, 20], scale: 3 }))).toBe(
    '[[[10,20],[13,20]],[[1,1],[4,1]],[[13,23],[16,23]]]',
  )
})

test('chords stay within the tolerance of any arc', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true })
  fc.assert(
    fc.property(
      between(1, 720),
      fc.constantFrom(1, -1),
      between(0.01, 200),
      fc.option(between(0.001, 1), { nil: undefined }),
      (angle, sign, radius, tolerance) => {
        const [line] = runInstructions(`arc$${angle * sign}:${radius}`, { tolerance })
        const fromCentre = (x, y) => Math.hypot(x, y + sign * radius)
        const sags = line.slice(1).map(([x, y], i) => radius - fromCentre((x + line[i][0]) / 2, (y + line[i][1]) / 2))
        expect(Math.max(...sags)).toBeLessThanOrEqual((tolerance ?? 0.005) + 1e-9)
        expect(line.at(-1)[0]).toBeCloseTo(radius * Math.sin((angle * Math.PI) / 180), 9)
      },
    ),
    { seed: 1 },
  )
})

test('a Bézier curve that is the parabola y = x² stays within the tolerance of it', () => {
  const [line] = runInstructions('bez$1:0:2:3:3:9', { tolerance: 0.01 })
  for (const [x, y] of line) expect(y).toBeCloseTo(x * x, 12)
  for (let i = 1; i < line.length; i++)
    expect(((line[i][0] - line[i - 1][0]) / 2) ** 2).toBeLessThanOrEqual(0.01 + 1e-12)
})

test.each([
  ['f$1, zig$2', /^line 1, column 6: "zig" is not an op/],
  ['f$1,\narc$90: x', /^line 2, column 9: "x" is not a number/],
  ['f$4px', /column 3: "4px"/],
  ['f$', /column 3: "" is not a number/],
  ['f$1e999', /column 3/],
  ['constructor', /not an op/],
  ['d,arc$180,1', /column 3: arc takes 2 numbers, and has 1.*arc\$angle:radius/],
  ['u$1', /u takes 0 numbers/],
  ['f$1,arc$1e12:1', /column 5: .*limit of 1000000 points/],
  ['arc$360000:100,'.repeat(1000), /limit of 1000000 points/],
  ['f$9e14,f$9e14', /column 8: .*limit of 1e15/],
])('error %#', (program, message) => {
  expect(() => runInstructions(program)).toThrow(StrokeError)
  expect(() => runInstructions(program)).toThrow(message)
})

test.each([{ tolerance: 0 }, { scale: NaN }, { origin: [1] }])('refuses the options %o', (options) => {
  expect(() => runInstructions('f$1', options)).toThrow(new RegExp(`^${Object.keys(options)[0]}.* must be`))
})
