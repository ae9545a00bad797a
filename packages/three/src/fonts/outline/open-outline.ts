import { loadDefaultFontBytes, openOutlineFont } from '@letterfield/atlas/outline'
import type { FontAxes, ScalableFont, UnicodeRules } from '@letterfield/core'
import type { DrawableFont } from '../drawable-font.ts'
import { createFace, type Face, type FontVariant } from '../face.ts'
import type { LoadFontOptions } from '../loaded-font.ts'
import { weakCache } from '../weak-cache.ts'
import { OutlinePage, PAGE_EM } from './outline-page.ts'

type OpenedFile = { font?: ReturnType<typeof openOutlineFont> }

/** Loads of one file at different axes share its face. */
const openedFiles = /* @__PURE__ */ weakCache<OpenedFile>()

/** Opens an outline font, or the default one. */
export async function openOutline(
  bytes: Uint8Array | undefined,
  name: string,
  { axes, faceIndex }: LoadFontOptions,
  unicode: UnicodeRules,
): Promise<Face> {
  const content = bytes ?? (await loadDefaultFontBytes())
  const opened = openedFiles(content, faceIndex ?? 0, () => ({}))
  opened.font ??= openOutlineFont(content, { name, faceIndex })
  // The failure may be HarfBuzz's download, so it is not kept.
  opened.font.catch(() => delete opened.font)
  const file = await opened.font
  // As in CSS, a variable font starts at the normal weight, which need not be its default.
  const base = file.withAxes({ ...axes, wght: axes?.wght ?? 400 })
  const instance = (axes?: FontAxes, variant?: FontVariant): DrawableFont => {
    const varied = axes ? base.withAxes(axes) : base
    return variant ? varied.withVariant(variant) : varied
  }
  const { ascent, descent, lineGap } = base.metrics
  const scale = PAGE_EM / base.size
  const font: ScalableFont = {
    info: { face: base.family, size: PAGE_EM },
    common: { lineHeight: (ascent + descent + lineGap) * scale, base: ascent * scale },
    outlines: instance,
    unicode,
  }
  const page = new OutlinePage(font.common.base)
  return createFace({ font, textures: [page.texture], instance, axes: file.axes, page })
}
