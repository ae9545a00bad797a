import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { fileURLToPath } from 'node:url'
import { runLetterfield } from '@letterfield/cli'
import { BAKED, BITMAPS, COPIED } from './font-recipes.ts'

const FONTS = fileURLToPath(new URL('generated/fonts', import.meta.url))
const MODULES = fileURLToPath(new URL('../../node_modules', import.meta.url))

/** Fills `generated/fonts` with every font that a story loads. */
export default async function bakeFonts(): Promise<void> {
  mkdirSync(FONTS, { recursive: true })
  for (const [name, file] of Object.entries(COPIED)) copyFileSync(join(MODULES, file), join(FONTS, name))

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
