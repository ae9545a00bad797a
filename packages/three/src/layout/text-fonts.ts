import type { FontLoadError } from '../fonts/font-load-error.ts'
import { cachedEntry, type FontEntry, fontEntry, isResting, loadedFace } from '../fonts/font-store.ts'
import type { Face } from '../fonts/face.ts'
import type { FontSource } from '../fonts/loaded-font.ts'
import type { TextLayoutOptions } from './layout-options.ts'
import { type FontList, fontSourcesOf, surveyFonts } from './font-lists.ts'

/** The loads of some fonts, by their sources. */
export type FontEntries = ReadonlyMap<FontSource | null, FontEntry>

/** Hears that one of a text's fonts has loaded or failed. */
type SettleListener = (entry: FontEntry) => void

/** The fonts of one text. It holds on to them, so clearing the cache takes none from it. */
export class TextFonts {
  #sources: FontList = []
  #faces: (Face | undefined)[] = []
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

  awaits(entry: FontEntry): boolean {
    return this.#awaited?.includes(entry) ?? false
  }

  /** The face of one of the text's fonts, if it was loaded at the last `require`. */
  find(source: FontSource | null): Face | undefined {
    return this.#faces[this.#sources.indexOf(source)]
  }

  /** Starts to load the fonts of `options`, and returns whether enough of them are there to lay the text out. */
  require(text: string, options: TextLayoutOptions, onSettled: SettleListener): boolean {
    const sources = fontSourcesOf(options)
    const isSame = sources.length === this.#sources.length && sources.every((source, i) => source === this.#sources[i])
    if (!isSame || this.#faces.includes(undefined)) this.#track(sources, onSettled)
    this.#adopted = undefined
    this.#awaited = undefined
    this.error = undefined
    this.#asksAgain = false
    const unloaded = this.#unloaded
    if (!unloaded) return true

    const survey = surveyFonts(text, options, (source) => unloaded.get(source) ?? { font: this.find(source) })
    if (survey.awaited.length > 0) this.#awaited = survey.awaited.map((source) => unloaded.get(source) as FontEntry)
    if (survey.failed.length > 0) this.error = unloaded.get(survey.failed[0])?.error
    return survey.canLayOut
  }

  /** If `options` name a font that has failed, has the next layout try it again, and returns true. */
  askAgain(options: TextLayoutOptions): boolean {
    if (!this.#unloaded) return false
    for (const source of fontSourcesOf(options)) {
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
    this.#unloaded = undefined
    this.#awaited = undefined
    this.error = undefined
  }

  #track(sources: FontList, onSettled: SettleListener): void {
    const before = this.#unloaded
    const faces = sources.map((source) => this.find(source) ?? before?.get(source)?.font ?? loadedFace(source))
    const unloaded = sources.filter((_, i) => !faces[i]).map((source) => [source, this.#entryFor(source)] as const)
    this.#sources = sources
    this.#faces = faces
    this.#unloaded = unloaded.length > 0 ? new Map(unloaded) : undefined

    for (const [, entry] of unloaded) this.#watch(entry, onSettled)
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
