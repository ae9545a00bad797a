import type { Engine } from './engine.ts'
import type { Pointer } from './exports.ts'

/** The 32-bit fields of an `hb_ot_name_entry_t`. */
const ENTRY = { id: 0, language: 2, size: 3 }

/** The languages in which a face has a name. */
function languagesOf(engine: Engine, face: Pointer, id: number): Pointer[] {
  const count = engine.scratch(4)
  const list = engine.hb.hb_ot_name_list_names(face, count)
  const languages: Pointer[] = []
  for (let i = 0; i < engine.ints[count >> 2]; i++) {
    const entry = (list >> 2) + i * ENTRY.size
    if (engine.ints[entry + ENTRY.id] === id) languages.push(engine.ints[entry + ENTRY.language])
  }
  return languages
}

function readNameIn(engine: Engine, face: Pointer, id: number, language: Pointer): string {
  const length = engine.hb.hb_ot_name_get_utf16(face, id, language, 0, 0)
  // HarfBuzz ends the text with a zero.
  const capacity = engine.scratch(4 + 2 * (length + 1))
  const text = capacity + 4
  engine.ints[capacity >> 2] = length + 1
  engine.hb.hb_ot_name_get_utf16(face, id, language, capacity, text)
  const units = engine.units.subarray(text >> 1, (text >> 1) + length)
  return Array.from(units, (unit) => String.fromCharCode(unit)).join('')
}

/** The first of the names `ids` that a face has, in English where there is a choice. Empty if it has none. */
export function readName(engine: Engine, face: Pointer, ids: readonly number[]): string {
  for (const id of ids) {
    for (const language of [engine.language('en'), ...languagesOf(engine, face, id)]) {
      const name = readNameIn(engine, face, id, language)
      if (name) return name
    }
  }
  return ''
}
