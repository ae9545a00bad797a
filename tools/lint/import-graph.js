import { readFileSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import ts from 'typescript'

/** The string that names a module in an import, a re-export, an `import()` or an `import()` type. */
function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) return node.arguments[0]
  if (ts.isImportTypeNode(node)) return node.argument.literal
  return undefined
}

/** Which source files import which, by the rules of one tsconfig.json. Installed packages are left out. */
export class ImportGraph {
  #options
  /** For each file, the time of its last change and the files that it imported then. */
  #cache = new Map()

  constructor(tsconfig) {
    const { config } = ts.readConfigFile(tsconfig, ts.sys.readFile)
    this.#options = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, dirname(tsconfig)).options
  }

  /** The files that `text` imports, each with the range of the text that names it. */
  importsIn(file, text) {
    const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest)
    const imports = []
    const visit = (node) => {
      const specifier = specifierOf(node)
      const target = specifier && ts.isStringLiteralLike(specifier) && this.#resolve(specifier.text, file)
      if (target) imports.push({ target, start: specifier.getStart(source), end: specifier.end })
      ts.forEachChild(node, visit)
    }
    visit(source)
    return imports
  }

  /** The shortest chain of imports from one file to another, with both ends, or undefined if there is none. */
  findPath(from, to) {
    const paths = new Map([[from, [from]]])
    for (const [file, path] of paths) {
      if (file === to) return path
      for (const target of this.#targetsOf(file)) {
        if (!paths.has(target)) paths.set(target, [...path, target])
      }
    }
    return undefined
  }

  #resolve(specifier, file) {
    const { resolvedModule } = ts.resolveModuleName(specifier, file, this.#options, ts.sys)
    if (!resolvedModule || resolvedModule.isExternalLibraryImport) return undefined
    return resolve(resolvedModule.resolvedFileName)
  }

  /** An editor keeps the linter running, so a file is read again once it has changed. */
  #targetsOf(file) {
    const changed = statSync(file, { throwIfNoEntry: false })?.mtimeMs
    if (changed === undefined) return []
    if (this.#cache.get(file)?.changed !== changed) {
      const targets = this.importsIn(file, readFileSync(file, 'utf8')).map(({ target }) => target)
      this.#cache.set(file, { changed, targets })
    }
    return this.#cache.get(file).targets
  }
}
