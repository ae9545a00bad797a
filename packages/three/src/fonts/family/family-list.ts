import type { Face } from '../face.ts'
import type { FontSource } from '../loaded-font.ts'
import type { Family } from './family.ts'

/** What a family, a stylesheet or a `fontFamily` opens to. It holds no font: its files are loaded as fonts of their own. */
export interface FamilyList {
  /** What opens it again. */
  readonly source: FontSource
  /** In order of preference. */
  readonly families: () => readonly Family[]
  /** Only for the families of the page. */
  readonly link?: PageLink
}

/** What ties a list of families to a page that may change. */
export interface PageLink {
  /** Calls a listener whenever the families change. The listener is held weakly. */
  watch(listener: () => void): void
  /** Says, once, that a text has had to go past these families. */
  reportUnknown(families: readonly Family[]): void
}

/** What a source opens to. */
export type OpenedFont = Face | FamilyList

export function isFamilyList(font: OpenedFont | undefined): font is FamilyList {
  return font !== undefined && 'families' in font
}
