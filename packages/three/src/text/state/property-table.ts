import type { TextValues } from '../text-properties.ts'

/** The work that a change calls for. */
export const STYLE = 1
export const PLACEMENT = 2
export const POSES = 4
/** Reading the spans again, which leads to a layout unless only their paint changed. */
const SPANS = 8
export const TYPESETTING = 16
export const LAYOUT = SPANS | TYPESETTING
export const EVERYTHING = LAYOUT | STYLE | PLACEMENT | POSES

/** Each property's default, and the work that a change to it calls for. */
export const PROPERTIES: { readonly [Name in keyof TextValues]: readonly [TextValues[Name], number] } = {
  text: ['', LAYOUT],
  characters: [null, LAYOUT],
  font: [null, LAYOUT],
  fontSize: [1, LAYOUT],
  fontWeight: ['normal', LAYOUT],
  fontStyle: ['normal', LAYOUT],
  fontAxes: [null, LAYOUT],
  fontFeatures: [null, LAYOUT],
  systemFonts: [true, LAYOUT],
  lang: [null, LAYOUT],
  direction: ['auto', LAYOUT],
  letterSpacing: [0, LAYOUT],
  lineHeight: ['normal', LAYOUT],
  maxWidth: [Infinity, LAYOUT],
  maxLines: [Infinity, LAYOUT],
  maxHeight: [Infinity, LAYOUT],
  ellipsis: ['…', LAYOUT],
  textAlign: ['left', LAYOUT],
  textIndent: [0, LAYOUT],
  whiteSpace: ['normal', LAYOUT],
  overflowWrap: ['normal', LAYOUT],
  tabSize: [8, LAYOUT],
  anchorX: ['center', LAYOUT],
  anchorY: ['middle', LAYOUT],
  spans: [null, SPANS],
  styleRanges: [null, SPANS],
  colorRanges: [null, SPANS],
  color: [null, STYLE],
  fillOpacity: [1, STYLE],
  outlineWidth: [0, STYLE],
  outlineBlur: [0, STYLE],
  outlineOffsetX: [0, STYLE],
  outlineOffsetY: [0, STYLE],
  outlineColor: [0, STYLE],
  outlineOpacity: [1, STYLE],
  strokeWidth: [0, STYLE],
  strokeColor: [0x808080, STYLE],
  strokeOpacity: [1, STYLE],
  clipRect: [null, STYLE],
  curveRadius: [0, STYLE],
  // Placement alone keeps a batch member's bounds, which this turns.
  orientation: ['+x+y', PLACEMENT | STYLE],
  path: [null, POSES],
  pathOffset: [0.5, POSES],
  pathUp: [null, POSES],
  billboard: [false, STYLE],
  sizeAttenuation: [true, STYLE],
  depthOffset: [0, 0],
  glyphGeometryDetail: [1, 0],
  sdfGlyphSize: [null, 0],
  gpuAccelerateSDF: [true, 0],
  debugSDF: [false, 0],
  unicodeFontsURL: [null, 0],
}

export const PROPERTY_NAMES = /* @__PURE__ */ Object.keys(PROPERTIES) as readonly (keyof TextValues)[]

/** Makes the values of one text. They start as the defaults, which they share. */
export class DefaultValues {
  static {
    for (const [name, [value]] of Object.entries(PROPERTIES)) Object.assign(this.prototype, { [name]: value })
  }
}
