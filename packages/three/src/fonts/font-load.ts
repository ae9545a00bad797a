import type { FileRequest } from './file-request.ts'
import type { FontProgressCallback } from './loaded-font.ts'

/** What the cache gives a load, so that fonts share their files and report one progress. */
export interface LoadContext {
  /** Fetches a URL, unless another font in the cache has. */
  readonly request: (url: string) => FileRequest
  readonly onProgress: FontProgressCallback
}
