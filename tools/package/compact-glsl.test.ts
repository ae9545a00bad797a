import { expect, test } from 'vitest'
import { compactGLSL } from './compact-glsl.ts'

const compact = (glsl) => new Function('n', `return (${compactGLSL(`/* glsl */ \`${glsl}\``)})`)(-1)

test.each([
  ['comments and indentation', '\n  // Why \\`a\\`.\n  float a = b * (c + d); // So.\n', '\nfloat a=b*(c+d);\n'],
  ['signs that would merge', '\nx = a - -b - ${n} + ++c;\n', '\nx=a - -b - -1 + ++c;\n'],
  ['the preprocessor', '\na;\n  #define A (x)\nb;\n', '\na;\n#define A (x)\nb;\n'],
  ['the start of main', '\nvoid main() {\n  a = b;\n}\n', '\nvoid main() {a=b;}\n'],
  ['words on two lines', '\nelse\n  return;\n', '\nelse\nreturn;\n'],
  ['lines that are put in', "\na;\n${'#if 1'}\nb;\n", '\na;\n#if 1\nb;\n'],
])('%s', (_, glsl, expected) => expect(compact(glsl)).toBe(expected))

test('other code stays as it is', () => {
  const code = '/** Doc. */\nconst a = `\n  // kept\n`, b = /* glsl */ `x = 1`\n// End.\n'
  expect(compactGLSL(code)).toBe(code)
})
