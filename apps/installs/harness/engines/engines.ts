import { join } from 'node:path'
import { ensureChromium, llvmpipeFlags } from '../../../../tools/chromium.js'
import { run } from '../run.ts'
import { type Preferences, writeFirefoxProfile } from './firefox-profile.ts'

/** A browser, and how to start it. */
export interface Engine {
  readonly name: string
  /** What it needs of Debian. */
  readonly packages: readonly string[]
  /** Whether it has WebGL2 only in a window. */
  readonly needsDisplay: boolean
  /** Matches its own user agent, and not those of the others. */
  readonly userAgent: RegExp
  /** The command, less the page's URL. `home` is an empty folder, and `proxy` refuses all that it is asked for. */
  command(home: string, proxy: URL): Promise<string[]>
}

const MESA = ['libgl1-mesa-dri', 'libegl-mesa0', 'libegl1', 'libgles2', 'libglx-mesa0']
const SYSTEM_FONTS = ['fonts-dejavu-core', 'fonts-noto-cjk', 'fonts-noto-color-emoji']

/** On Mesa's llvmpipe, whose `mediump` has 16 bits. SwiftShader, which the other tests use, gives it 32. */
export const chromium: Engine = {
  name: 'chromium',
  packages: [...MESA, ...SYSTEM_FONTS],
  needsDisplay: false,
  userAgent: /Chrome\/\d+/,
  command: async (home, proxy) => [
    await ensureChromium(),
    ...llvmpipeFlags,
    '--headless',
    ...[`--user-data-dir=${join(home, 'profile')}`, `--proxy-server=${proxy.host}`],
    // As root it does not start otherwise.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ],
}

export const webkit: Engine = {
  name: 'webkit',
  packages: ['webkit2gtk-driver', 'xvfb', ...MESA, ...SYSTEM_FONTS],
  needsDisplay: true,
  userAgent: /\(KHTML, like Gecko\) Version\/[\d.]+ Safari\//,
  async command(home, proxy) {
    // Its folder is named after the processor and the release.
    const [program] = /\/.*\/MiniBrowser$/m.exec(await run(home, 'dpkg-query', '--search', '/*/MiniBrowser')) ?? []
    if (!program) throw new Error('WebKitGTK is installed without its MiniBrowser.')
    // This port has WebGL in workers, but turned off.
    const features = '--features=+AllowWebGLInWorkers'
    return [program, features, `--proxy=${proxy.origin}`, `--ignore-host=${proxy.hostname}`]
  },
}

/** Firefox with some settings changed. */
export function firefoxWith(name: string, preferences: Preferences): Engine {
  return {
    name,
    packages: ['firefox-esr', 'xvfb', ...MESA, ...SYSTEM_FONTS],
    needsDisplay: true,
    userAgent: /Gecko\/\d+ Firefox\/\d+/,
    command: async (home, proxy) => [
      'firefox-esr',
      '--no-remote',
      '--profile',
      writeFirefoxProfile(home, proxy, preferences),
    ],
  }
}

export const firefox = firefoxWith('firefox', {})

/** The engine that `ENGINE` names, or all of them. */
export function chosenEngines(): Engine[] {
  const all = [chromium, firefox, webkit]
  const chosen = all.filter(({ name }) => name === (process.env.ENGINE || name))
  if (chosen.length > 0) return chosen
  throw new Error(`ENGINE is "${process.env.ENGINE}", but must be one of ${all.map(({ name }) => name).join(', ')}.`)
}
