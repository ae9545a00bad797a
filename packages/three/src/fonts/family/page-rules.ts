import { readFile } from '../read-file.ts'
import type { NamedRule } from './family.ts'
import { isSupported, matchesMedia, readFontFaces } from './font-face-rules.ts'
import { readStylesheet } from './stylesheet.ts'

/** What the page's stylesheets hold at one moment. */
export interface PageRules {
  readonly rules: NamedRule[]
  /** The URLs of the sheets that the page may not read. */
  readonly unreadable: string[]
  /** The links, imports and sheets that have not arrived. */
  readonly loading: object[]
}

const FONT_FACE_RULE = 5

/** The faces of the last reading, by base URL and text, so that a rule that stays is the same object. */
let knownRules = new Map<string, NamedRule[]>()
/** By URL, the sheets from other origins that have been asked for, and the faces of those that came. */
const fetches = new Map<string, Promise<void>>()
const fetchedRules = new Map<string, NamedRule[]>()

function isInForce(rule: CSSRule): boolean {
  const { media, supportsText, conditionText } = rule as Partial<CSSImportRule & CSSConditionRule>
  if (supportsText && !isSupported(supportsText)) return false
  if (media) return matchesMedia(media.mediaText)
  return conditionText === undefined || isSupported(conditionText)
}

/** Reads the `@font-face` rules that are in force in the document, in their order. */
export function readPageRules(): PageRules {
  const page: PageRules = { rules: [], unreadable: [], loading: [] }
  const { document } = globalThis
  if (!document?.styleSheets) return page
  const earlierRules = knownRules
  knownRules = new Map()

  function addFace({ cssText }: CSSRule, base: string): void {
    const key = `${base} ${cssText}`
    const rules = earlierRules.get(key) ?? (readFontFaces(cssText, base) as NamedRule[])
    knownRules.set(key, rules)
    page.rules.push(...rules)
  }

  function addRules(rules: CSSRuleList, base: string): void {
    for (const rule of Array.from(rules)) {
      if (rule.type === FONT_FACE_RULE) addFace(rule, base)
      else if ('selectorText' in rule || !isInForce(rule)) continue
      else if ('cssRules' in rule) addRules(rule.cssRules as CSSRuleList, base)
      else if ('styleSheet' in rule && rule.styleSheet) addSheet(rule.styleSheet as CSSStyleSheet)
      else if ('styleSheet' in rule) page.loading.push(rule)
    }
  }

  function addSheet(sheet: CSSStyleSheet): void {
    if (sheet.disabled || !matchesMedia(sheet.media?.mediaText ?? '')) return
    const url = sheet.href ?? document.baseURI
    try {
      addRules(sheet.cssRules, url)
    } catch (error) {
      const fetched = fetchedRules.get(url)
      // Firefox throws the other error while a sheet is loading.
      if ((error as Error).name === 'InvalidAccessError') page.loading.push(sheet)
      else if (fetched) page.rules.push(...fetched)
      else page.unreadable.push(url)
    }
  }

  for (const sheet of [...Array.from(document.styleSheets), ...(document.adoptedStyleSheets ?? [])]) addSheet(sheet)
  for (const link of Array.from(document.querySelectorAll<HTMLLinkElement>('link[rel~=stylesheet][href]'))) {
    if (!link.sheet && !link.disabled) page.loading.push(link)
  }
  return page
}

async function fetchSheet(url: string): Promise<void> {
  try {
    fetchedRules.set(url, await readStylesheet(await readFile(url), url, readFile))
  } catch {
    // It stays unreadable, and is named if a family is not found.
  }
}

/** Asks for a sheet that the page may not read, once. That works where its server allows CORS, as font services do. */
export function fetchUnreadable(url: string): Promise<void> {
  const done = fetches.get(url) ?? fetchSheet(url)
  fetches.set(url, done)
  return done
}
