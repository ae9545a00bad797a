import { viewOf } from '../font-file/byte-reader.ts'
import { readStoredMetrics, type StoredMetrics } from '../font-file/metrics.ts'
import type { Tables } from '../font-file/sfnt.ts'
import { readAxes, type FontAxis } from './axes.ts'
import type { Engine } from './engine.ts'
import type { Pointer } from './exports.ts'
import { readName } from './names.ts'

/** What a font's small tables say about it. Lengths are font units. */
export interface FontInfo {
  readonly family: string
  readonly style: string
  readonly fullName: string
  readonly unitsPerEm: number
  readonly glyphCount: number
  readonly storedMetrics: StoredMetrics
  readonly axes: Readonly<Record<string, FontAxis>>
}

/** Ids in the `name` table. */
const NAME = { family: 1, subfamily: 2, full: 4, typographicFamily: 16, typographicSubfamily: 17 }

/** Reads names, metrics and axes. A short or absent optional table gives defaults. */
export function readFontInfo(engine: Engine, face: Pointer, tables: Tables): FontInfo {
  const unitsPerEm = engine.hb.hb_face_get_upem(face)
  return {
    family: readName(engine, face, [NAME.typographicFamily, NAME.family]),
    style: readName(engine, face, [NAME.typographicSubfamily, NAME.subfamily]),
    fullName: readName(engine, face, [NAME.full, NAME.family]),
    unitsPerEm,
    // Our build of HarfBuzz does not export the count.
    glyphCount: viewOf(tables.get('maxp')!).getUint16(4),
    storedMetrics: readStoredMetrics(tables, unitsPerEm),
    axes: readAxes(engine, face),
  }
}
