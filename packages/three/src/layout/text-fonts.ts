import type { LoadState } from '../fonts/family/survey-list.ts'
import { type FamilyList, isFamilyList, type OpenedFont } from '../fonts/family/family-list.ts'
import type { FontLoadError } from '../fonts/font-load-error.ts'
import { cachedEntry, type FontEntry, fontEntry, isResting, loadedEntry, loadedFace } from '../fonts/font-store.ts'
import type { FontSource } from '../fonts/loaded-font.ts'
import type { TextLayoutOptions } from './layout-options.ts'
import { type FontList, fontSourcesOf, surveyFonts } from './font-lists.ts'

/** The loads of some fonts, by their sources. */
export type FontEntries = ReadonlyMap<FontSource | null, FontEntry>

/** Hears that one of a text's fonts has loaded or failed. */
type SettleListener = (entry: FontEntry) => void

/** The fonts of one text. It holds on to them, so clearing the cache takes none from it. */
export class TextFonts {
  /** The fonts that it names, and the files that it needs of its families. */
  #sources: FontList = []
  #faces: (OpenedFont | undefined)[] = []
  /** The fonts that were loading, or had failed, at the last layout. Undefined if there were none. */
  #unloaded: FontEntries | undefined
  /** Those of them that the text is waiting for. */
  #awaited: FontEntry[] | undefined
  /** The loads that the text listens to, or has heard from. */
  #watched: WeakSet<FontEntry> | undefined
  /** Loads for the next layout to use in place of its own. */
  #adopted: FontEntries | undefined
  /** A counter with a broken font must not ask for it on every frame, so only naming the font again does. */
  #asksAgain = false
  /** The page holds this weakly, so that it keeps no text alive. */
  #onPageChange: (() => void) | undefined
  /** Set if every font of a list has failed. */
  error: FontLoadError | undefined

  /** Whether a font that may draw some of the text is on its way. */
  get loading(): boolean {
    return this.#awaited !== undefined
  }

  /** Whether a font that failed for this text has since been loaded by someone else. */
  get hasRecovered(): boolean {
    return (
      this.#unloaded !== undefined && [...this.#unloaded].some(([source, { error }]) => error && loadedFace(source))
    )
  }

  /** The first font, or file of a family, that was not loaded at the last `require`. */
  get firstUnloaded(): FontSource | null | undefined {
    return this.#unloaded?.keys().next().value
  }

  awaits(entry: FontEntry): boolean {
    return this.#awaited?.includes(entry) ?? false
  }

  /** The face of one of the text's fonts, if it was loaded at the last `require`. */
  find(source: FontSource | null): OpenedFont | undefined {
    return this.#faces[this.#sources.indexOf(source)]
  }

  /**
   * Starts to load the fonts of `options`, and returns whether enough of them are there to lay the text out. `onSettled`
   * also hears when one of the page's families changes.
   */
  require(text: string, options: TextLayoutOptions, onSettled: SettleListener): boolean {
    const sources = fontSourcesOf(options)
    const isSame = sources.length === this.#sources.length && sources.every((source, i) => source === this.#sources[i])
    const isReady = isSame && this.#faces.every((face) => face && !isFamilyList(face))
    this.#awaited = undefined
    this.error = undefined
    const canLayOut = isReady || this.#survey(text, options, onSettled)
    this.#adopted = undefined
    this.#asksAgain = false
    return canLayOut
  }

  /** If `options` name a font that has failed, or a family with such a file, has the next layout try it again, and returns true. */
  askAgain(options: TextLayoutOptions): boolean {
    if (!this.#unloaded) return false
    const named = fontSourcesOf(options)
    const hasFamily = named.some((source) => isFamilyList(this.find(source)))
    for (const source of hasFamily ? this.#sources : named) {
      if (this.#unloaded.get(source)?.error && !isResting(cachedEntry(source))) this.#asksAgain = true
    }
    return this.#asksAgain
  }

  /** Has the next layout use these loads. Returns whether that changes anything. */
  adopt(entries: FontEntries | undefined): boolean {
    this.#adopted = entries
    this.#asksAgain = false
    if (!this.#unloaded) return false
    // A font that this text saw fail may have been asked for again.
    return [...this.#unloaded].some(([source, entry]) => entry.error && entries?.get(source) !== entry)
  }

  /** Stops waiting, and forgets a failure so that the next request tries again. */
  cancel(): void {
    this.#onPageChange = undefined
    this.#unloaded = undefined
    this.#awaited = undefined
    this.error = undefined
  }

  /** Takes on the fonts that the survey asks about, and lets go of all others. */
  #survey(text: string, options: TextLayoutOptions, onSettled: SettleListener): boolean {
    const states = new Map<FontSource | null, LoadState>()
    const unloaded = new Map<FontSource | null, FontEntry>()
    const survey = surveyFonts(text, options, (source) => {
      if (!states.has(source)) {
        const font = this.find(source) ?? this.#unloaded?.get(source)?.font ?? loadedFace(source)
        if (!font) unloaded.set(source, this.#entryFor(source))
        states.set(source, unloaded.get(source) ?? { font })
      }
      return states.get(source) as LoadState
    })
    this.#sources = [...states.keys()]
    this.#faces = [...states.values()].map(({ font }) => font)
    this.#unloaded = unloaded.size > 0 ? unloaded : undefined
    if (survey.awaited.length > 0) this.#awaited = survey.awaited.map((source) => unloaded.get(source) as FontEntry)
    if (survey.failed.length > 0) this.error = unloaded.get(survey.failed[0])?.error

    for (const entry of unloaded.values()) this.#watch(entry, onSettled)
    for (const face of this.#faces) if (isFamilyList(face) && face.link) this.#followPage(face, onSettled)
    return survey.canLayOut
  }

  /** A change of the page's families counts as a load that the text was waiting for. */
  #followPage(list: FamilyList, onSettled: SettleListener): void {
    const listener = (): void => {
      if (this.#onPageChange !== listener) return
      const entry = loadedEntry(list)
      this.#awaited = [entry]
      onSettled(entry)
    }
    this.#onPageChange ??= listener
    list.link?.watch(this.#onPageChange)
  }

  #entryFor(source: FontSource | null): FontEntry {
    const known = this.#adopted?.get(source) ?? this.#unloaded?.get(source)
    return known && !(known.error && this.#asksAgain) ? known : fontEntry(source, {}, 'paced')
  }

  #watch(entry: FontEntry, onSettled: SettleListener): void {
    this.#watched ??= new WeakSet()
    const watched = this.#watched
    if (watched.has(entry)) return
    watched.add(entry)
    void entry.settled.then(() => {
      const isNamed = [...(this.#unloaded?.values() ?? [])].includes(entry)
      if (isNamed) onSettled(entry)
      else watched.delete(entry)
    })
  }
}
