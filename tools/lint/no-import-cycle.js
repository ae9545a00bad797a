import { dirname, relative } from 'node:path'
import { ImportGraph } from './import-graph.js'

/**
 * An ESLint rule against circles of imports. Unlike eslint-plugin-import's `no-cycle`, it counts type-only imports.
 * @param {string} tsconfig The absolute path of the tsconfig.json whose `paths` it follows.
 * @returns {import('eslint').Rule.RuleModule}
 */
export function noImportCycle(tsconfig) {
  const graph = new ImportGraph(tsconfig)
  const nameOf = (file) => relative(dirname(tsconfig), file).replaceAll('\\', '/')
  return {
    meta: {
      type: 'problem',
      schema: [],
      messages: { cycle: 'Circle of imports: {{files}}. Move what they share into a file of its own.' },
    },
    create: (context) => ({
      Program() {
        const { filename, sourceCode } = context
        for (const { target, start, end } of graph.importsIn(filename, sourceCode.text)) {
          const wayBack = graph.findPath(target, filename)
          if (!wayBack) continue
          context.report({
            loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
            messageId: 'cycle',
            data: { files: [filename, ...wayBack].map(nameOf).join(' → ') },
          })
        }
      },
    }),
  }
}
