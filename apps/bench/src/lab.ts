import { type Browser, chromium } from 'playwright'
import { chromiumFlags, ensureChromium, llvmpipeFlags } from '../../../tools/chromium.js'
import { buildLibrary, buildPage, SITE } from './build.ts'
import { Server } from './server.ts'
import { type Side, Tab } from './tab.ts'

/** No name resolves, which keeps every process of the browser on loopback. */
const OFFLINE = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'

export const RASTERISERS = ['SwiftShader', 'llvmpipe'] as const
type Rasteriser = (typeof RASTERISERS)[number]

/** The name of what draws WebGL in a browser. */
async function rendererOf(browser: Browser): Promise<string> {
  const page = await browser.newPage()
  const renderer = await page.evaluate(() => {
    const gl = document.createElement('canvas').getContext('webgl2')
    return String(gl?.getParameter(gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? 0))
  })
  await page.close()
  return renderer
}

/** The builds, the server and the browser that rows measure with. */
export class Lab {
  readonly server = new Server(SITE)
  /** Differs on each run of the command. */
  #seed = Date.now() % 1e9
  #origin = ''
  #browser: Browser | undefined
  readonly #built = new Set<string>()

  /** With `profiling`, pages are not minified and rows print where letterfield's time goes. */
  constructor(readonly profiling: boolean) {}

  async start(): Promise<void> {
    await buildLibrary()
    this.#origin = await this.server.listen()
  }

  nextSeed(): number {
    return this.#seed++
  }

  /** Builds a page, and returns its address. */
  async url(page: string): Promise<string> {
    if (!this.#built.has(page)) await buildPage(page, !this.profiling)
    this.#built.add(page)
    return `${this.#origin}/${page}/index.html`
  }

  /** A browser that nothing has run in. The caller closes it. */
  async launch(rasteriser: Rasteriser = 'SwiftShader'): Promise<Browser> {
    const flags = rasteriser === 'llvmpipe' ? llvmpipeFlags : chromiumFlags
    return chromium.launch({ executablePath: await ensureChromium(), args: [...flags, OFFLINE] })
  }

  /** Has the row's next tabs draw with a rasteriser. It fails if the browser gets another. */
  async use(rasteriser: Rasteriser): Promise<void> {
    await this.reset()
    this.#browser = await this.launch(rasteriser)
    const renderer = await rendererOf(this.#browser)
    if (renderer.includes(rasteriser)) return
    const cure =
      'For llvmpipe, install Mesa (libgl1-mesa-dri, libegl-mesa0), and set LIBGL_ALWAYS_SOFTWARE=1 beside a GPU.'
    throw new Error(`Chromium draws with ${renderer}, not ${rasteriser}. ${cure}`)
  }

  async open(side: Side): Promise<Tab> {
    const url = await this.url(side.page)
    const context = await (this.#browser ??= await this.launch()).newContext()
    const page = await context.newPage()
    await page.goto(url)
    return new Tab(side, page, await context.newCDPSession(page)).open()
  }

  /** Closes the browser, so that one row leaves nothing to the next. */
  async reset(): Promise<void> {
    await this.#browser?.close()
    this.#browser = undefined
    this.server.sent = []
  }

  /** The browser's version, and what draws WebGL in it. */
  async describe(): Promise<string> {
    const browser = await this.launch()
    const renderer = await rendererOf(browser)
    await browser.close()
    return `Chromium ${browser.version()} with ${renderer.includes('SwiftShader') ? 'SwiftShader and no GPU' : renderer}`
  }
}
