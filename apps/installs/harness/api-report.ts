import ts from 'typescript'
import { flattenClass, type Listing } from './flatten-class.ts'

const printer = ts.createPrinter({ removeComments: true })

/** The statement that a declaration is part of, at the top of its file. */
function statementOf(node: ts.Node): ts.Node {
  return ts.isSourceFile(node.parent) ? node : statementOf(node.parent)
}

/** Whether a declaration is a member of a class or an interface, or a parameter in one. */
function isInsideType(node: ts.Node): boolean {
  return (
    ts.findAncestor(node.parent, (above) => ts.isClassLike(above) || ts.isInterfaceDeclaration(above)) !== undefined
  )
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
  /** The name of each statement that is exported. */
  const exported = new Map<ts.Node, string>()
  const reached = new Map<ts.Node, { name: string; code: string }>()

  const statementsOf = (symbol: ts.Symbol): ts.Node[] => {
    const declarations = target(symbol).declarations ?? []
    const own = declarations.filter((node) => isOwn(node) && !ts.isSourceFile(node) && !isInsideType(node))
    // A class is listed with the interfaces that are merged into it.
    const isClass = own.some(ts.isClassDeclaration)
    return own.filter((node) => !(isClass && ts.isInterfaceDeclaration(node))).map(statementOf)
  }
  const hiddenClass = (base: ts.Expression): ts.ClassDeclaration | undefined => {
    const symbol = checker.getSymbolAtLocation(base)
    const declaration = symbol && statementsOf(symbol).find(ts.isClassDeclaration)
    return declaration && !exported.has(declaration) ? declaration : undefined
  }
  const list = (statement: ts.Node): Listing =>
    ts.isClassDeclaration(statement)
      ? flattenClass(statement, checker, hiddenClass)
      : { code: printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile()), parts: [statement] }
  const follow = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined
    if (symbol) for (const next of statementsOf(symbol)) reach(next, target(symbol).name)
    node.forEachChild(follow)
  }
  const reach = (statement: ts.Node, name: string): void => {
    if (reached.has(statement)) return
    const { code, parts } = list(statement)
    reached.set(statement, { name, code })
    parts.forEach(follow)
  }

  const lists = entries.statements.filter(ts.isExportDeclaration).map(({ moduleSpecifier }) => {
    const entry = moduleSpecifier as ts.StringLiteral
    const module = checker.getSymbolAtLocation(entry) as ts.Symbol
    const values = new Set(checker.getPropertiesOfType(checker.getTypeOfSymbol(module)).map(({ name }) => name))
    const names = checker.getExportsOfModule(module).map((symbol) => {
      const { name } = target(symbol)
      for (const statement of statementsOf(symbol)) exported.set(statement, name)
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
    exported.set(statement, statement.name.text)
  }
  // Only now is it known which bases are hidden.
  for (const [statement, name] of exported) reach(statement, name)

  const declarations = (isExported: boolean): string[] =>
    [...reached]
      .filter(([statement]) => exported.has(statement) === isExported)
      .map(([, { name, code }]) => `${name}\0${code}`)
      .sort()
      .map((keyed) => keyed.split('\0')[1])
  return [
    '# The public API\n\n`npm run api` writes this file from the built package, and CI fails while it is out of date.\n',
    ...lists,
    section('Exported declarations', block(declarations(true))),
    section('Declarations that they refer to', block(declarations(false))),
  ].join('\n')
}
