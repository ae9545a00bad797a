import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join } from 'node:path'

const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.wasm': 'application/wasm' }

const HEADERS = {
  // Isolation gives `performance.now` a step of 5 µs in place of 100.
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
  // Pages and their workers may reach this server and nothing else.
  'Content-Security-Policy': "default-src 'self' blob: data: 'unsafe-eval'",
  'Cache-Control': 'no-store',
}

/** Serves a folder on loopback, and an empty page at /blank. */
export class Server {
  /** The body of each response since this was last emptied. */
  sent: Buffer[] = []
  readonly #server

  constructor(folder: string) {
    this.#server = createServer(async (request, response) => {
      const path = join(folder, new URL(request.url ?? '', 'http://localhost').pathname)
      if (request.url === '/blank') return response.writeHead(200, { ...HEADERS, 'Content-Type': 'text/html' }).end()
      const body = await readFile(path).catch(() => undefined)
      if (!body) return response.writeHead(404).end()
      this.sent.push(body)
      const type = TYPES[extname(path)] ?? 'application/octet-stream'
      response.writeHead(200, { ...HEADERS, 'Content-Type': type, 'Content-Length': body.length }).end(body)
    })
  }

  /** Returns the origin. */
  async listen(): Promise<string> {
    await new Promise<void>((done) => this.#server.listen(0, '127.0.0.1', done))
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`
  }

  close(): void {
    this.#server.close()
    this.#server.closeAllConnections()
  }
}
