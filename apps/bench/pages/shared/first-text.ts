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
  const firstText = complete.then(() => {
    const syncedMs = performance.now()
    stage.render()
    stage.finish()
    const ms = performance.now()
    return { ms, syncedMs, glyphs: countGlyphs([mesh]), ...stage.ink() }
  })
  Object.assign(globalThis, { firstText })
}
