import ts from 'typescript'

const MARK = '/* glsl */'
/** Stands for a `${…}` while the text around it is compacted. It may turn out to be a number or whole lines. */
const HOLE = /@(\d+)@/g

function compactLine(line: string): string {
  // The preprocessor reads a line at a time, and to it the space in `#define A (x)` matters.
  if (line.startsWith('#')) return `\n${line}\n`
  // Apps that extend a material search for this, as three spells it.
  if (line === 'void main() {') return line
  const tight = line.replace(/ *([,;(){}=*/<>?:&|]) */g, '$1').replace(/(?<![-+]) ([-+]) (?![-+@])/g, '$1')
  return (tight.startsWith('@') ? '\n' : '') + tight + (/[;{},(]$/.test(tight) ? '' : '\n')
}

function compactText(glsl: string): string {
  const lines = glsl.split('\n').map((line) => line.replace(/\/\/.*/, '').trim())
  // The string will be joined to others, so it keeps a line of its own.
  return `\n${lines.filter(Boolean).map(compactLine).join('')}\n`.replace(/\n+/g, '\n')
}

/** A module with the comments and spare white space taken out of its multi-line templates that are marked as GLSL. */
export function compactGLSL(code: string): string {
  if (!code.includes(MARK)) return code
  const file = ts.createSourceFile('module.ts', code, ts.ScriptTarget.Latest, true)
  const rewrite = (node: ts.Node): string => {
    let [text, from] = ['', node.pos]
    if (ts.isTemplateLiteral(node) && code.slice(node.pos, node.getStart()).includes(MARK)) {
      const spans = ts.isTemplateExpression(node) ? node.templateSpans : []
      const head = ts.isTemplateExpression(node) ? node.head : node
      const glsl = head.rawText + spans.map((span, i) => `@${i}@${span.literal.rawText}`).join('')
      if (glsl.includes('\n')) {
        return ` \`${compactText(glsl).replace(HOLE, (_, i) => `\${${rewrite(spans[i].expression)}}`)}\``
      }
    }
    node.forEachChild((child) => {
      text += code.slice(from, child.pos) + rewrite(child)
      from = child.end
    })
    return text + code.slice(from, node.end)
  }
  return rewrite(file)
}
