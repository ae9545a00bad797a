import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { grown } from '@letterfield/core'
import { CommandError, fileError } from './errors.ts'

/**
 * Reads a file or a pipe, and refuses one of more than `limit` bytes before it is in memory.
 * `what` names it in errors, as in "the font".
 */
export function readInput(path: string, what: string, limit: number): Uint8Array {
  let descriptor: number | undefined
  try {
    descriptor = openSync(path, 'r')
    const { size } = fstatSync(descriptor)
    let bytes = new Uint8Array(size > limit ? 0 : size + 1)
    for (let length = 0; Math.max(size, length) <= limit; bytes = grown(bytes, length + 1)) {
      const read = readSync(descriptor, bytes, length, bytes.length - length, null)
      if (read === 0) return bytes.subarray(0, length)
      length += read
    }
    throw new CommandError(
      `${path}: ${what} is past the limit of ${Math.round(limit / 2 ** 20)} MB. Use a smaller file.`,
    )
  } catch (error) {
    throw fileError(path, `read ${what}`, error)
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}
