import { harfbuzzUrl } from '../../generated/harfbuzz-url.ts'
import { ShaperError } from '../errors.ts'
import { inflateEmbedded } from '../font-file/inflate.ts'
import { importEmbeddedHarfBuzz } from '../lazy.ts'
import { checkWebAssembly } from '../webassembly.ts'

let compiled: Promise<WebAssembly.Module> | undefined

async function compileFile(): Promise<WebAssembly.Module> {
  const url = harfbuzzUrl()
  // Asked for at run time, so that no bundler looks for it.
  const files = url.protocol === 'file:' ? globalThis.process?.getBuiltinModule?.('node:fs') : undefined
  // Node 20 can deadlock while an asynchronous compile is all that it waits for.
  if (files) return new WebAssembly.Module(files.readFileSync(url))
  const response = await fetch(url)
  if (!response.ok) throw new Error(`${url.href} answered ${response.status}`)
  if (response.headers.get('content-type') === 'application/wasm') return WebAssembly.compileStreaming(response)
  return WebAssembly.compile(await response.arrayBuffer())
}

/** For bundlers that leave a library's files behind: the same bytes as a lazy chunk, which is larger and cannot stream. */
async function compileEmbedded(): Promise<WebAssembly.Module> {
  const bytes = await inflateEmbedded(await importEmbeddedHarfBuzz())
  return WebAssembly.compile(bytes as Uint8Array<ArrayBuffer>)
}

async function compile(): Promise<WebAssembly.Module> {
  checkWebAssembly()
  try {
    return await compileFile()
  } catch (cause) {
    return compileEmbedded().catch(() => {
      const reason = cause instanceof Error ? cause.message : String(cause)
      throw new ShaperError(`harfbuzz.wasm did not load (${reason}). Check the connection and load the font again.`, {
        cause,
      })
    })
  }
}

/** Fetches and compiles HarfBuzz once. A failure is forgotten, so the next call tries again. */
export function compileHarfBuzz(): Promise<WebAssembly.Module> {
  return (compiled ??= compile().catch((error: unknown) => {
    compiled = undefined
    throw error
  }))
}
