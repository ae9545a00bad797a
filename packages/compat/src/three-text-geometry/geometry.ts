import { fontOfOption, TextAlign } from '@letterfield/core'
import { TextGeometry as NativeGeometry, type TextGeometryOptions } from '@letterfield/three'

/** The options of three-text-geometry. `multipage` is false by default. */
export type TextGeometryOption = TextGeometryOptions

function defined(options: Partial<TextGeometryOption> = {}): Partial<TextGeometryOption> {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
}

/** Defaults are written out, so that `option` shows them and the line height outlasts a change of font. */
function withDefaults(options: Partial<TextGeometryOption> | undefined): TextGeometryOption {
  const { lineHeight } = fontOfOption(options?.font).common
  const defaults = { start: 0, align: TextAlign.Left, letterSpacing: 0, lineHeight, tabSize: 4 }
  return { ...defaults, flipY: true, multipage: false, ...defined(options) } as TextGeometryOption
}

/** letterfield's `TextGeometry`, with three-text-geometry's defaults and update rule. */
export class TextGeometry extends NativeGeometry {
  /** @throws TypeError without a font. */
  constructor(text: string, option?: Partial<TextGeometryOption>) {
    super(text, withDefaults(option))
  }

  /** A copy of the options. Setting it replaces them all. */
  override get option(): TextGeometryOption {
    return super.option
  }

  override set option(option: Partial<TextGeometryOption>) {
    super.option = withDefaults(option)
  }

  /** Lays out again. An option object resets `start` and `end` unless it has them, and the other options are kept. */
  override update(text?: string, option?: Partial<TextGeometryOption>): this {
    const width = option && 'width' in option ? { width: option.width } : undefined
    return super.update(text, option && { start: 0, end: undefined, ...width, ...defined(option) })
  }

  /** @internal Users size attributes of their own by the arrays, so there is no spare room. */
  protected override capacityFor(count: number): number {
    return count
  }
}
