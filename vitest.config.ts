import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'
import { resolveToSource } from './tools/aliases.ts'
import { chromiumFlags, findChromium } from './tools/chromium.js'

const executablePath = await findChromium()

const inChromium = () => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  api: { host: '127.0.0.1' },
  provider: playwright({ launchOptions: { executablePath, args: chromiumFlags } }),
  instances: [{ browser: 'chromium' as const }],
})

export default defineConfig({
  resolve: resolveToSource,
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['{packages,apps,tools}/**/*.test.{ts,tsx}'],
          exclude: ['**/*.browser.test.*', '**/node_modules/**'],
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['packages/**/*.browser.test.{ts,tsx}'],
          exclude: ['**/node_modules/**'],
          browser: inChromium(),
        },
      },
    ],
  },
})
