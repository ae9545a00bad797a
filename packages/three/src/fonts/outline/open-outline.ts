import { loadDefaultFontBytes, openOutlineFont } from '@letterfield/atlas/outline'
import type { FontAxes, ScalableFont, UnicodeRules } from '@letterfield/core'
import type { DrawableFont } from '../drawable-font.ts'
import { OutlineSheet, SHEET_EM } from './outline-page.ts'
import { outlineSheets } from '../../text-geometry/quad-table.ts'
import { derivedStore } from '../weak-cache.ts'
import type { LoadFontOptions } from '../loaded-font.ts'
import type { OpenedFont } from '../reading/open-font.ts'

export { compileHarfBuzz } from '@letterfield/atlas/outline'

type OpenedFile = { font?: ReturnType<typeof openOutlineFont> }

/** Loads of one file at different axes share its face. */
const openedFiles = /* @__PURE__ */ derivedStore<OpenedFile>()

/** Opens an outline font, or the default one. */
export async function openOutline(
  bytes: Uint8Array | undefined,
  name: string,
  { axes, faceIndex }: LoadFontOptions,
  unicode: UnicodeRules,
): Promise<OpenedFont> {
  const content = bytes ?? (await loadDefaultFontBytes())
  const opened = openedFiles(content, faceIndex ?? 0, () => ({}))
  opened.font ??= openOutlineFont(content, { name, faceIndex })
  // The failure may be HarfBuzz's download, so it is not kept.
  opened.font.catch(() => delete opened.font)
  const file = await opened.font
  // As in CSS, a variable font starts at the normal weight, which need not be its default.
  const base = file.withAxes({ ...axes, wght: axes?.wght ?? 400 })
  const instance = (axes?: FontAxes): DrawableFont => (axes ? base.withAxes(axes) : base)
  const { ascent, descent, lineGap } = base.metrics
  const scale = SHEET_EM / base.size
  const font: ScalableFont = {
    info: { face: base.family, size: SHEET_EM },
    common: { lineHeight: (ascent + descent + lineGap) * scale, base: ascent * scale },
    outlines: instance,
    unicode,
  }
  const sheet = new OutlineSheet(font.common.base)
  outlineSheets.set(font, sheet)
  return { font, textures: [sheet.texture], instance }
}
