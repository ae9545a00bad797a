import { readFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { decode } from 'fast-png'
import { chromium, type ConsoleMessage, type Page } from 'playwright'
import { afterAll, expect, onTestFinished } from 'vitest'
import { chromiumFlags, ensureChromium } from '../../../tools/chromium.js'
import { LINE_WIDTH, SAMPLE } from '../fixtures/common/sample.ts'
import { expectAsDOM } from './families.ts'
import { FONT_FILES, type FontName } from './fonts.ts'
import type { Project } from './project.ts'

/** The right text is off by its anti-aliasing, a few hundredths of its ink. No text, or another font, is off by half. */
const TOLERANCE = 0.15
const PATIENCE = 120_000
/** What React Three Fiber logs of an empty canvas: version 9 uses three's clock, and 10 prefers WebGPU. */
const FIBER_DEPRECATIONS = /THREE\.Clock|WebGlRenderer usage/

const browser = await chromium.launch({ executablePath: await ensureChromium(), args: chromiumFlags })
afterAll(() => browser.close())

/** A page of an app, with what it has done so far. */
export interface Visit {
  readonly page: Page
  /** Console errors, deprecations, uncaught errors, failed requests, and requests to other origins, which are blocked. */
  readonly problems: string[]
  /** The paths of the app's own files that it asked for. */
  readonly paths: string[]
}

function isProblem(message: ConsoleMessage): boolean {
  const text = message.text()
  return message.type() === 'error' || (/deprecat/i.test(text) && !FIBER_DEPRECATIONS.test(text))
}

async function newPage(): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: SAMPLE.width, height: SAMPLE.height } })
  page.setDefaultTimeout(PATIENCE)
  onTestFinished(() => page.close())
  return page
}

/** Opens an app with an empty cache. The query tells the fixture what to draw. */
export async function visit(url: string, query: Record<string, string>): Promise<Visit> {
  const page = await newPage()
  const [problems, paths]: string[][] = [[], []]
  page.on('console', (message) => isProblem(message) && problems.push(message.text()))
  page.on('pageerror', (error) => problems.push(`${error.name}: ${error.message}`))
  page.on('response', (reply) => reply.status() >= 400 && problems.push(`${reply.status()} from ${reply.url()}`))
  await page.route('**', (route) => {
    const target = new URL(route.request().url())
    const isOwn = target.origin === new URL(url).origin
    if (isOwn) paths.push(target.pathname)
    else problems.push(`A request for ${target}`)
    return isOwn ? route.continue() : route.abort()
  })
  await page.goto(`${url}?${new URLSearchParams(query)}`)
  return { page, problems, paths }
}

async function inkOf(page: Page): Promise<number[]> {
  const { data, channels } = decode(await page.screenshot())
  return Array.from({ length: data.length / channels }, (_, i) => data[i * channels + 1])
}

/** The sample as Chromium draws it. */
async function referenceInk(font: FontName): Promise<number[]> {
  const page = await newPage()
  const draw = async ({ file, text, width, height, fontSize, x, baseline }: typeof SAMPLE & { file: string }) => {
    document.fonts.add(await new FontFace('Reference', `url(data:;base64,${file})`).load())
    const canvas = document.body.appendChild(Object.assign(document.createElement('canvas'), { width, height }))
    document.body.style.cssText = 'margin: 0; background: black; overflow: hidden'
    const settings = { font: `${fontSize}px Reference`, fillStyle: 'white', textRendering: 'geometricPrecision' }
    Object.assign(canvas.getContext('2d') as CanvasRenderingContext2D, settings).fillText(text, x, baseline)
  }
  await page.evaluate(draw, { ...SAMPLE, file: readFileSync(FONT_FILES[font], 'base64') })
  return inkOf(page)
}

/** The lines that a project's letterfield gives a plotter for the sample, as Chromium draws them. */
async function strokeInk(project: Project): Promise<number[]> {
  const path = await project.evaluate(`
    import { strokeText } from 'letterfield/stroke'
    const { text, fontSize, x, baseline } = ${JSON.stringify(SAMPLE)}
    const polylines = strokeText(text, { size: fontSize, origin: [x, -baseline] })
    console.log(polylines.map((points) => 'M' + points.map(([x, y]) => [x, -y]).join('L')).join(''))
  `)
  const page = await newPage()
  await page.setContent(`<body style="margin: 0; background: black; overflow: hidden">
    <svg width="${SAMPLE.width}" height="${SAMPLE.height}" fill="none" stroke="white" stroke-width="${LINE_WIDTH}">
      <path stroke-linecap="round" stroke-linejoin="round" d="${path}" />
    </svg>`)
  return inkOf(page)
}

const references: Partial<Record<FontName, number[]>> = {}

async function expectInk(url: string, query: Record<string, string>, reference: number[]): Promise<Visit> {
  const total = reference.reduce((sum, value) => sum + value)
  const app = await visit(url, query)
  let error = Infinity
  for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await setTimeout(200)) {
    error = (await inkOf(app.page)).reduce((sum, value, i) => sum + Math.abs(value - reference[i]), 0) / total
    if (error < TOLERANCE || app.problems.length > 0) break
  }
  expect(app.problems).toEqual([])
  expect(error, `the error with ${JSON.stringify(query)}`).toBeLessThan(TOLERANCE)
  // WebGPURenderer falls back to WebGL with only a warning.
  const isWebGPU = await app.page.evaluate(() => document.querySelector('canvas')?.getContext('webgpu') != null)
  expect(isWebGPU).toBe(query.renderer === 'webgpu')
  await app.page.close()
  return app
}

/** Checks that an app shows the sample in a font, as Chromium would draw it, with no problem on the way. */
export async function expectText(url: string, font: FontName, query: Record<string, string> = {}): Promise<Visit> {
  references[font] ??= await referenceInk(font)
  return expectInk(url, { font, ...query }, references[font])
}

/** As `expectText`, for `<StrokeText>`. */
export async function expectStrokeText(url: string, project: Project, query: Record<string, string>): Promise<Visit> {
  return expectInk(url, { element: 'stroke', ...query }, await strokeInk(project))
}

/** Checks a page that compares its families with the DOM, and publishes the outcome. */
export async function expectFamilies(url: string, where: string): Promise<void> {
  const { page, problems } = await visit(url, {})
  const output = page.locator('output')
  await expect.poll(async () => problems.length + (await output.count()), { timeout: PATIENCE }).toBeGreaterThan(0)
  expect(problems).toEqual([])
  expectAsDOM(JSON.parse(await output.innerText()), where)
}

/**
 * Checks that no file of a font waits for another. The app is opened once to learn what it loads, and again with only
 * the files that its `html` names being answered.
 */
export async function expectRequestsTogether(url: string, font: FontName, html: string): Promise<void> {
  const isNamed = (path: string): boolean => path === '/favicon.ico' || html.includes(path)
  const needed = (await expectText(url, font)).paths.filter((path) => !isNamed(path))
  expect(needed).toContainEqual(expect.stringMatching(/\.wasm$/))

  const page = await newPage()
  const held: string[] = []
  await page.route(
    ({ pathname }) => !isNamed(pathname),
    (route) => void held.push(new URL(route.request().url()).pathname),
  )
  await page.goto(`${url}?font=${font}`, { waitUntil: 'commit' })
  await expect.poll(() => held.toSorted(), { timeout: PATIENCE }).toEqual(needed.toSorted())
}
