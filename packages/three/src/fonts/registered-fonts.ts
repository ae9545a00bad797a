import { identify, isURL } from './font-source.ts'
import type { FontSource } from './loaded-font.ts'

/** What `registerFont` takes in place of a URL's file. `null` is the default font. */
export type RegisteredSource = FontSource | null | PromiseLike<FontSource | null>

/** By absolute URL. */
export const registeredFonts = /* @__PURE__ */ new Map<string, RegisteredSource>()

/** What has been registered for a source, if it is such a URL. */
export function registeredFor(source: unknown): RegisteredSource | undefined {
  return registeredFonts.size > 0 && isURL(source) ? registeredFonts.get(identify(source)) : undefined
}
