/** A font, or one of its pages, that could not be loaded. `cause` holds the underlying error, if there is one. */
export class FontLoadError extends Error {
  override name = 'FontLoadError'
  /** The URL of the file that failed, or a description of data that was passed in. */
  readonly url: string

  constructor(url: string, reason: string, cause?: unknown) {
    super(`Could not load ${url}: ${reason}`, { cause })
    this.url = url
  }
}

/** Any failure while loading `url` as a `FontLoadError`. */
export function asFontLoadError(url: string, error: unknown): FontLoadError {
  if (error instanceof FontLoadError) return error
  const message = error instanceof Error ? error.message : String(error)
  // The parsers start with the file's name too, as a label or as the subject.
  const rest = message.startsWith(url) ? /^([:,]?) (.*)/s.exec(message.slice(url.length)) : null
  return new FontLoadError(url, rest ? (rest[1] ? '' : 'it ') + rest[2] : message, error)
}
