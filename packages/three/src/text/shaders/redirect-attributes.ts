/** The globals that hold a glyph's values, by the attributes that they stand in for. */
const STAND_INS = { position: 'letterfieldPosition', normal: 'letterfieldNormal', uv: 'letterfieldUv' } as const
export type RedirectedAttribute = keyof typeof STAND_INS

export const REDIRECTED_ATTRIBUTES = /* @__PURE__ */ Object.keys(STAND_INS) as readonly RedirectedAttribute[]

const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//g
const BARE_NAME = /(?<!\.\s*)\b(?:position|normal|uv)\b/g
/** The pieces of a shader that matter here. What lies between them is left as it is. */
const PIECE = /* @__PURE__ */ new RegExp(
  [
    /(?<include>^[ \t]*#include.*)/,
    /(?<directive>^[ \t]*#(?:.*\\\r?\n)*.*)/,
    /(?<members>\b(?:struct|uniform)\s+\w+\s*\{[^}]*\})/,
    /(?<input>\b(?:attribute|in)\s[\w\s,]*;)/,
    { source: `(?<name>${BARE_NAME.source})` },
    /(?<brace>[{}])/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gm',
)

export function withoutComments(source: string): string {
  return source.replace(COMMENT, ' ')
}

/** Whether a shader with no comments declares an input or a uniform. */
export function declares(source: string, kind: 'input' | 'uniform', name: string): boolean {
  return new RegExp(
    `\\b(?:${kind === 'input' ? 'attribute|in' : 'uniform'})\\s[\\w\\s,]*\\b${name}\\b[\\w\\s,]*;`,
  ).test(source)
}

function define(names: readonly RedirectedAttribute[]): string {
  return `\n${names.map((name) => `#define ${name} ${STAND_INS[name]}\n`).join('')}`
}

function undefine(names: readonly RedirectedAttribute[]): string {
  return `\n${names.map((name) => `#undef ${name}\n`).join('')}`
}

/**
 * Makes a vertex shader with no comments read a glyph's values wherever it names these attributes: in `main`, in its own
 * functions, and in the chunks and macros that they use.
 *
 * Macros do the renaming, since only they reach into what three expands later. They are lifted where such a name is not
 * the attribute's value: in its declaration, in a struct's members, and in the chunks that declare structs. A macro cannot
 * tell `light.position` from `position`. So a name that the shader also reads as a member is replaced in its text, and has a
 * macro only in the chunks of its functions.
 */
export function redirectAttributes(source: string, attributes: readonly RedirectedAttribute[]): string {
  const byText = attributes.filter((name) => new RegExp(`\\.\\s*${name}\\b`).test(source))
  const byMacro = attributes.filter((name) => !byText.includes(name))
  const rename = (name: string): string =>
    byText.includes(name as RedirectedAttribute) ? STAND_INS[name as RedirectedAttribute] : name
  let depth = 0
  const redirected = source.replace(PIECE, (piece: string, ...rest: unknown[]) => {
    const { include, directive, name, brace } = rest.at(-1) as Record<string, string | undefined>
    if (brace) depth += brace === '{' ? 1 : -1
    if (brace || directive || name) return piece.replace(BARE_NAME, rename)
    if (include && depth > 0) return define(byText) + piece + undefine(byText)
    return undefine(byMacro) + piece + define(byMacro)
  })
  return define(byMacro) + redirected + undefine(byMacro)
}
