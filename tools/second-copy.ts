import { fileURLToPath } from 'node:url'
import { normalizePath, type Plugin } from 'vite'

const root = normalizePath(fileURLToPath(new URL('../', import.meta.url)))
const ENTRY = `${root}tools/testing/second-copy.ts`
const QUERY = '?copy'

function isLibraryModule(id: string): boolean {
  const path = id.startsWith(root) ? id.slice(root.length) : ''
  return /^(packages|entries)\/.*\.[jt]sx?$/.test(path) && !path.includes('/node_modules/')
}

/**
 * Gives `@letterfield/testing/second-copy` its own instance of each of the library's modules, as when an app installs
 * two versions. A browser tells modules apart by their URLs, so a query is enough. Dependencies such as three stay shared.
 */
export function secondCopy(): Plugin {
  return {
    name: 'letterfield:second-copy',
    enforce: 'pre',
    async resolveId(source, importer, options) {
      if (importer !== ENTRY && !importer?.endsWith(QUERY)) return null
      const resolved = await this.resolve(source, importer, options)
      return resolved && isLibraryModule(resolved.id) ? { ...resolved, id: resolved.id + QUERY } : resolved
    },
  }
}
