import { LATIN_FONT } from './fonts.ts'
import { seeded, TEXTS } from './inputs.ts'
import { type AnyText, countGlyphs } from './kit.ts'
import { Stage } from './stage.ts'

/** The page's query, which holds the seed and any settings. */
export const query = new URLSearchParams(location.search)

/** Draws one text as soon as the page can, and leaves the times since navigation in `globalThis.firstText`. */
export function drawFirstText(mesh: AnyText): void {
  const text = TEXTS.prose(seeded(Number(query.get('seed'))), 120)
  Object.assign(mesh, { text, font: LATIN_FONT, fontSize: 0.1, maxWidth: 1.9, anchorX: 'center', anchorY: 'middle' })
  const complete = new Promise<void>((done) => mesh.sync(done))
  const stage = new Stage()
  stage.scene.add(mesh)
  // An app's loop draws while the font loads, which gives either side the chance to compile its shader early.
  stage.render()
  const firstText = complete.then(() => {
    const syncedMs = performance.now()
    stage.render()
    const submittedMs = performance.now()
    stage.finish()
    const ms = performance.now()
    return { ms, syncedMs, submittedMs, glyphs: countGlyphs([mesh]), ...stage.ink() }
  })
  Object.assign(globalThis, { firstText })
}
