import type { BMFont } from './model.ts'
import { readDescriptor, type BMFontSource, type ParseBMFontOptions } from './parse.ts'

/** Reads BMFont JSON and msdf-atlas-gen's JSON, and refuses the other formats. */
export class BMFontJsonParser {
  /** @throws {BMFontError} */
  parse(data: BMFontSource, options?: ParseBMFontOptions): BMFont {
    return readDescriptor(data, options, 'json').font
  }
}

/** Reads AngelCode's XML format, and refuses the others. */
export class BMFontXMLParser {
  /** @throws {BMFontError} */
  parse(data: string | ArrayBuffer | ArrayBufferView, options?: ParseBMFontOptions): BMFont {
    return readDescriptor(data, options, 'xml').font
  }
}

/** Reads AngelCode's text format, and refuses the others. */
export class BMFontAsciiParser {
  /** @throws {BMFontError} */
  parse(data: string | ArrayBuffer | ArrayBufferView, options?: ParseBMFontOptions): BMFont {
    return readDescriptor(data, options, 'text').font
  }
}

/** Reads versions 1 to 3 of AngelCode's binary format, and refuses the others. */
export class BMFontBinaryParser {
  /** @throws {BMFontError} */
  parse(data: ArrayBuffer | ArrayBufferView, options?: ParseBMFontOptions): BMFont {
    return readDescriptor(data, options, 'binary').font
  }
}
