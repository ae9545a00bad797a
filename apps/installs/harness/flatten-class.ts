import ts from 'typescript'

/** A declaration as the report shows it. */
export interface Listing {
  readonly code: string
  /** The nodes that the code was printed from. */
  readonly parts: readonly ts.Node[]
}

type Member = ts.ClassElement | ts.TypeElement
type Declaration = ts.ClassDeclaration | ts.InterfaceDeclaration

const { ExtendsKeyword, ImplementsKeyword } = ts.SyntaxKind

function heritageOf(
  { heritageClauses }: Declaration,
  keyword: ts.SyntaxKind,
): readonly ts.ExpressionWithTypeArguments[] {
  return heritageClauses?.find(({ token }) => token === keyword)?.types ?? []
}

/** Members with one key override each other. The constructor's sorts first. */
function keyOf(member: Member): string {
  if (ts.isConstructorDeclaration(member)) return ''
  const isStatic = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static
  return `${isStatic ? 'static ' : ''}${(member.name ?? member).getText()}`
}

function isPrivate(member: Member): boolean {
  if (member.name && ts.isPrivateIdentifier(member.name)) return true
  return !ts.isConstructorDeclaration(member) && (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private) !== 0
}

/**
 * A class as its users see it: with the members of its hidden bases and of the interfaces that are merged into any of
 * them, sorted by name. It extends the first base that is not hidden.
 * @param hiddenClass The class that an `extends` clause names, if it is to be folded in.
 */
export function flattenClass(
  declaration: ts.ClassDeclaration,
  checker: ts.TypeChecker,
  hiddenClass: (base: ts.Expression) => ts.ClassDeclaration | undefined,
): Listing {
  const parts: ts.Node[] = []
  /** What the type parameters of the hidden bases stand for. */
  const typeArguments = new Map<ts.Symbol | undefined, string>()
  const substituteNode = (_: ts.EmitHint, node: ts.Node): ts.Node => {
    const text = ts.isIdentifier(node) ? typeArguments.get(checker.getSymbolAtLocation(node)) : undefined
    return text ? ts.factory.createIdentifier(text) : node
  }
  const printer = ts.createPrinter({ removeComments: true }, { substituteNode })
  const show = (node: ts.Node): string => {
    parts.push(node)
    return printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
  }
  const clause = (keyword: string, types: readonly ts.Node[]): string =>
    types.length > 0 ? ` ${keyword} ${[...new Set(types.map(show))].sort().join(', ')}` : ''

  const classes = [declaration]
  let [base] = heritageOf(declaration, ExtendsKeyword)
  while (base) {
    const hidden = hiddenClass(base.expression)
    if (!hidden) break
    for (const [i, parameter] of (hidden.typeParameters ?? []).entries()) {
      const argument = base.typeArguments?.[i] ?? (parameter.default as ts.TypeNode)
      const text = ts.isUnionTypeNode(argument) ? `(${show(argument)})` : show(argument)
      typeArguments.set(checker.getSymbolAtLocation(parameter.name), text)
    }
    classes.push(hidden)
    base = heritageOf(hidden, ExtendsKeyword)[0]
  }

  const mergedInto = ({ name }: ts.ClassDeclaration): ts.InterfaceDeclaration[] =>
    (name && checker.getSymbolAtLocation(name)?.declarations?.filter(ts.isInterfaceDeclaration)) ?? []
  const members: Member[] = []
  for (const owner of classes) {
    const overridden = new Set(members.map(keyOf))
    const own = [owner, ...mergedInto(owner)].flatMap((part): readonly Member[] => part.members)
    members.push(...own.filter((member) => !isPrivate(member) && !overridden.has(keyOf(member))))
  }
  // The sort is stable, so overloads keep their order.
  members.sort((a, b) => keyOf(a).localeCompare(keyOf(b), 'en'))

  const modifiers = declaration.modifiers?.map((modifier) => `${modifier.getText()} `).join('') ?? ''
  const parameters = declaration.typeParameters ? `<${declaration.typeParameters.map(show).join(', ')}>` : ''
  const name = `${declaration.name?.text}${parameters}`
  const implemented = classes.flatMap((owner) => heritageOf(owner, ImplementsKeyword))
  const mixedIn = classes.flatMap(mergedInto).flatMap((merged) => heritageOf(merged, ExtendsKeyword))
  const lines = [
    `${modifiers}class ${name}${clause('extends', base ? [base] : [])}${clause('implements', implemented)} {`,
    ...members.map((member) => show(member).replace(/^/gm, '    ')),
    '}',
  ]
  if (mixedIn.length > 0) lines.push(`interface ${name}${clause('extends', mixedIn)} {}`)
  return { code: lines.join('\n'), parts }
}
