// Draws docs/images/hero.png from the introduction's poster, in the static build. Run it with `npm run hero`.
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright'
import { preview } from 'vite'
import { chromiumFlags, ensureChromium } from '../../tools/chromium.js'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))

const server = await preview({
  configFile: false,
  base: '/letterfield/',
  build: { outDir: path('storybook-static') },
  preview: { host: '127.0.0.1', port: 0 },
})
const browser = await chromium.launch({ executablePath: await ensureChromium(), args: chromiumFlags })
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce' })
  await page.goto(`${server.resolvedUrls.local[0]}iframe.html?id=introduction--poster`)
  const canvas = page.locator('.stage[aria-busy=false] canvas')
  // Glyphs arrive over several frames, so wait until two pictures are the same.
  const options = { path: path('../../docs/images/hero.png'), style: '.stage-renderer { display: none }' }
  let [before, picture] = [Buffer.alloc(0), await canvas.screenshot(options)]
  while (!picture.equals(before)) {
    await page.waitForTimeout(1000)
    ;[before, picture] = [picture, await canvas.screenshot(options)]
  }
} finally {
  await browser.close()
  await server.close()
}
