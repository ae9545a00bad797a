import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { afterEach, beforeEach } from 'vitest'

type Program = (args: string[], terminal: { stdout: PassThrough; stderr: PassThrough }) => Promise<number>

/** Runs a program in this process. A string of arguments is split at its spaces. */
export async function runCommand(
  program: Program,
  args: string | string[],
  { isTTY = false } = {},
): Promise<{ code: number; stdout: string; stderr: string }> {
  const terminal = { stdout: new PassThrough(), stderr: Object.assign(new PassThrough(), { isTTY, columns: 80 }) }
  const [stdout, stderr] = [text(terminal.stdout), text(terminal.stderr)]
  const code = await program(typeof args === 'string' ? args.split(' ') : args, terminal)
  terminal.stdout.end()
  terminal.stderr.end()
  return { code, stdout: await stdout, stderr: await stderr }
}

/** Gives each test of a file an empty working directory. */
export function useEmptyFolder(): void {
  const home = process.cwd()
  let folder: string
  beforeEach(() => process.chdir((folder = mkdtempSync(join(tmpdir(), 'letterfield-')))))
  afterEach(() => {
    process.chdir(home)
    rmSync(folder, { recursive: true })
  })
}
