import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { ROOT, run } from './run.ts'

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder outside the checkout, which is removed after the run. */
    scratch: string
    tarball: string
  }
}

/** Builds and packs the package, as `npm publish` would. */
export default async function pack({ provide }: TestProject): Promise<() => void> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'letterfield-installs-')))
  const remove = (): void => rmSync(scratch, { recursive: true, force: true })
  // An interrupted run has no teardown.
  process.once('exit', remove)
  await run(ROOT, 'npm', 'pack', '--pack-destination', scratch)
  provide('scratch', scratch)
  provide('tarball', join(scratch, readdirSync(scratch)[0]))
  return remove
}
