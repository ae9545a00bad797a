import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { delimiter } from 'node:path'
import { fileURLToPath } from 'node:url'
import { stripVTControlCharacters } from 'node:util'

/** The checkout. */
export const ROOT = fileURLToPath(new URL('../../../', import.meta.url))

/** What npm, pnpm's shims and vitest set, and would let a project find the checkout's packages or build for tests. */
const INHERITED =
  /^(NODE_(ENV|PATH)|VITEST.*|TEST|MODE|DEV|PROD|SSR|BASE_URL|INIT_CWD|npm_(?!config_(registry|cache)).*)$/

const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(delimiter),
  NEXT_TELEMETRY_DISABLED: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
}

/** A command that is running, and all that it has printed. */
export interface Running {
  readonly child: ChildProcess
  output: string
}

export function start(cwd: string, [command, ...args]: string[]): Running {
  const running = { child: spawn(command, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] }), output: '' }
  for (const stream of [running.child.stdout, running.child.stderr]) {
    stream.on('data', (data) => (running.output += stripVTControlCharacters(String(data))))
  }
  return running
}

/** Runs a command as a user's shell would, and returns what it printed. */
export async function run(cwd: string, ...command: string[]): Promise<string> {
  const running = start(cwd, command)
  const [code] = await once(running.child, 'close')
  if (code !== 0) throw new Error(`${command.join(' ')} failed in ${cwd}:\n${running.output}`)
  return running.output
}
