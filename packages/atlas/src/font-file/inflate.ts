import { inflate } from '@letterfield/core'

/** A file that the build has turned into a module. */
export interface EmbeddedFile {
  /** A zlib stream, in base64. */
  readonly deflated: string
  readonly size: number
}

/** The file's own bytes. */
export function inflateEmbedded(file: EmbeddedFile): Promise<Uint8Array> {
  const binary = atob(file.deflated)
  const bytes = new Uint8Array(binary.length)
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i)
  return inflate(bytes, file.size)
}
