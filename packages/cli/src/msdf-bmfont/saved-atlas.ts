import { existsSync } from 'node:fs'
import { dirname, join, win32 } from 'node:path'
import type { AtlasPage } from '@letterfield/atlas'
import { decodeText, LIMITS, parseFontJSON } from '@letterfield/core'
import { CommandError } from '../errors.ts'
import { readPage } from '../png.ts'
import { readInput } from '../read-file.ts'
import { checkOptions, type Settings } from './options.ts'

/** An atlas that an earlier run left, to add a font to. */
export interface SavedAtlas extends Settings {
  /** The `.cfg` file. */
  path: string
  /** Where the pages were found. */
  folder: string
  images: AtlasPage[]
}

/** The `.cfg` that a path means. Older releases number a single page, so `a.0.cfg` and `a.cfg` stand for each other. */
export function findSettings(path: string): string | undefined {
  const other = /\.0\.cfg$/i.test(path) ? path.replace(/\.0(\.cfg)$/i, '$1') : path.replace(/\.cfg$/i, '.0$&')
  return [path, other].find((name) => existsSync(name))
}

/** Reads a `.cfg` file, and its pages from the first of `folders` that has them. */
export function readSavedAtlas(path: string, folders: readonly string[]): SavedAtlas {
  const settings = readSettings(path)
  const [first] = settings.pages
  const folder = first === undefined ? dirname(path) : folders.find((place) => existsSync(join(place, first)))
  if (folder === undefined) {
    const places = [...new Set(folders)].join(' or ')
    throw new CommandError(`${path}: its page ${first} is not in ${places}. Move the page beside the .cfg.`)
  }
  return { ...settings, path, folder, images: settings.pages.map((name) => readPage(join(folder, name))) }
}

function readSettings(path: string): Settings {
  const fail = (cause: string): CommandError =>
    new CommandError(`${path}: ${cause}. Give the .cfg file that an earlier run with --reuse wrote.`)
  const text = decodeText(readInput(path, 'the .cfg file', LIMITS.descriptorBytes))
  if (text.trim() === '') throw fail('the file is empty')
  let json: Partial<Settings> | null
  try {
    json = parseFontJSON(text) as typeof json
  } catch (error) {
    throw fail(`the file is not valid JSON (${(error as Error).message})`)
  }
  if (typeof json?.opt !== 'object' || json.opt === null) throw fail('"opt" is missing')

  const opt = checkOptions(json.opt, (cause) => fail(`opt.${cause}`))
  // A file of options alone starts a new atlas.
  const { pages = [], packer = { bins: [] } } = json
  if (!Array.isArray(pages) || !Array.isArray(packer?.bins) || pages.length !== packer.bins.length) {
    throw fail('"pages" and "packer.bins" are not two lists of one length')
  }
  if (pages.length > LIMITS.pages) throw fail(`it is past the limit of ${LIMITS.pages} pages`)
  if (!pages.every((name) => typeof name === 'string' && /\.png$/i.test(name))) throw fail('a page is not named *.png')
  // Pages are written again, so a name must not lead out of the atlas's folder.
  return { opt, pages: pages.map((name) => win32.basename(name)), packer }
}
