const RANGES = [
  [0x20, 0x17f], // Latin, with Latin-1 and Extended-A
  [0x18f, 0x192], // from Latin Extended-B: the schwa and the florin,
  [0x1a0, 0x1a1], // the horned letters of Vietnamese,
  [0x1af, 0x1b0],
  [0x1cd, 0x1dc], // pinyin,
  [0x218, 0x21b], // and Romanian
  [0x259, 0x259], // the schwa of Azerbaijani
  [0x2b9, 0x2dd], // spacing accents
  [0x300, 0x328], // combining accents
  [0x374, 0x3ce], // Greek
  [0x400, 0x45f], // Cyrillic
  [0x490, 0x4bb], // Ukrainian and Central Asian letters
  [0x4d8, 0x4d9],
  [0x4e2, 0x4ef],
  [0x1e00, 0x1ef9], // Latin Extended Additional, with Vietnamese
  [0x2000, 0x2044], // punctuation
  [0x2070, 0x2089], // superscripts and subscripts
  [0x20a9, 0x20bf], // currencies
  [0x2113, 0x2126], // letter-like symbols
  [0x2190, 0x2199], // arrows
  [0x2202, 0x2265], // mathematics
  [0x2318, 0x2318], // the command key
  [0x25a0, 0x25cf], // shapes
  [0x2605, 0x2606], // stars
  [0x2661, 0x2665], // hearts
  [0x2713, 0x2717], // tick and cross
]

/** Kept besides the features that shaping turns on by itself. */
const FEATURES = ['case', 'dlig', 'pnum', 'tnum', 'zero', 'ss01', 'ss02', 'ss03']

const LAYOUT_FEATURE_SET = 6
const NAME_ID_SET = 4
const LICENCE_NAME_IDS = [13, 14]
const NO_HINTING = 1
const WRITABLE = 2

const tag = (name) => Buffer.from(name).readUInt32BE()

/** Cuts variable Inter down to the default font, with HarfBuzz's subsetter. Only the weight axis stays. */
export async function subsetDefaultFont(font, subsetterWasm) {
  const hb = (await WebAssembly.instantiate(subsetterWasm)).instance.exports
  hb._initialize()
  const address = hb.malloc(font.length)
  new Uint8Array(hb.memory.buffer).set(font, address)
  const face = hb.hb_face_create(hb.hb_blob_create(address, font.length, WRITABLE, 0, 0), 0)

  const input = hb.hb_subset_input_create_or_fail()
  for (const [first, last] of RANGES) {
    for (let code = first; code <= last; code++) hb.hb_set_add(hb.hb_subset_input_unicode_set(input), code)
  }
  for (const feature of FEATURES) hb.hb_set_add(hb.hb_subset_input_set(input, LAYOUT_FEATURE_SET), tag(feature))
  for (const id of LICENCE_NAME_IDS) hb.hb_set_add(hb.hb_subset_input_set(input, NAME_ID_SET), id)
  hb.hb_subset_input_set_flags(input, NO_HINTING)
  hb.hb_subset_input_pin_axis_to_default(input, face, tag('opsz'))

  const subset = hb.hb_subset_or_fail(face, input)
  if (!subset) throw new Error('HarfBuzz could not subset the default font.')
  const blob = hb.hb_face_reference_blob(subset)
  const start = hb.hb_blob_get_data(blob, 0)
  return new Uint8Array(hb.memory.buffer).slice(start, start + hb.hb_blob_get_length(blob))
}
