import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { onTestFinished } from 'vitest'
import { start } from './run.ts'

const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.wasm': 'application/wasm' }

/** Serves a build on loopback until the test ends, and returns its URL. */
export async function serveFolder(folder: string, policy?: string): Promise<string> {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url ?? '/', 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html')
    const content = await readFile(join(folder, path)).catch(() => undefined)
    if (policy) response.setHeader('content-security-policy', policy)
    response.writeHead(content ? 200 : 404, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' })
    response.end(content)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`
}

/** Runs a tool's own server until the test ends, and returns the URL that it prints. */
export async function serveCommand(cwd: string, ...command: string[]): Promise<string> {
  const running = start(cwd, command)
  const exited = once(running.child, 'exit')
  onTestFinished(async () => void (running.child.kill(), await exited))
  while (running.child.exitCode === null && running.child.signalCode === null) {
    const url = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(running.output)
    if (url) return `${url[0]}/`
    await setTimeout(100)
  }
  throw new Error(`${command.join(' ')} stopped:\n${running.output}`)
}
