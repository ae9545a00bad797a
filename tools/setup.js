// Brings a checkout up to date with nothing but Node and npm. `--chromium` also makes sure of a browser.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { ensureChromium } from './chromium.js'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

const STAMP = 'node_modules/.letterfield-installed'
const GENERATORS = 'packages/atlas/scripts'
const { engines, packageManager } = JSON.parse(readFileSync('package.json', 'utf8'))

/** On an older Node the install fails halfway, with errors that do not say why. */
function checkNode() {
  const oldest = engines.node.replace('>=', '')
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) >= 0) return
  throw new Error(`letterfield needs Node ${oldest} or later, and this is ${process.versions.node}. Upgrade Node.`)
}

/** Changes with the packages, and with the scripts that an install runs to generate sources from them. */
function fingerprint() {
  const files = ['pnpm-lock.yaml', ...readdirSync(GENERATORS).map((name) => `${GENERATORS}/${name}`)]
  return files.reduce((hash, file) => hash.update(readFileSync(file)), createHash('sha256')).digest('hex')
}

function install() {
  const wanted = fingerprint()
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === wanted) return
  const command = `npx --yes ${packageManager} install --frozen-lockfile --config.confirmModulesPurge=false`
  if (spawnSync(command, { shell: true, stdio: 'inherit' }).status !== 0) throw new Error(`Failed: ${command}`)
  writeFileSync(STAMP, wanted)
}

try {
  checkNode()
  install()
  if (process.argv.includes('--chromium')) await ensureChromium()
} catch (error) {
  console.error(error.message)
  process.exit(1)
}
