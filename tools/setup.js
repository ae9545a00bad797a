// Brings a checkout up to date with nothing but Node and npm. `--chromium` also makes sure of a browser.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { ensureChromium } from './chromium.js'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

const STAMP = 'node_modules/.letterfield-installed'

function install() {
  const wanted = createHash('sha256').update(readFileSync('pnpm-lock.yaml')).digest('hex')
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === wanted) return
  const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'))
  const command = `npx --yes ${packageManager} install --frozen-lockfile --config.confirmModulesPurge=false`
  if (spawnSync(command, { shell: true, stdio: 'inherit' }).status !== 0) throw new Error(`Failed: ${command}`)
  writeFileSync(STAMP, wanted)
}

try {
  install()
  if (process.argv.includes('--chromium')) await ensureChromium()
} catch (error) {
  console.error(error.message)
  process.exit(1)
}
