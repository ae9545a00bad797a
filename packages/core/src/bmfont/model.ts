/** One glyph of a BMFont. Lengths are atlas pixels, y down. */
export interface BMFontChar {
  /** The code point, or -1 for the font's placeholder glyph. */
  id: number
  /** The left edge of the glyph's rectangle on its page. */
  x: number
  /** The top edge of the glyph's rectangle on its page. */
  y: number
  /** The width of the glyph as it is drawn. */
  width: number
  /** The height of the glyph as it is drawn. */
  height: number
  /** From the pen to the rectangle's left edge. */
  xoffset: number
  /** From the top of the line to the rectangle's top edge. */
  yoffset: number
  /** How far the pen moves on. */
  xadvance: number
  /** An index into `pages`. */
  page: number
  /** The channels that hold the glyph: 1 blue, 2 green, 4 red, 8 alpha, 15 all. */
  chnl: number
  /** The glyph's id in the outline font that it was baked from. */
  index?: number
  /** The character itself. */
  char?: string
  /** The page holds the glyph turned 90° clockwise, in a rectangle `height` wide and `width` high. Default false. */
  rotated?: boolean
}

/** A kerning pair. */
export interface BMFontKern {
  /** The code point on the left. */
  first: number
  /** The code point on the right. */
  second: number
  /** Atlas pixels added to the pen between the two. */
  amount: number
}

/** How a BMFont was made. Flags are 0 or 1. */
export interface BMFontInfo {
  face: string
  /** The em size in atlas pixels. AngelCode's tool writes it negative when it matched the character height. */
  size: number
  bold: number
  italic: number
  /** The name of a code page or, from msdf-bmfont-xml, the characters. */
  charset: string | string[]
  unicode: number
  /** The height stretch in percent. */
  stretchH: number
  smooth: number
  /** The supersampling level. */
  aa: number
  /** Pixels inside each rectangle around the ink: top, right, bottom, left. */
  padding: number[]
  /** Pixels between rectangles: across, down. */
  spacing: number[]
  /** The thickness of a baked outline in pixels. */
  outline?: number
  /** 1 if every glyph's rectangle is as high as the line. Default 0. */
  fixedHeight?: number
}

/** What all glyphs of a BMFont share. Lengths are atlas pixels. */
export interface BMFontCommon {
  /** From one baseline to the next. */
  lineHeight: number
  /** From the top of a line to its baseline. */
  base: number
  /** The width of each page. */
  scaleW: number
  /** The height of each page. */
  scaleH: number
  /** The number of pages. */
  pages: number
  /** 1 if each colour channel holds different glyphs, as `chnl` says. */
  packed: number
  /** What each channel holds: 0 the glyph, 1 its outline, 2 both, 3 zero, 4 one. */
  alphaChnl?: number
  redChnl?: number
  greenChnl?: number
  blueChnl?: number
}

/** The kinds of distance field. */
export type FieldType = 'msdf' | 'mtsdf' | 'sdf' | 'psdf'

/** Every {@link FieldType}. */
export const FIELD_TYPES: readonly FieldType[] = ['msdf', 'mtsdf', 'sdf', 'psdf']

/** Marks a BMFont's pages as distance fields. */
export interface BMFontDistanceField {
  fieldType: FieldType
  /** The atlas pixels between a channel's values 0 and 1. The field reaches half as far on each side of an edge. */
  distanceRange: number
  /** The distance in atlas pixels that the value 0.5 stands for, positive inside. Default 0. */
  distanceRangeMiddle?: number
}

/** A baked font as plain data, in load-bmfont's shape. */
export interface BMFont {
  /** The page images' file names or URLs. Empty strings where the descriptor names none. */
  pages: string[]
  chars: BMFontChar[]
  kernings: BMFontKern[]
  info: BMFontInfo
  common: BMFontCommon
  distanceField?: BMFontDistanceField
}

/** The ways to write a BMFont descriptor. */
export type BMFontFormat = 'text' | 'xml' | 'json' | 'binary'
