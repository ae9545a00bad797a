import { readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { ROOT } from './run.ts'

/** The package's package.json. */
export const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))

/** What a user can import, such as `letterfield/core`. */
export const ENTRY_POINTS = readdirSync(join(ROOT, 'entries'), { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts') && !file.startsWith('bin'))
  .map((file) => `letterfield/${file.replaceAll(sep, '/')}`.replace(/(\/index)?\.ts$/, ''))
  .sort()

/** A module that imports them all. */
export const EVERY_ENTRY = ENTRY_POINTS.map((name, i) => `export * as entry${i} from '${name}'\n`).join('')
