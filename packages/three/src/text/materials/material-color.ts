import { Color } from 'three'
import { resolveColor, type TextColor } from '../../layout/text-color.ts'

/** A text's `color` as its `material.color` shows it. Apps written for troika animate the colour by editing that. */
export class MaterialColor {
  /** What the app gets, and may edit. */
  readonly color = new Color()
  readonly #unedited = new Color()
  #source: TextColor | undefined

  /** Shows a text's colour, unless it is the one that is shown already. */
  follow(source: TextColor): void {
    if (source !== this.#source) this.#show(source)
  }

  /** What the app has made of `color` since the last call, if it has edited it. `source` is the text's colour now. */
  takeEdit(source: TextColor): TextColor | undefined {
    this.follow(source)
    if (!this.color.equals(this.#unedited)) return this.color.clone()
    // An object may itself have been edited in place.
    if (typeof source === 'object') this.#show(source)
    return undefined
  }

  #show(source: TextColor): void {
    this.#source = source
    this.color.copy(resolveColor(source))
    this.#unedited.copy(this.color)
  }
}
