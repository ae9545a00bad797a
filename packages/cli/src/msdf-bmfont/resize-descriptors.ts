import { readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { decodeText, LIMITS } from '@letterfield/core'
import { readDescriptor } from '@letterfield/core/bmfont'
import { readInput } from '../read-file.ts'
import type { OutputFile } from '../write-files.ts'
import type { Generated } from './generate.ts'

/**
 * The descriptors of the fonts that were on an atlas before its pages grew, with the new size. Texture coordinates are
 * shares of that size, so without this the earlier fonts would draw the wrong pixels.
 */
export function resizeDescriptors(folder: string, { atlas, descriptor, settings }: Generated): OutputFile[] {
  const { width, height } = atlas.pages[0]
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.(fnt|json)$/i.test(entry.name))
    .map((entry) => join(folder, entry.name))
    .filter((path) => resolve(path) !== resolve(descriptor.filename))
    .flatMap((path) => {
      const text = readIfOnPage(path, settings.pages[0])
      const data = text?.replace(
        /(\bscale([WH])"?\s*[=:]\s*"?)\d+/g,
        (_, key, side) => key + (side === 'W' ? width : height),
      )
      return data && data !== text ? [{ path, data }] : []
    })
}

function readIfOnPage(path: string, page: string): string | undefined {
  try {
    const text = decodeText(readInput(path, 'the descriptor', LIMITS.descriptorBytes))
    return readDescriptor(text).font.pages[0] === page ? text : undefined
  } catch {
    // The folder may hold any other JSON.
    return undefined
  }
}
