import ts from 'typescript'

const printer = ts.createPrinter({ removeComments: true })

/** The statement that a declaration is part of, at the top of its file. */
function statementOf(node: ts.Node): ts.Node {
  return ts.isSourceFile(node.parent) ? node : statementOf(node.parent)
}

function print(statement: ts.Node): string {
  const code = printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
  return code.replace(/^ *(#private|private .*);\n/gm, '')
}

const section = (title: string, body: string): string => `## ${title}\n\n${body}\n`
const block = (statements: string[]): string => `\`\`\`ts\n${statements.join('\n\n')}\n\`\`\``

/**
 * Describes a package's types in Markdown: the names of each entry point, then every declaration that they reach.
 * @param entries A module of the form `export * as name from 'entry point'`, once for each.
 */
export function apiReport(program: ts.Program, entries: ts.SourceFile, folder: string): string {
  const checker = program.getTypeChecker()
  const isOwn = (node: ts.Node): boolean => node.getSourceFile().fileName.startsWith(folder)
  const target = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  /** The name of each statement that is reached. */
  const reached = new Map<ts.Node, string>()
  const exported = new Set<ts.Node>()

  const statementsOf = (symbol: ts.Symbol): ts.Node[] =>
    (target(symbol).declarations ?? []).filter((node) => isOwn(node) && !ts.isSourceFile(node)).map(statementOf)
  const reach = (statement: ts.Node, name: string): void => {
    if (reached.has(statement)) return
    reached.set(statement, name)
    const follow = (node: ts.Node): void => {
      const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined
      if (symbol) for (const next of statementsOf(symbol)) reach(next, target(symbol).name)
      node.forEachChild(follow)
    }
    follow(statement)
  }

  const lists = entries.statements.filter(ts.isExportDeclaration).map(({ moduleSpecifier }) => {
    const entry = moduleSpecifier as ts.StringLiteral
    const module = checker.getSymbolAtLocation(entry) as ts.Symbol
    const values = new Set(checker.getPropertiesOfType(checker.getTypeOfSymbol(module)).map(({ name }) => name))
    const names = checker.getExportsOfModule(module).map((symbol) => {
      const { name } = target(symbol)
      for (const statement of statementsOf(symbol)) {
        exported.add(statement)
        reach(statement, name)
      }
      return `- \`${symbol.name}\`${name === symbol.name ? '' : ` is \`${name}\``}${values.has(symbol.name) ? '' : ' (type)'}`
    })
    return section(entry.text, names.sort().join('\n'))
  })

  // What the package adds to other modules, such as its JSX elements.
  for (const statement of program
    .getSourceFiles()
    .filter(isOwn)
    .flatMap((file) => file.statements)) {
    if (!ts.isModuleDeclaration(statement) || !ts.isStringLiteral(statement.name)) continue
    exported.add(statement)
    reach(statement, statement.name.text)
  }

  const declarations = (isExported: boolean): string[] =>
    [...reached]
      .filter(([statement]) => exported.has(statement) === isExported)
      .map(([statement, name]) => `${name}\0${print(statement)}`)
      .sort()
      .map((keyed) => keyed.split('\0')[1])
  return [
    '# The public API\n\n`npm run api` writes this file from the built package, and CI fails while it is out of date.\n',
    ...lists,
    section('Exported declarations', block(declarations(true))),
    section('Declarations that they refer to', block(declarations(false))),
  ].join('\n')
}
