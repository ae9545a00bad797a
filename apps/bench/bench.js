// Node 20 cannot run TypeScript, so Vite loads it.
import { fileURLToPath } from 'node:url'
import { runnerImport } from 'vite'

const load = async (path, config) => (await runnerImport(fileURLToPath(new URL(path, import.meta.url)), config)).module

const { resolveToSource } = await load('../../tools/aliases.ts')
const { main } = await load('./src/main.ts', { resolve: resolveToSource })
process.exitCode = await main(process.argv.slice(2))
