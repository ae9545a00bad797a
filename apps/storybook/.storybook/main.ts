import { mkdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { StorybookConfig } from '@storybook/react-vite'
import react from '@vitejs/plugin-react'
import { createServer, mergeConfig, type UserConfig } from 'vite'
import { resolveToSource } from '../../../tools/aliases.ts'
import { exampleSource } from './example-source.ts'

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

for (const folder of ['fonts', 'data']) mkdirSync(path(`../generated/${folder}`), { recursive: true })
// Vitest reads this file for any of its projects, so it bakes in the stories' own global set-up instead.
if (!process.env.VITEST) {
  const server = { middlewareMode: true, ws: false, watch: null } as const
  const source = await createServer({
    configFile: false,
    resolve: resolveToSource,
    server,
    optimizeDeps: { noDiscovery: true },
    cacheDir: path('../node_modules/.cache/baking'),
  })
  await (await source.ssrLoadModule(path('../bake-fonts.ts'))).default()
  await source.close()
}

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../../../stories/*.stories.tsx'],
  addons: ['@storybook/addon-docs'],
  staticDirs: [
    { from: '../generated/fonts', to: '/fonts' },
    { from: '../generated/data', to: '/data' },
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: {
    backgrounds: false,
    measure: false,
    outline: false,
    viewport: false,
    actions: false,
    interactions: false,
    sidebarOnboardingChecklist: false,
  },
  typescript: { reactDocgen: false },
  viteFinal: (base) =>
    mergeConfig(base, {
      plugins: [exampleSource(), react()],
      resolve: resolveToSource,
      server: { fs: { allow: [path('../../..')] } },
      build: { chunkSizeWarningLimit: 4000 },
    } satisfies UserConfig),
}

export default config
