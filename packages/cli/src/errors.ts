import { getSystemErrorMap } from 'node:util'

/** A command cannot do what it was asked. The message names the file or the option, the cause and what to do. */
export class CommandError extends Error {
  override readonly name = 'CommandError'
}

/** A failure of the file system, in words. `action` follows "cannot", as in "read the font". */
export function fileError(path: string, action: string, error: unknown): CommandError {
  if (error instanceof CommandError) return error
  const { errno, message } = error as NodeJS.ErrnoException
  const cause = getSystemErrorMap().get(errno ?? 0)?.[1] ?? message
  return new CommandError(`${path}: cannot ${action}: ${cause}. Check the path and its permissions.`, { cause: error })
}
