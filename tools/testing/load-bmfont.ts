import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import type { BMFont, BMFontFormat } from '@letterfield/core'

export const FORMATS: BMFontFormat[] = ['text', 'xml', 'json', 'binary']

const load = promisify(createRequire(new URL('../../packages/core/', import.meta.url))('load-bmfont'))

/** A descriptor as load-bmfont reads it. */
export async function loadWithPeer(descriptor: string | Uint8Array): Promise<BMFont> {
  const folder = mkdtempSync(join(tmpdir(), 'letterfield-'))
  try {
    writeFileSync(join(folder, 'font.fnt'), descriptor)
    return await load(join(folder, 'font.fnt'))
  } finally {
    rmSync(folder, { recursive: true })
  }
}
