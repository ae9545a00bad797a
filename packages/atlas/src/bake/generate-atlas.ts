import { grown, hasInk, type BMFont, warnOnce } from '@letterfield/core'
import { FontFileError } from '../errors.ts'
import { hasColorGlyphs } from '../font-file/color-tables.ts'
import { noOutlines } from '../font-file/faults.ts'
import type { Tables } from '../font-file/sfnt.ts'
import { openFace, type Face } from '../harfbuzz/face.ts'
import type { PackerBin } from './bin.ts'
import { CellPainter, type Cell } from './cells.ts'
import { resolveCharset } from './charset.ts'
import { describeAtlas, type AtlasPlan } from './descriptor.ts'
import { glyphOfForm } from './form-glyphs.ts'
import type { AtlasOptions, AtlasPage, BakeOptions, CellsRenderer } from './options.ts'
import { packCells } from './pack.ts'
import { createPages, pasteCell } from './pages.ts'
import { checkAxes, resolveSettings, type BakeSettings } from './settings.ts'
import { drawVectors } from './vector.ts'

/** A baked font. It can be passed as the `reuse` of another bake. */
export interface Atlas {
  /** BMFont data. Its page names are empty, for whoever saves the pages to fill in. */
  font: BMFont
  /** The pages, all of one size, bright inside the glyphs. */
  pages: AtlasPage[]
  /** The characters that the font lacks. */
  missing: string[]
  /** The free space on each page. */
  bins: PackerBin[]
  /** With `vector`: an SVG document for each page. */
  vectors?: string[]
}

/** How long drawing may hold the thread, in milliseconds, before a page can paint or an abort can arrive. */
const TIME_SLICE = 50
/** The tables that hold glyphs as bitmaps or in colour. */
const PICTURE_TABLES = ['EBDT', 'bdat', 'CBDT', 'sbix', 'COLR', 'SVG ']

function renderHere(painter: CellPainter): CellsRenderer {
  return async (_settings, cells, deliver) => {
    let pixels = new Uint8Array(0)
    let sliceEnd = performance.now() + TIME_SLICE
    for (const [i, cell] of cells.entries()) {
      pixels = grown(pixels, 4 * cell.width * cell.height)
      deliver(i, painter.paint(cell, pixels))
      if (performance.now() < sliceEnd) continue
      await nextTask()
      sliceEnd = performance.now() + TIME_SLICE
    }
  }
}

/** Lets other tasks run. A message arrives at once, where a hidden tab would hold a timer back for a second. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel()
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close())
    port2.postMessage(0)
  })
}

function planAtlas(face: Face, tables: Tables, codePoints: number[], settings: BakeSettings): AtlasPlan {
  const { name, faceIndex, fontSize, fieldType, distanceRange, tolerance, axes = {} } = settings
  checkAxes(face.name, face.info.axes, axes)
  const painter = new CellPainter(face, { name, faceIndex, fontSize, fieldType, distanceRange, tolerance, axes })
  const glyphs = new Map<number, number>()
  for (const codePoint of codePoints) {
    const glyph = face.glyphOf(codePoint) || (settings.rtl ? glyphOfForm(face, painter.variation, codePoint) : 0)
    if (glyph !== 0 || settings.placeholders) glyphs.set(codePoint, glyph)
  }
  const cells = [...new Set(glyphs.values())].flatMap((glyph) => painter.measure(glyph, settings.cellPadding) ?? [])
  const visible = [...glyphs].filter(([codePoint, glyph]) => glyph !== 0 && hasInk(codePoint))
  if (cells.length === 0 && visible.length > 0 && PICTURE_TABLES.some((tag) => tables.has(tag))) {
    throw noOutlines(face.name, 'its glyphs for this charset are pictures')
  }
  if (hasColorGlyphs(tables)) {
    const drawn = new Set(cells.map((cell) => cell.glyph))
    for (const [codePoint, glyph] of visible) if (!drawn.has(glyph)) glyphs.delete(codePoint)
    warnOnce(
      `colour atlas ${face.name}`,
      `${face.name} is a colour font. An atlas holds its outlines in one colour, and a glyph that has none is missing ` +
        'from it. For its colours, give the font file itself to <Text>.',
    )
  }
  const describe = (cell: Cell): string => {
    const [codePoint] = [...glyphs].find(([, glyph]) => glyph === cell.glyph)!
    const hex = codePoint.toString(16).toUpperCase().padStart(4, '0')
    return `${face.name}: the glyph for ${JSON.stringify(String.fromCodePoint(codePoint))} (U+${hex})`
  }
  return { face, tables, painter, glyphs, cells, packing: packCells(cells, settings, describe) }
}

async function drawPages({ painter, cells, packing }: AtlasPlan, settings: BakeSettings): Promise<AtlasPage[]> {
  const { signal, onProgress, renderCells = renderHere(painter) } = settings
  const pages = createPages(packing, settings)
  let done = 0
  await renderCells(painter.settings, cells, (i, pixels) => {
    signal?.throwIfAborted()
    pasteCell(pages[packing.places[i].page], packing.places[i], cells[i], pixels)
    done++
    onProgress?.(done, cells.length)
  })
  signal?.throwIfAborted()
  return pages
}

/** `generateAtlas`, with the options that only the commands and the adapters use. */
export async function bakeAtlas(fontBytes: Uint8Array | ArrayBuffer, options: BakeOptions = {}): Promise<Atlas> {
  const isView = ArrayBuffer.isView(fontBytes)
  if (!isView && typeof fontBytes?.byteLength !== 'number') {
    throw new FontFileError(
      "The font must be a file's bytes, as a Uint8Array or an ArrayBuffer. Read or fetch it first.",
    )
  }
  const bytes = isView
    ? new Uint8Array(fontBytes.buffer, fontBytes.byteOffset, fontBytes.byteLength)
    : new Uint8Array(fontBytes)
  const settings = resolveSettings(options)
  const codePoints = resolveCharset(settings)
  settings.signal?.throwIfAborted()

  const { face, file } = await openFace(bytes, settings)
  try {
    const plan = planAtlas(face, file.tables, codePoints, settings)
    const atlas: Atlas = {
      font: describeAtlas(plan, settings),
      pages: await drawPages(plan, settings),
      missing: codePoints
        .filter((codePoint) => !plan.glyphs.get(codePoint))
        .map((codePoint) => String.fromCodePoint(codePoint)),
      bins: plan.packing.bins,
    }
    if (settings.vector) atlas.vectors = drawVectors(plan.painter, plan.cells, plan.packing)
    return atlas
  } finally {
    face.dispose()
  }
}

/**
 * Bakes a TTF, OTF, TTC, WOFF or WOFF2 font into distance-field pages and their BMFont data, in Node or a browser.
 * Rejects with a `FontFileError`, an `AtlasOptionError` or a `ShaperError`.
 */
export function generateAtlas(fontBytes: Uint8Array | ArrayBuffer, options?: AtlasOptions): Promise<Atlas> {
  return bakeAtlas(fontBytes, options)
}
