import type { Curve, Vector2, Vector3 } from 'three'
import type { TextLayoutOptions } from '../layout/layout-options.ts'
import type { TextColor } from '../layout/text-color.ts'

/** A length in local units, or a percentage of `fontSize` such as `'4%'`. */
export type TextLength = number | string

/** One length for all sides, or from two to four of them in CSS's order: top, right, bottom, left. */
export type TextPadding = TextLength | readonly TextLength[]

/** How the scene hides a text. */
export type Occlusion = 'pixel' | 'anchor'

/** How a text's edges meet what is behind them. */
export type AlphaMode = 'blend' | 'cutout'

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

  /** Fills the block, its padding and what is under its border. Default: none. */
  backgroundColor?: TextColor | null
  /** Default 1. */
  backgroundOpacity?: number
  /** The room between the block and the border. It is part of the bounds, and takes pointer events. Default 0. */
  padding?: TextPadding
  /** Rounds the outer corners of the background and the border. A large one makes a pill. Default 0. */
  borderRadius?: TextLength
  /** The width of a band outside the padding. Default 0. */
  borderWidth?: TextLength
  /** Default: the text's colour. */
  borderColor?: TextColor | null
  /** Default 1. */
  borderOpacity?: number

  /** In a batch that declutters, the label with the higher one is shown. Default 0. */
  priority?: number
  /**
   * `'anchor'` draws the text whole, over the scene, while its origin can be seen, and hides it otherwise.
   * Default `'pixel'`, with which the scene hides each pixel by itself.
   */
  occlusion?: Occlusion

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
  /**
   * `'cutout'` draws in the opaque pass, so that the text sorts by depth and shows through glass. Its edges are smooth
   * only where the target is multisampled. Default `'blend'`.
   */
  alphaMode?: AlphaMode
  /** Shows the pixels of a bitmap font, or of an emoji, as hard squares. Default false. */
  pixelated?: boolean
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

/** Every property, with its default where it is not set. */
export type TextValues = Required<TextProperties>
