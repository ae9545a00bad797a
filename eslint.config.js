import { fileURLToPath } from 'node:url'
import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import globals from 'globals'
import tseslint from 'typescript-eslint'
import { noImportCycle } from './tools/lint/no-import-cycle.js'
import { lazyImports } from './tools/lint/lazy-imports.js'

const TESTS = ['**/*.test.{ts,tsx}']

const localRules = {
  'no-import-cycle': noImportCycle(fileURLToPath(new URL('tsconfig.json', import.meta.url))),
  'lazy-imports': lazyImports,
}

/** What each package may import. */
const LAYERS = {
  core: [],
  atlas: ['core'],
  stroke: ['core'],
  three: ['core', 'atlas', 'stroke'],
  r3f: ['core', 'atlas', 'stroke', 'three'],
  cli: ['core', 'atlas', 'stroke'],
  compat: ['core', 'atlas', 'stroke', 'three', 'r3f', 'cli'],
}

const REACH_IN = {
  regex: '(^|/)(core|atlas|stroke|three|r3f|cli|compat)/src(/|$)',
  message: 'Reach a package through its entry file, as @letterfield/NAME.',
}

const ONE_EFFECT = {
  selector:
    ':not(ExpressionStatement, ForStatement) > :matches(AssignmentExpression, UpdateExpression), SequenceExpression',
  message: 'Give each statement one effect.',
}
/** The packages that keep to that rule. */
const WITH_ONE_EFFECT = ['three', 'r3f']

function layerRules([name, allowed]) {
  const banned = Object.keys(LAYERS).filter((other) => other !== name && !allowed.includes(other))
  const uses = (layer) => name === layer || allowed.includes(layer)
  const patterns = [
    REACH_IN,
    {
      regex: `^(letterfield|@letterfield/(${[...banned, 'testing'].join('|')}))(/|$)`,
      message: 'Imports point one way.',
    },
    ...(uses('three') ? [] : [{ regex: '^three(/|$)', message: `${name} works without three.` }]),
    ...(uses('r3f') ? [] : [{ regex: '^(react|@react-three)', message: `${name} works without React.` }]),
    ...(uses('cli') ? [] : [{ regex: '^node:', message: 'Only cli touches Node.' }]),
  ]
  // no-restricted-imports does not see import().
  const dynamicImports = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2F')}/]`,
    message,
  }))
  return {
    files: [`packages/${name}/src/**`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', ...dynamicImports, ...(WITH_ONE_EFFECT.includes(name) ? [ONE_EFFECT] : [])],
      'no-restricted-globals': uses('three') ? 'off' : ['error', 'window', 'document', 'DOMParser'],
    },
  }
}

export default tseslint.config(
  { ignores: ['**/dist', '**/generated', '**/storybook-static'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    plugins: { local: { rules: localRules } },
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      'no-restricted-imports': ['error', { patterns: [REACH_IN] }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    ignores: TESTS,
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    rules: { 'local/no-import-cycle': 'error' },
  },
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { 'local/lazy-imports': 'error' },
  },
  {
    files: ['**/*.tsx', 'packages/r3f/**/*.ts'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  ...Object.entries(LAYERS).map(layerRules),
)
