import { once } from 'node:events'
import { createServer, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { afterAll, beforeAll, beforeEach } from 'vitest'

/** A file's content, or a function that answers in its own way. */
type Route = string | Uint8Array | ((response: ServerResponse) => void)

/** A server on loopback. */
interface FileServer {
  /** By path, with no query. Any other path is a 404. */
  routes: Record<string, Route>
  /** The path and query of each request. */
  requests: string[]
  url(path: string): string
}

/** Serves files while a test file runs. Each test starts with no routes and no requests. */
export function serveFiles(): FileServer {
  const server = createServer((request, response) => {
    const target = request.url ?? '/'
    files.requests.push(target)
    const route = files.routes[decodeURIComponent(target.split('?')[0])]
    response.setHeader('access-control-allow-origin', '*')
    if (typeof route === 'function') route(response)
    else if (route === undefined) response.writeHead(404).end()
    else response.end(route)
  })
  const url = (path: string): string => `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`
  const files: FileServer = { routes: {}, requests: [], url }
  beforeAll(async () => void (await once(server.listen(0, '127.0.0.1'), 'listening')))
  beforeEach(() => void Object.assign(files, { routes: {}, requests: [] }))
  afterAll(() => server.close().closeAllConnections())
  return files
}

/** A route that waits to be released. */
export function held(content: string | Uint8Array): { route: Route; release: () => void } {
  let release = (): void => {}
  const released = new Promise<void>((resolve) => (release = resolve))
  return { route: (response) => void released.then(() => response.end(content)), release }
}
