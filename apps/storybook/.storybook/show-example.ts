import type { StoryContext } from '@storybook/react-vite'
import { palette } from '../../../stories/stage/palette.ts'
import type { Example } from './example-source.ts'

function asProp([name, value]: [string, unknown]): string {
  if (value === undefined || typeof value === 'function') return ''
  if (value === true) return name
  if (typeof value === 'string' && !/["\n&]/.test(value)) return `${name}="${value}"`
  return `${name}={${typeof value === 'number' ? value : JSON.stringify(value)}}`
}

async function format(code: string): Promise<string> {
  const [prettier, ...plugins] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/typescript'),
    import('prettier/plugins/estree'),
  ])
  return prettier.format(code, { parser: 'typescript', plugins, semi: false, singleQuote: true, printWidth: 110 })
}

/** A story's code, with the present values of its controls written in as props. */
export async function showExample(generated: string, { parameters, args }: StoryContext): Promise<string> {
  const example = parameters.example as Example | undefined
  if (!example) return generated
  const jsx = example.jsx
    .replaceAll('{...args}', () => Object.entries(args).map(asProp).join(' '))
    .replace(/\bargs\.(\w+)/g, (_, name: string) => JSON.stringify(args[name]))
  const code = `${example.preamble}\n\nexport const Example = () => (${jsx})`
    .replace(/^import \{ palette \}.*\n/m, '')
    .replace(/\bpalette\.(\w+)/g, (_, name: keyof typeof palette) => `"${palette[name]}"`)
    .replace(/=\{("[^"\\&]*")\}/g, '=$1')
  return format(code)
}
