import type { BlockOptions } from '@letterfield/core'
import type { TextValues } from '../text-properties.ts'

/** The work that a change calls for, as bits. */
export const WORK = {
  none: 0,
  /** Write the text's colours and effects. */
  style: 1,
  /** Write its matrix. */
  matrix: 2,
  /** Measure its bounds, which any work but `matrix` does too. */
  bounds: 4,
  /** Move and paint its glyphs by their letters and the path. */
  glyphTransforms: 8,
  /** Read its spans again, which leads to a layout unless only their paint has changed. */
  spans: 16,
  layout: 32,
  /** Test whether its glyphs touch, which any work but `matrix` does too. */
  contact: 64,
  all: 127,
} as const

/** Some properties' defaults, and the work that a change to each calls for. The compiler keeps such a table whole. */
type PropertyTable<Names extends keyof TextValues> = { readonly [Name in Names]: readonly [TextValues[Name], number] }

/** The properties that set a block in any kind of font. */
export const BLOCK_PROPERTIES: PropertyTable<keyof BlockOptions> = {
  fontSize: [1, WORK.layout],
  fontFeatures: [null, WORK.layout],
  lang: [null, WORK.layout],
  direction: ['auto', WORK.layout],
  letterSpacing: [0, WORK.layout],
  lineHeight: ['normal', WORK.layout],
  maxWidth: [Infinity, WORK.layout],
  shrinkWrap: [false, WORK.layout],
  maxLines: [Infinity, WORK.layout],
  maxHeight: [Infinity, WORK.layout],
  ellipsis: ['…', WORK.layout],
  textAlign: ['left', WORK.layout],
  textIndent: [0, WORK.layout],
  whiteSpace: ['normal', WORK.layout],
  overflowWrap: ['normal', WORK.layout],
  tabSize: [8, WORK.layout],
  anchorX: ['center', WORK.layout],
  anchorY: ['middle', WORK.layout],
}

export const PROPERTIES: PropertyTable<keyof TextValues> = {
  ...BLOCK_PROPERTIES,
  text: ['', WORK.layout],
  characters: [null, WORK.layout],
  font: [null, WORK.layout],
  fontFamily: [null, WORK.layout],
  fontWeight: ['normal', WORK.layout],
  fontStyle: ['normal', WORK.layout],
  fontAxes: [null, WORK.layout],
  fontPalette: [null, WORK.layout],
  systemFonts: [true, WORK.layout],
  spans: [null, WORK.spans],
  styleRanges: [null, WORK.spans],
  colorRanges: [null, WORK.spans],
  color: [null, WORK.style],
  fillOpacity: [1, WORK.style],
  outlineWidth: [0, WORK.style],
  outlineBlur: [0, WORK.style],
  outlineOffsetX: [0, WORK.style],
  outlineOffsetY: [0, WORK.style],
  outlineColor: [0, WORK.style],
  outlineOpacity: [1, WORK.style],
  strokeWidth: [0, WORK.style],
  strokeColor: [0x808080, WORK.style],
  strokeOpacity: [1, WORK.style],
  backgroundColor: [null, WORK.style],
  backgroundOpacity: [1, WORK.style],
  padding: [0, WORK.style],
  borderRadius: [0, WORK.style],
  borderWidth: [0, WORK.style],
  borderColor: [null, WORK.style],
  borderOpacity: [1, WORK.style],
  priority: [0, WORK.style],
  occlusion: ['pixel', WORK.style],
  clipRect: [null, WORK.style],
  curveRadius: [0, WORK.style],
  orientation: ['+x+y', WORK.matrix | WORK.bounds],
  path: [null, WORK.glyphTransforms],
  pathOffset: [0.5, WORK.glyphTransforms],
  pathUp: [null, WORK.glyphTransforms],
  billboard: [false, WORK.style],
  sizeAttenuation: [true, WORK.style],
  alphaMode: ['blend', WORK.none],
  pixelated: [false, WORK.style],
  depthOffset: [0, WORK.none],
  glyphGeometryDetail: [1, WORK.none],
  sdfGlyphSize: [null, WORK.none],
  gpuAccelerateSDF: [true, WORK.none],
  debugSDF: [false, WORK.none],
  unicodeFontsURL: [null, WORK.none],
}

export const PROPERTY_NAMES = /* @__PURE__ */ Object.keys(PROPERTIES) as readonly (keyof TextValues)[]

/** The defaults are on its prototype, so a text pays only for the values that it sets. */
class DefaultValues {
  static {
    for (const [name, [value]] of Object.entries(PROPERTIES)) Object.assign(this.prototype, { [name]: value })
  }
}

/** The values of one text: the defaults, or a copy of another's. */
export function createValues(source?: TextValues): TextValues {
  return Object.assign(new DefaultValues(), source) as TextValues
}
