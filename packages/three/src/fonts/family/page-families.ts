import { createFinalizer, warnOnce, weakReference, type WeakReference } from '@letterfield/core'
import { unquote } from './css-syntax.ts'
import type { FamilyList, PageLink } from './family-list.ts'
import { type FamilyName, parseFamilyNames } from './family-names.ts'
import type { PageFamilySource } from './family-source.ts'
import { Family, groupByFamily } from './family.ts'
import { findInstalled } from './installed-font.ts'
import { fetchUnreadable, type PageRules, readPageRules } from './page-rules.ts'
import { ALL_CHARACTERS } from './unicode-range.ts'
import { describeUnknown } from './unknown-families.ts'
import { browserFaces, watchPage } from './watch-page.ts'

/** How long a text waits for a stylesheet, in milliseconds. A browser hides text for as long while a font loads. */
const SHEET_PATIENCE = 3000

/** The page as it was last read. */
interface Page extends PageRules {
  readonly families: readonly Family[]
  readonly browserFaces: readonly FontFace[] | undefined
  /** The last of its sheets' deadlines. */
  readonly deadline: number
}

let page: Page | undefined
/** Takes in a change of the page that was made earlier in this task. */
let catchUp: (() => void) | undefined
/** By their CSS. */
const lists = new Map<string, PageFamilies>()
const installedFamilies = new Map<string, Family | undefined>()
/** Until when each loading sheet is waited for, by `performance.now()`. One that has failed looks like one that is slow. */
const deadlines = new WeakMap<object, number>()
/** Those who wait for the page's next change. */
const waiting: (() => void)[] = []

const areSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, i) => item === b[i])

function readPage(): Page {
  const earlier = page?.families ?? []
  const rules = readPageRules()
  // A family that has not changed stays the same object, so that no text is laid out again for it.
  const families = groupByFamily(rules.rules).map(
    (family) => earlier.find((each) => areSame(each.rules, family.rules)) ?? family,
  )
  for (const sheet of rules.loading) if (!deadlines.has(sheet)) deadlines.set(sheet, performance.now() + SHEET_PATIENCE)
  const deadline = Math.max(0, ...rules.loading.map((sheet) => deadlines.get(sheet) as number))
  return { ...rules, families, browserFaces: browserFaces(), deadline }
}

/** Whether the browser has a web font of this name, whatever its rule is in. */
function isWebFont(name: string, { browserFaces = [] }: Page): boolean {
  return browserFaces.some(({ family }) => unquote(family).toLowerCase() === name.toLowerCase())
}

function installedFamily({ name, kind }: FamilyName): Family | undefined {
  const key = `${kind} ${name}`
  if (!installedFamilies.has(key)) {
    const installed = findInstalled(name, kind === 'generic')
    // A generic family that the system lacks is known all the same, and has nothing to draw with.
    const isKnown = installed !== undefined || kind === 'generic'
    installedFamilies.set(
      key,
      isKnown ? new Family(name, [{ files: [], installed, range: ALL_CHARACTERS }]) : undefined,
    )
  }
  return installedFamilies.get(key)
}

function findFamily(item: FamilyName, from: Page): Family | undefined {
  if (item.kind !== 'named') return item.kind === 'generic' ? installedFamily(item) : undefined
  const declared = from.families.find((family) => family.isNamed(item.name))
  // A canvas would draw a web font only if the page happened to have loaded it.
  return declared ?? (isWebFont(item.name, from) ? undefined : installedFamily(item))
}

/** The families of one `fontFamily`, which follow the page. */
class PageFamilies implements FamilyList, PageLink {
  readonly link = this
  #families: readonly Family[] = []
  readonly #listeners = new Set<WeakReference<() => void>>()
  readonly #known = new WeakSet<() => void>()
  readonly #collected = createFinalizer<WeakReference<() => void>>((reference) => this.#listeners.delete(reference))

  constructor(readonly source: PageFamilySource) {}

  readonly families = (): readonly Family[] => {
    catchUp?.()
    return this.#families
  }

  watch(listener: () => void): void {
    if (this.#known.has(listener)) return
    this.#known.add(listener)
    const reference = weakReference(listener)
    this.#listeners.add(reference)
    this.#collected?.register(listener, reference)
  }

  reportUnknown(families: readonly Family[]): void {
    const from = page as Page
    // A sheet that is on its way may yet have them.
    if (hasSheetsToCome(from)) return
    const names = families.map(({ name }) => name)
    const hidden = names.filter((name) => isWebFont(name, from))
    warnOnce(`fontFamily ${this.source.fontFamily}`, describeUnknown(names, hidden, from.families, from.unreadable))
  }

  /** Finds the families again, and tells the listeners if they have changed. */
  update(from: Page): void {
    const unknown = (name: string): Family =>
      this.#families.find((family) => family.rules.length === 0 && family.name === name) ?? new Family(name, [])
    const families = parseFamilyNames(this.source.fontFamily).map(
      (item) => findFamily(item, from) ?? unknown(item.name),
    )
    if (areSame(families, this.#families)) return
    this.#families = families
    // Not at once, since a text may be in the middle of its layout.
    for (const reference of this.#listeners) queueMicrotask(() => reference.deref()?.())
  }

  /** Whether a family that the browser has was not found, and so may be in a sheet that cannot be read. */
  lacksWebFont(from: Page): boolean {
    return this.#families.some(({ name, rules }) => rules.length === 0 && isWebFont(name, from))
  }

  /** Whether the first family has a file or is generic, so that no later sheet is likely to matter. */
  isSettled(): boolean {
    const [first] = parseFamilyNames(this.source.fontFamily)
    return !first || first.kind === 'generic' || this.#families[0].rules.some(({ files }) => files.length > 0)
  }
}

const hasSheetsToCome = ({ deadline }: Page): boolean => performance.now() < deadline

function updateLists(from: Page): void {
  page = from
  for (const list of lists.values()) list.update(from)
}

/** Reads the page, and then those of its unreadable sheets that may have a family that is wanted. */
async function refresh(): Promise<void> {
  const from = readPage()
  updateLists(from)
  if (from.unreadable.length === 0 || ![...lists.values()].some((list) => list.lacksWebFont(from))) return
  await Promise.all(from.unreadable.map(fetchUnreadable))
  updateLists(readPage())
}

function onPageChange(): void {
  const before = page as Page
  const faces = browserFaces()
  // Most changes touch no face, and a page may have thousands of rules.
  const hasSameFaces = faces && before.browserFaces && areSame(faces, before.browserFaces) && !hasSheetsToCome(before)
  if (hasSameFaces) updateLists(before)
  else void refresh()
  for (const wake of waiting.splice(0)) wake()
}

/** Resolves at the page's next change, or at a time of `performance.now()`. */
function nextChange(deadline: number): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, deadline - performance.now())
    waiting.push(() => {
      clearTimeout(timer)
      resolve()
    })
  })
}

/** Finds a list of families in the page. If the first is not there, it waits a while for the sheets that are loading. */
export async function openPageFamilies({ fontFamily }: PageFamilySource): Promise<FamilyList> {
  catchUp ??= watchPage(onPageChange)
  const list = lists.get(fontFamily) ?? new PageFamilies({ fontFamily })
  lists.set(fontFamily, list)
  await refresh()
  while (!list.isSettled() && hasSheetsToCome(page as Page)) {
    await nextChange((page as Page).deadline)
    await refresh()
  }
  return list
}
