import type { FontLoadError } from '../../loading/font-load-error.ts'
import { fontEntry, loadedHandle } from '../../loading/font-store.ts'
import type { FontHandle, FontSource } from '../../loading/loaded-font.ts'
import { fontSourcesOf } from './text-plan.ts'
import type { TextLayoutOptions } from '../properties/text-properties.ts'

type Sources = readonly (FontSource | null)[]

/** The fonts of one text. It holds on to them, so clearing the cache takes none from it. */
export class TextFonts {
  #sources: Sources = []
  #handles: (FontHandle | undefined)[] = []
  /** Set while fonts are loading. A later request replaces it. */
  #request: object | undefined
  error: FontLoadError | undefined

  get loading(): boolean {
    return this.#request !== undefined
  }

  readonly find = (source: FontSource | null): FontHandle | undefined => this.#handles[this.#sources.indexOf(source)]

  /** Whether all the fonts of `options` are loaded. If not, they start to load, and `onSettled` is called after. */
  require(options: TextLayoutOptions, onSettled: () => void): boolean {
    const sources = fontSourcesOf(options)
    if (sources.length === this.#sources.length && sources.every((source, i) => source === this.#sources[i])) {
      if (this.loading) return false
      if (!this.#handles.includes(undefined)) return true
    }
    const handles = sources.map((source) => this.find(source) ?? loadedHandle(source))
    const failedBefore = this.error !== undefined && sources.every((source) => this.#sources.includes(source))
    this.#handles = handles
    this.#sources = sources
    this.#request = undefined
    if (!handles.includes(undefined)) {
      this.error = undefined
      return true
    }
    // A counter with a broken font must not ask for it again on every frame.
    if (failedBefore) return false

    this.error = undefined
    const entries = sources.map((source, i) => (handles[i] ? undefined : fontEntry(source, {}, true)))
    const request = (this.#request = {})
    void Promise.all(entries.map((entry) => entry?.settled)).then(() => {
      if (this.#request !== request) return
      this.#request = undefined
      this.#handles = handles.map((handle, i) => handle ?? entries[i]?.handle)
      this.error = entries.find((entry) => entry?.error)?.error
      onSettled()
    })
    return false
  }

  /** Stops waiting, and forgets a failure so that the next request tries again. */
  cancel(): void {
    this.#request = this.error = undefined
  }
}
