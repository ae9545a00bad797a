import { browserFont, FONTS } from '@letterfield/testing/fonts'
import { errorOverInk, paintFinely } from '@letterfield/testing/picture'
import { Stage } from '@letterfield/testing/stage'
import { textAt } from '@letterfield/testing/text'
import { unzipSync } from 'fflate'
import { loadFont, parseBMFont } from 'letterfield'
import { createRoot } from 'react-dom/client'
import { beforeEach, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { FontLab } from './font-lab.tsx'

const PATIENCE = { timeout: 30_000 }
const heading = page.getByRole('heading', { level: 1 })

beforeEach(async () => {
  await page.viewport(900, 560)
  const host = document.body.appendChild(Object.assign(document.createElement('div'), { className: 'story' }))
  const root = createRoot(host)
  root.render(<FontLab font={FONTS.interVariable} />)
  await expect.element(heading, PATIENCE).toHaveTextContent('Inter')
  return () => {
    root.unmount()
    host.remove()
    vi.restoreAllMocks()
  }
})

const fileAt = async (url, name) => new File([await (await fetch(url)).blob()], name)
const baked = () => expect.element(page.getByRole('main'), PATIENCE).toHaveAttribute('aria-busy', 'false')

function drop(...files) {
  const dataTransfer = new DataTransfer()
  for (const file of files) dataTransfer.items.add(file)
  document.querySelector('.lab').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }))
}

async function press(locator, keys) {
  locator.element().focus()
  await userEvent.keyboard(keys)
}

/** The files in the archive that the download button hands to the browser. */
async function download() {
  const click = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {})
  await press(page.getByRole('button', { name: 'Download atlas' }), '{Enter}')
  const link = await vi.waitUntil(() => click.mock.contexts[0], PATIENCE)
  return unzipSync(new Uint8Array(await (await fetch(link.href)).arrayBuffer()))
}

test('a dropped font is baked as the keyboard sets it, and its download draws as Chromium draws the font', async () => {
  const file = await fileAt(FONTS.ralewayBlack, 'Black.ttf')
  const requests = vi.spyOn(window, 'fetch')
  drop(file)
  await expect.element(heading, PATIENCE).toHaveTextContent('Raleway')
  await press(page.getByRole('radio', { name: 'msdf', exact: true }), '{ArrowRight}')
  await press(page.getByRole('slider', { name: 'Range' }), '{ArrowRight}{ArrowRight}')
  await baked()
  expect(requests.mock.calls.filter(([url]) => !/\.wasm/.test(url))).toEqual([])
  await expect
    .element(page.getByLabelText('command'))
    .toHaveTextContent('bake Black.ttf --field-type mtsdf --font-size 42 --distance-range 6')

  const files = await download()
  expect(Object.keys(files)).toEqual(['Black-mtsdf.json', 'Black-mtsdf.png'])
  expect(parseBMFont(files['Black-mtsdf.json']).distanceField).toEqual({ fieldType: 'mtsdf', distanceRange: 6 })

  const font = await loadFont(files['Black-mtsdf.json'], { pages: files['Black-mtsdf.png'] })
  const family = await browserFont(FONTS.ralewayBlack)
  const expected = paintFinely(400, 150, (context) => {
    context.font = `120px ${family}`
    context.fillText('Waltz', 10, 120)
  })
  const stage = await Stage.open('WebGLRenderer', 400, 150)
  const drawn = stage.show(await textAt(10, 120, { text: 'Waltz', font, fontSize: 120 }))
  expect(errorOverInk(drawn, expected, 'alpha')).toBeLessThan(0.03)
  stage.renderer.dispose()
})

test('a bad file shows its error and keeps the font', async () => {
  const whole = await fileAt(FONTS.raleway, 'Cut.ttf')
  for (const [file, message] of [
    [new File([whole.slice(0, 5000)], 'Cut.ttf'), /Cut\.ttf/],
    [new File(['<!doctype html><html></html>'], 'page.fnt'), /page\.fnt.*HTML/],
    [new File([], 'alone.png'), /alone\.png is an image/],
  ]) {
    drop(file)
    await expect.element(page.getByRole('alert'), PATIENCE).toHaveTextContent(message)
    await expect.element(heading).toHaveTextContent('Inter')
  }
  expect(Object.keys(await download())[0]).toMatch(/^inter/)
})

test('a BMFont opens with its pages, and says which page it lacks', async () => {
  const [descriptor, image] = Object.entries(await download()).map(([name, bytes]) => new File([bytes], name))
  drop(descriptor)
  await expect.element(page.getByRole('alert'), PATIENCE).toHaveTextContent(`needs its page ${image.name}`)
  drop(image, descriptor)
  await expect.element(page.getByText('BMFont', { exact: true }), PATIENCE).toBeVisible()
  await expect.element(page.getByRole('alert')).not.toBeInTheDocument()
})

test('it tells what the charset lacks from what the font lacks', async () => {
  await page.getByRole('textbox').fill('aéж')
  await expect.element(page.getByRole('status')).toHaveTextContent('Not in the charset: éNot in the font: ж')
})

test('a comparison of text that the font lacks says why it is empty', async () => {
  await page.getByRole('textbox').fill('жж')
  await press(page.getByRole('radio', { name: 'Specimen' }), '{ArrowLeft}')
  await expect.element(page.getByRole('alert'), PATIENCE).toHaveTextContent('has no glyph to draw')
})

test("under one tilt, MSDF is nearer to the browser's text than a bitmap is", async () => {
  await page.getByRole('textbox').fill('Wk')
  await press(page.getByRole('radio', { name: 'Specimen' }), '{ArrowLeft}')
  await press(page.getByRole('slider', { name: 'Tilt' }), '{PageUp}{PageUp}{PageUp}{PageUp}')
  await press(page.getByRole('checkbox', { name: /Difference/ }), ' ')
  await vi.waitFor(() => {
    const shares = [...document.querySelectorAll('.lab-compare li')].map((row) => /[\d.]+/.exec(row.textContent))
    const [bitmap, , msdf] = shares.map(Number)
    expect(msdf).toBeLessThan(5)
    expect(bitmap).toBeGreaterThan(2 * msdf)
  }, PATIENCE)
})
