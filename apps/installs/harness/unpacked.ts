import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { join, relative } from 'node:path'
import { afterAll, inject } from 'vitest'
import { ROOT, run } from './run.ts'

/** The packed letterfield as an app's dependency. */
export interface Unpacked {
  /** The app's folder. It is inside the checkout, whose three and React it finds. */
  readonly app: string
  readonly folder: string
  /** The package's files, relative to `folder`. */
  readonly files: string[]
}

/** Unpacks the tarball for a file's tests, with no install. */
export async function unpack(): Promise<Unpacked> {
  const parent = join(ROOT, 'apps/installs/generated')
  mkdirSync(parent, { recursive: true })
  const app = mkdtempSync(join(parent, 'app-'))
  afterAll(() => rmSync(app, { recursive: true }))
  const folder = join(app, 'node_modules/letterfield')
  mkdirSync(folder, { recursive: true })
  await run(folder, 'tar', '-xzf', inject('tarball'), '--strip-components', '1')
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
  return { app, folder, files: files.sort() }
}
