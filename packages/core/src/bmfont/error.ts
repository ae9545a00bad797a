/** Where in the input a {@link BMFontError} arose. */
interface BMFontErrorOptions extends ErrorOptions {
  /** The file's name or URL. */
  file?: string
  /** The place in the file, such as "line 3, column 1", "byte 40" or "chars[2]". */
  place?: string
}

/** A BMFont descriptor cannot be read or written. The message names the file, the place, the cause and the remedy. */
export class BMFontError extends Error {
  override readonly name = 'BMFontError'
  /** The file's name or URL, if the caller gave one. */
  readonly file: string | undefined
  /** The place in the file, unless the whole file is at fault. */
  readonly place: string | undefined

  constructor(message: string, options: BMFontErrorOptions = {}) {
    const where = [options.file, options.place].filter(Boolean).join(', ')
    super(where ? `${where}: ${message}` : message, options)
    this.file = options.file
    this.place = options.place
  }
}

/** What to do about a descriptor that is damaged. */
export const REPAIR = 'Correct the file, or export the font again.'
