/** Text or options that cannot be laid out. */
export class TextLayoutError extends Error {
  override name = 'TextLayoutError'
}
