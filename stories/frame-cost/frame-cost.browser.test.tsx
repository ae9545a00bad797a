import { FONTS } from '@letterfield/testing/fonts'
import { createRoot } from 'react-dom/client'
import { expect, onTestFinished, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { FrameCost } from './frame-cost.tsx'
import { createFrameTimer } from './frame-timer.ts'
import { repeatDraws } from './repeat-draws.ts'

const PATIENCE = { timeout: 150_000 }
const TIMER_QUERIES = 'EXT_disjoint_timer_query_webgl2'

const createContext = () => document.createElement('canvas').getContext('webgl2')

test('the button gives both times of every picture, and says how they were taken', PATIENCE, async () => {
  await page.viewport(900, 560)
  const host = document.body.appendChild(Object.assign(document.createElement('div'), { className: 'story' }))
  const root = createRoot(host)
  onTestFinished(() => root.unmount())
  root.render(<FrameCost font={FONTS.raleway} />)
  await page.getByRole('button', { name: 'Measure on this GPU' }).click()
  await expect
    .poll(() => host.querySelector('[role=alert], [aria-busy=false] [role=status]:not(:empty)'), PATIENCE)
    .not.toBeNull()

  expect(host.querySelector('[role=alert]')?.textContent).toBeUndefined()
  const method = createContext().getExtension(TIMER_QUERIES) ? 'GPU timer queries' : 'until pixels can be read'
  expect(host.querySelector('[role=status]').textContent).toContain(method)
  const rows = Array.from(host.querySelectorAll('tbody tr'), (row) =>
    Array.from(row.querySelectorAll('td'), (cell) => parseFloat(cell.textContent.replace(',', ''))),
  )
  expect(rows).toHaveLength(4)
  for (const [ours, drei, share] of rows) {
    expect(Math.min(ours, drei)).toBeGreaterThan(0)
    // Each of the three is rounded.
    expect(Math.abs(share - ours / drei)).toBeLessThan(0.005 + share * 0.011)
  }
})

test('with no timer queries, the draw is timed between two reads of a pixel', async () => {
  const steps = []
  const gl = Object.assign(createContext(), { getExtension: () => null, readPixels: () => steps.push('read') })
  const timer = createFrameTimer(gl)
  await timer.time(() => steps.push('draw'))
  expect(timer.method).toBe('readPixels')
  expect(steps).toEqual(['read', 'draw', 'read'])
})

test('a query that a disjoint event has spoilt is taken again, and nanoseconds become milliseconds', async () => {
  const results = [9e9, 2.5e6]
  const isDisjoint = [true, false]
  const gl = Object.assign(createContext(), {
    getExtension: () => ({}),
    beginQuery() {},
    endQuery() {},
    getQueryParameter: (_, name) => name === gl.QUERY_RESULT_AVAILABLE || results.shift(),
    getParameter: () => isDisjoint.shift(),
  })
  expect(await createFrameTimer(gl).time(() => {})).toBe(2.5)
})

test('draw calls are repeated only within the call', () => {
  const gl = createContext()
  const draws = vi.spyOn(WebGL2RenderingContext.prototype, 'drawArrays').mockImplementation(() => {})
  onTestFinished(() => draws.mockRestore())
  repeatDraws(gl, 3, () => gl.drawArrays(gl.TRIANGLES, 0, 6))
  gl.drawArrays(gl.POINTS, 0, 1)
  expect(draws.mock.calls.map(([mode]) => mode)).toEqual([gl.TRIANGLES, gl.TRIANGLES, gl.TRIANGLES, gl.POINTS])
})
