import { build } from 'vite'
import { expect, test } from 'vitest'
import { resolveToSource } from '../../../tools/aliases.ts'

/** The chunks of an app that imports one name from letterfield. */
async function bundle(name) {
  const app = {
    name: 'app',
    resolveId: (id) => (id === 'app' ? '\0app' : undefined),
    load: (id) => (id === '\0app' ? `import { ${name} } from 'letterfield'; console.log(${name})` : undefined),
  }
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    resolve: resolveToSource,
    plugins: [app],
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: 'app', external: /^(three|react|@react-three)(\/|$)/ },
    },
  })
  return output.filter(({ type }) => type === 'chunk')
}

const strokeModules = (chunks) =>
  chunks.flatMap(({ modules }) =>
    Object.keys(modules).filter((id) => /packages\/.*stroke/.test(id) && modules[id].renderedLength > 0),
  )

test('an app that uses only <Text> gets no stroke code', async () => {
  expect(strokeModules(await bundle('Text'))).toEqual([])
})

test('<StrokeText> reaches three/webgpu only through a lazy chunk', async () => {
  const chunks = await bundle('StrokeText')
  const eager = new Set(chunks.filter(({ isEntry }) => isEntry))
  for (const { imports } of eager) for (const chunk of chunks) if (imports.includes(chunk.fileName)) eager.add(chunk)
  expect(strokeModules([...eager])).not.toEqual([])
  expect([...eager].flatMap(({ imports }) => imports).filter((id) => /^three\/(webgpu|tsl)/.test(id))).toEqual([])
  expect(chunks.flatMap(({ imports }) => imports)).toContain('three/webgpu')
})
