import { readFileSync } from 'node:fs'
import { type ESTree, parseSync, type Plugin } from 'vite'

/** The code of a story, as a user would write it. */
export interface Example {
  /** The imports and declarations that `jsx` needs. */
  preamble: string
  /** What the story's `render` returns, in which `{...args}` stands for the controls. */
  jsx: string
}

/** Every name that a piece of syntax refers to, and a few that it only binds. */
function namesIn(node: unknown, names = new Set<string>()): Set<string> {
  if (!node || typeof node !== 'object') return names
  const { type, name, computed } = node as { type?: string; name?: string; computed?: boolean }
  if (name && (type === 'Identifier' || type === 'JSXIdentifier')) names.add(name)
  for (const [field, child] of Object.entries(node)) {
    const isLabel = type === 'JSXAttribute' ? field === 'name' : !computed && (field === 'key' || field === 'property')
    if (!isLabel) namesIn(child, names)
  }
  return names
}

function declaredBy(statement: ESTree.Node): string[] {
  if (statement.type === 'VariableDeclaration') return [...namesIn(statement.declarations.map(({ id }) => id))]
  return 'id' in statement ? [...namesIn(statement.id)] : []
}

function renderOf(story: ESTree.Node | null): ESTree.Node | undefined {
  if (story?.type === 'TSSatisfiesExpression') return renderOf(story.expression)
  if (story?.type !== 'ObjectExpression') return undefined
  for (const property of story.properties) {
    if (property.type !== 'Property' || !namesIn(property.key).has('render')) continue
    return property.value.type === 'ArrowFunctionExpression' ? property.value.body : property.value
  }
}

function exampleOf(render: ESTree.Node, statements: readonly ESTree.Node[], code: string): Example {
  const text = ({ start, end }: ESTree.Span): string => code.slice(start, end)
  const names = namesIn(render)
  const needed = new Set<ESTree.Node>()
  // A Set's iterator also visits the names that are added on the way.
  for (const name of names) {
    const statement = statements.find((each) => declaredBy(each).includes(name))
    if (statement) namesIn(statement, names)
    if (statement) needed.add(statement)
  }
  const imports = statements.flatMap((statement) => {
    if (statement.type !== 'ImportDeclaration') return []
    const used = statement.specifiers.filter(({ local }) => names.has(local.name))
    if (used.length === 0) return []
    if (used[0].type !== 'ImportSpecifier') return text(statement)
    const keyword = statement.importKind === 'type' ? 'import type' : 'import'
    return `${keyword} { ${used.map(text).join(', ')} } from ${text(statement.source)}`
  })
  // From the end of the statement before, so that a declaration keeps its comment.
  const declarations = statements.flatMap((statement, i) =>
    needed.has(statement) ? code.slice(statements[i - 1]?.end ?? 0, statement.end).trim() : [],
  )
  return { preamble: [imports.join('\n'), ...declarations].join('\n\n'), jsx: text(render) }
}

/** Gives each story that has a `render` the parameter `example`: its own code, with nothing of Storybook's in it. */
export function exampleSource(): Plugin {
  return {
    name: 'example-source',
    transform: {
      order: 'pre',
      filter: { id: /\.stories\.tsx$/ },
      handler(code, id) {
        const source = readFileSync(id, 'utf8')
        const { body } = parseSync(id, source).program
        const additions = body.flatMap((statement) => {
          const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : null
          if (declaration?.type !== 'VariableDeclaration') return []
          const render = renderOf(declaration.declarations[0].init)
          if (!render) return []
          const [story] = declaredBy(declaration)
          const example = JSON.stringify(exampleOf(render, body, source))
          return `;${story}.parameters = { ...${story}.parameters, example: ${example} }`
        })
        return { code: [code, ...additions].join('\n'), map: null }
      },
    },
  }
}
