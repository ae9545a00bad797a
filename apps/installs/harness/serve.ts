import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { printed, start, stop } from './run.ts'

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.wasm': 'application/wasm',
}

/** Answers a request with a file of a build, under a Content Security Policy if there is one. */
export async function sendFile(
  folder: string,
  policy: string | undefined,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const path = new URL(request.url ?? '/', 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html')
  const content = await readFile(join(folder, path)).catch(() => undefined)
  if (policy) response.setHeader('content-security-policy', policy)
  response.writeHead(content ? 200 : 404, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' })
  response.end(content)
}

/** Starts a server on loopback, and returns its URL. */
export async function listen(server: Server): Promise<string> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`
}

/** Serves a build until the test ends, and returns its URL. */
export function serveFolder(folder: string, policy?: string): Promise<string> {
  const server = createServer((request, response) => void sendFile(folder, policy, request, response))
  onTestFinished(() => server.close().closeAllConnections())
  return listen(server)
}

/** Runs a tool's own server until the test ends, and returns the URL that it prints. */
export async function serveCommand(cwd: string, ...command: string[]): Promise<string> {
  const running = start(cwd, command)
  onTestFinished(() => stop(running))
  return `${await printed(running, /http:\/\/127\.0\.0\.1:\d+(?=\D)/)}/`
}
