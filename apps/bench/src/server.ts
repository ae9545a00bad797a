import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { Link } from './link.ts'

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
  /** While this is set, files go over it, with gzip. */
  link: Link | undefined
  /** By path. A real host compresses ahead, so only the first request for a file waits for that. */
  readonly #gzipped = new Map<string, Buffer>()
  readonly #server

  constructor(folder: string) {
    this.#server = createServer(async (request, response) => {
      const path = join(folder, new URL(request.url ?? '', 'http://localhost').pathname)
      if (request.url === '/blank') return response.writeHead(200, { ...HEADERS, 'Content-Type': 'text/html' }).end()
      const body = await readFile(path).catch(() => undefined)
      if (!body) return response.writeHead(404).end()
      this.sent.push(body)
      const headers = { ...HEADERS, 'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream' }
      if (!this.link) return response.writeHead(200, { ...headers, 'Content-Length': body.length }).end(body)
      const gzipped = this.#gzipped.get(path) ?? gzipSync(body)
      this.#gzipped.set(path, gzipped)
      response.writeHead(200, { ...headers, 'Content-Encoding': 'gzip', 'Content-Length': gzipped.length })
      await this.link.send(gzipped, response)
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
