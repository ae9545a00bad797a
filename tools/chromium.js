import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']

/** Flags that keep Chromium off the network. */
export const offlineFlags = [
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]

/** Those, and the flags that give it WebGL2 and WebGPU without a GPU. */
export const chromiumFlags = [
  ...offlineFlags,
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--enable-unsafe-webgpu',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
]

/** The same, with WebGL2 from Mesa. Its llvmpipe has a `mediump` of 16 bits, where SwiftShader's has 32. */
export const llvmpipeFlags = [...offlineFlags, '--use-angle=gl-egl', '--ignore-gpu-blocklist']

/**
 * Looks in `CHROMIUM_PATH`, on `PATH`, then among Playwright's downloads.
 * @returns {Promise<string | undefined>}
 */
export async function findChromium() {
  const setting = process.env.CHROMIUM_PATH
  if (setting) {
    if (existsSync(setting)) return setting
    throw new Error(`CHROMIUM_PATH names ${setting}, which does not exist. Correct it or unset it.`)
  }
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = COMMANDS.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
  if (onPath) return onPath
  const { chromium } = await import('playwright')
  return [chromium.executablePath()].find(existsSync)
}

/**
 * Finds Chromium or installs it, with apt as root and otherwise with Playwright.
 * @returns {Promise<string>}
 */
export async function ensureChromium() {
  const installers = ['npx --no playwright install chromium']
  if (process.getuid?.() === 0) installers.unshift('apt-get update && apt-get install -y chromium')
  let path = await findChromium()
  for (const command of installers) {
    if (path) break
    console.log(`Chromium was not found. Trying: ${command}`)
    spawnSync(command, { shell: true, stdio: 'inherit' })
    path = await findChromium()
  }
  if (path) return path
  throw new Error(
    'The browser tests need Chromium. Run `npx playwright install --with-deps chromium`, or set CHROMIUM_PATH.',
  )
}
