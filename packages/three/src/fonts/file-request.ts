import { DefaultLoadingManager } from 'three'
import { absoluteURL, isStylesheetURL } from './font-source.ts'

/** A file that is being fetched, or has been. Every font that names its URL shares it. */
export interface FileRequest {
  /** Absolute, and as the app named it. */
  readonly url: string
  /** Whether three's loading manager has sent it to another URL. */
  readonly isModified: boolean
  readonly reply: Promise<Response>
}

/** Vite's dev server answers with a script unless it is asked for CSS. */
const ASK_FOR_CSS = { headers: { accept: 'text/css,*/*;q=0.1' } }

/** Starts to fetch a file. three's `DefaultLoadingManager` gets the URL as it was written, and may change it. */
export function requestFile(given: string): FileRequest {
  const resolved = DefaultLoadingManager.resolveURL(given)
  // The manager composes accents even with no modifier, and a server may not know the file by that name.
  const isModified = resolved !== given && resolved !== given.normalize()
  const url = absoluteURL(given)
  const target = isModified ? absoluteURL(resolved) : url
  const reply = isStylesheetURL(given) ? fetch(target, ASK_FOR_CSS) : fetch(target)
  // Its reader reports the failure, and may not have loaded yet.
  reply.catch(() => {})
  return { url, isModified, reply }
}

/** Has three's `DefaultLoadingManager` count a file as loading until `outcome` settles. */
export async function trackFile(url: string, outcome: () => Promise<unknown>): Promise<void> {
  // Loads start while React renders, when drei's `useProgress` may not be updated.
  await Promise.resolve()
  DefaultLoadingManager.itemStart(url)
  try {
    await outcome()
  } catch {
    DefaultLoadingManager.itemError(url)
  } finally {
    DefaultLoadingManager.itemEnd(url)
  }
}
