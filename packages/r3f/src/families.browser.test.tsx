import '@fontsource-variable/inter/index.css'
import '@fontsource/lato/400.css'
import '@fontsource/lato/700-italic.css'
import { mountCanvas } from '@letterfield/testing/canvas'
import { FONTS } from '@letterfield/testing/fonts'
import { inkOf } from '@letterfield/testing/picture'
import { clearFont, createFontFamily, loadFont, measureText } from '@letterfield/three'
import { useProgress } from '@react-three/drei'
import { act, createRef, StrictMode, Suspense } from 'react'
import { afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest'
import { Span } from './span.ts'
import { TextBatch } from './text-batch.tsx'
import { Text } from './text.tsx'
import { useFont } from './use-font.ts'

const realFetch = fetch
const ref = createRef()
const fellBack = vi.fn(() => null)
const Fallback = () => fellBack()
let canvas, requests, gate, logged

const mount = (children) =>
  canvas.render(
    <StrictMode>
      <Suspense fallback={<Fallback />}>{children}</Suspense>
    </StrictMode>,
  )
const show = (children, props) =>
  mount(
    <Text ref={ref} fontSize={30} {...props}>
      {children}
    </Text>,
  )

/** Holds back the fonts that are asked for from now on, and returns what lets them come. */
function holdFonts() {
  let release
  gate = new Promise((resolve) => (release = resolve))
  return release
}

beforeAll(async () => void (canvas = await mountCanvas('WebGLRenderer', 300, 80)))
beforeEach(() => {
  ;[requests, gate] = [[], undefined]
  logged = vi.spyOn(console, 'error')
  vi.stubGlobal('fetch', async (url) => {
    const name = /([\w-]+)\.woff2/.exec(url)?.[1]
    if (name) requests.push(name)
    if (name) await gate
    return realFetch(url)
  })
})
afterEach(async () => {
  await canvas.render(null)
  expect(logged).not.toHaveBeenCalled()
  clearFont()
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

test('a new text suspends until it has all its subsets', async () => {
  const widths = []
  await mount(
    <Text ref={(text) => void widths.push(text?.textRenderInfo.width)} fontFamily="Inter Variable" text="Hi мир" />,
  )
  await canvas.until(() => widths.length > 0)
  expect(requests.sort()).toEqual(['inter-cyrillic-wght-normal', 'inter-latin-wght-normal'])
  expect(widths[0]).toBe(measureText('Hi мир', { fontFamily: 'Inter Variable' }).width)
})

test.each([
  ['another subset', 'Inter Variable', 'Hi мир', 'inter-cyrillic-wght-normal'],
  [
    'another face',
    'Lato',
    [
      'Hi ',
      <Span key="span" fontWeight="bold" fontStyle="italic">
        all
      </Span>,
    ],
    'lato-latin-700-italic',
  ],
])('later text that needs %s neither suspends nor blanks, and onSync waits', async (_, fontFamily, children, file) => {
  const onSync = vi.fn()
  await show('Hi', { fontFamily, onSync })
  await canvas.until(() => onSync.mock.calls.length > 0)
  const ink = inkOf(canvas.frame())
  const release = holdFonts()
  requests = []
  onSync.mockClear()
  fellBack.mockClear()

  await show(children, { fontFamily, onSync })
  expect(inkOf(canvas.frame())).toBeGreaterThan(ink * 0.95)
  await canvas.until(() => requests.length > 0)
  await show(children, { fontFamily, onSync, color: 'red' })
  expect(onSync).not.toHaveBeenCalled()
  release()
  await canvas.until(() => onSync.mock.calls.length > 0)
  expect(requests).toEqual([file])
  expect(ref.current.textRenderInfo.missing).toEqual([])
  expect(inkOf(canvas.frame())).toBeGreaterThan(ink * 1.5)
  expect(fellBack).not.toHaveBeenCalled()
})

test('a family may be made on each render, and serves a batch', async () => {
  function Labels() {
    const font = createFontFamily([{ src: FONTS.raleway }, { src: FONTS.ralewayBlack, weight: 900 }])
    return (
      <TextBatch>
        <Text ref={ref} font={font} fontWeight="bold" fontSize={30} text="Hello" />
      </TextBatch>
    )
  }
  await mount(<Labels />)
  await canvas.until(() => inkOf(canvas.frame()) > 0)
  const { width } = measureText('Hello', { font: await loadFont(FONTS.ralewayBlack), fontSize: 30 })
  expect(ref.current.textRenderInfo.width).toBe(width)
})

test('useFont suspends until a family can measure its characters', async () => {
  let width
  function Measured() {
    const font = useFont({ fontFamily: 'Inter Variable' }, { characters: 'αβ' })
    width = measureText('αβ', { font }).width
    return <Text ref={ref} font={font} text="αβ" />
  }
  await mount(<Measured />)
  await canvas.until(() => width && ref.current)
  expect(requests).toEqual(['inter-greek-wght-normal'])
  expect(ref.current.textRenderInfo).toMatchObject({ width, missing: [] })
})

test("drei's useProgress sees a font load", async () => {
  let progress
  function Progress() {
    progress = useProgress()
    return null
  }
  const release = holdFonts()
  await canvas.render(<Progress />)
  await canvas.render(
    <>
      <Progress />
      <Suspense>
        <Text fontFamily="Lato" text="Hi" />
      </Suspense>
    </>,
  )
  await canvas.until(() => progress.active)
  expect(progress.item).toContain('lato-latin-400-normal.woff2')
  await act(async () => release())
  await canvas.until(() => !progress.active)
  expect(progress).toMatchObject({ progress: 100, errors: [] })
})
