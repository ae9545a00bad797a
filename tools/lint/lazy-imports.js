import { basename } from 'node:path'

/**
 * An ESLint rule that keeps `import()` in files named lazy.ts, so that those list all the lazy chunks.
 * @type {import('eslint').Rule.RuleModule}
 */
export const lazyImports = {
  meta: {
    type: 'suggestion',
    schema: [],
    messages: { misplaced: 'Move this import() into a lazy.ts, with a comment that says what it loads and when.' },
  },
  create: (context) => ({
    ImportExpression(node) {
      if (basename(context.filename) !== 'lazy.ts') context.report({ node, messageId: 'misplaced' })
    },
  }),
}
