import type { BlockOptions, FontAxes, FontFeatures } from '@letterfield/core'
import type { ColorRepresentation, Curve, Vector2, Vector3 } from 'three'
import type { FontSource } from '../fonts/loaded-font.ts'

/** A colour as three.js takes it, or red, green and blue in the working colour space, which may exceed 1. */
export type TextColor =
  ColorRepresentation | readonly [r: number, g: number, b: number] | readonly [ColorRepresentation?]

/** A length in local units, or a percentage of `fontSize` such as `'4%'`. */
export type TextLength = number | string

/** Which fonts draw a text. */
export interface FontOptions {
  /**
   * Any font that `loadFont` takes, or a list of them in which each grapheme takes the first that covers it.
   * A font of a list that fails is passed over, and one that the text does not need is not waited for.
   * Default: Inter, which ships with letterfield.
   */
  font?: FontSource | readonly FontSource[] | null
  /** Sets a variable font's `wght` axis, and picks the system's fallback. Default `'normal'`. */
  fontWeight?: number | 'normal' | 'bold' | (string & {})
  /** Sets a variable font's `ital` or `slnt` axis, and picks the system's fallback. Default `'normal'`. */
  fontStyle?: 'normal' | 'italic'
  /** A variable font's axes, such as `{ wdth: 80 }`. They override `fontWeight` and `fontStyle`. Default: none. */
  fontAxes?: FontAxes | null
}

/** What a span changes. Whatever it leaves out comes from the spans around it, and then from the text. */
export interface SpanStyle extends FontOptions {
  /** In local units. */
  fontSize?: number
  /** In ems. */
  letterSpacing?: number
  /** Raises the span, in its own ems. Nested shifts add up. */
  baselineShift?: number
  color?: TextColor | null
  /** From 0 to 1. It multiplies the opacity around it. */
  opacity?: number
  underline?: boolean
  strikeThrough?: boolean
  /** A BCP 47 language tag. */
  lang?: string | null
  fontFeatures?: FontFeatures | null
}

/** A style for a range of a text. Spans may nest and overlap, and the later one wins. */
export interface TextSpan extends SpanStyle {
  /** The UTF-16 offset of its first character. */
  start: number
  /** The UTF-16 offset after its last. */
  end: number
}

/** One of troika's `styleRanges`. Each value lasts until a later range sets it, and `null` returns it to the text's. */
export interface StyleRange {
  color?: TextColor | null
  font?: FontSource | null
  /** The font size, in local units. */
  size?: number | null
  /** Raises the text, in local units. */
  valign?: number | null
}

/** All that decides where a text's glyphs go. */
export interface TextLayoutOptions extends BlockOptions, FontOptions {
  /** Draws what no listed font covers, colour emoji included, from the system's fonts. Default true. */
  systemFonts?: boolean
  /** Styles for parts of the text. Default: none. */
  spans?: readonly TextSpan[] | null
  /** troika's styles by the UTF-16 offset where each starts. `null` ends them all. Default: none. */
  styleRanges?: Readonly<Record<number, StyleRange | null>> | null
  /** Colours by the UTF-16 offset where each starts. Default: none. */
  colorRanges?: Readonly<Record<number, TextColor | null>> | null
}

/** The properties of `TextMesh`, which are the props of `<Text>`. Lengths are local units. */
export interface TextProperties extends TextLayoutOptions {
  /** Default `''`. */
  text?: string
  /** Characters whose glyphs are made ahead, and kept while the text lives. Default: none. */
  characters?: string | null

  /** Replaces the material's colour. Default: the material's, which is white. */
  color?: TextColor | null
  /** The opacity inside the letters, apart from stroke and outline. Default 1. */
  fillOpacity?: number
  /** How far the outline reaches outside the letters. Default 0. */
  outlineWidth?: TextLength
  /** Fades the outline's edge over this distance to each side, for a glow or a soft shadow. Default 0. */
  outlineBlur?: TextLength
  /** Moves the outline right. Default 0. */
  outlineOffsetX?: TextLength
  /** Moves the outline down. Default 0. */
  outlineOffsetY?: TextLength
  /** Default black. */
  outlineColor?: TextColor | null
  /** Default 1. */
  outlineOpacity?: number
  /** The width of a band inside the letters' edges. Default 0. */
  strokeWidth?: TextLength
  /** Default `0x808080`. */
  strokeColor?: TextColor | null
  /** Default 1. */
  strokeOpacity?: number

  /** Nothing is drawn or hit outside `[minX, minY, maxX, maxY]`. Default: none. */
  clipRect?: readonly [minX: number, minY: number, maxX: number, maxY: number] | null
  /** Bends the text around a cylinder whose axis is this far in front of the anchor, or behind if negative. Default 0. */
  curveRadius?: number
  /** The local axes that the text's right and up point along. Default `'+x+y'`. */
  orientation?: string
  /** A curve that the line y = 0 follows. Default: none. */
  path?: Curve<Vector2> | Curve<Vector3> | null
  /** Where x = 0 lies on `path`, from 0 at its start to 1 at its end. Default 0.5. */
  pathOffset?: number
  /** The direction that letters on `path` stand towards. Default: none, so that they face +z. */
  pathUp?: readonly [x: number, y: number, z: number] | null
  /** Turns the text to face the camera, in the shader. Default false. */
  billboard?: boolean
  /** False makes a local unit one CSS pixel, at any distance. Default true. */
  sizeAttenuation?: boolean
  /** The polygon offset. Negative values win over a surface that the text lies on. Default 0. */
  depthOffset?: number
  /** The segments along each side of a glyph's quad, for bends and vertex shaders. Default 1. */
  glyphGeometryDetail?: number

  /** Accepted for troika's sake, with no effect: each glyph gets the resolution that it needs. */
  sdfGlyphSize?: number | null
  /** Accepted for troika's sake, with no effect. */
  gpuAccelerateSDF?: boolean
  /** Accepted for troika's sake, with no effect. */
  debugSDF?: boolean
  /** Accepted for troika's sake, with no effect: fallback fonts are never downloaded. */
  unicodeFontsURL?: string | null
}

export type TextValues = Required<TextProperties>
