import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { fileURLToPath } from 'node:url'
import { runLetterfield } from '@letterfield/cli'
import { BAKED, BITMAPS, COPIED } from './font-recipes.ts'
import { writePlaces } from './write-places.ts'

const FONTS = fileURLToPath(new URL('generated/fonts', import.meta.url))
const MODULES = fileURLToPath(new URL('../../node_modules', import.meta.url))

/** bmfont-lato holds its descriptor and its page as scripts for Node. */
function unpackLato(): void {
  const require = createRequire(import.meta.url)
  writeFileSync(join(FONTS, 'lato.json'), JSON.stringify({ ...require('bmfont-lato/64'), images: undefined }))
  writeFileSync(join(FONTS, 'lato.png'), require('bmfont-lato/image-uri').split(',')[1], 'base64')
}

/** Fills `generated/fonts` with every font that a story loads, and `generated/data` with the globe's places. */
export default async function bakeFonts(): Promise<void> {
  mkdirSync(FONTS, { recursive: true })
  for (const [name, file] of Object.entries(COPIED)) copyFileSync(join(MODULES, file), join(FONTS, name))
  writeFileSync(join(FONTS, 'CutOff.woff2'), readFileSync(join(FONTS, 'Fraunces.woff2')).subarray(0, 40_000))
  unpackLato()
  writePlaces()

  const terminal = { stdin: process.stdin, stdout: new PassThrough().resume(), stderr: process.stderr }
  for (const [name, recipe] of Object.entries(BAKED)) {
    const [font, ...flags] = recipe.split(' ')
    const status = await runLetterfield(['bake', join(FONTS, font), ...flags, '--output', join(FONTS, name)], terminal)
    if (status !== 0) throw new Error(`Could not bake ${name}.`)
  }
  for (const path of BITMAPS.map((name) => join(FONTS, name))) {
    writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), distanceField: undefined }))
  }
}
