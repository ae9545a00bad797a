import type { CacheEntry, Retry } from '@letterfield/three'

/**
 * Milliseconds that a failure stays cached after it is first thrown. React renders again before it shows a boundary,
 * and must meet the same error; a later render, such as that of a retry, loads again.
 */
export const FAILURE_MEMORY = 500

/** The entries that a render has suspended on, and so owes their outcome to. */
const awaited = /* @__PURE__ */ new WeakSet<CacheEntry>()

/** A font's entry, for a render. A failure that no render waited for, such as a preload's, may be old: it loads again. */
export function entryToRender<Entry extends CacheEntry>(entryWith: (retry: Retry) => Entry, retry: Retry): Entry {
  let entry = entryWith('never')
  if (!(entry.error && awaited.has(entry))) entry = entryWith(retry)
  awaited.add(entry)
  return entry
}

/** A render is owed nothing more of these loads: whoever next asks for one that fails tries it again. */
export function settleFor(entries: Iterable<CacheEntry>): void {
  for (const entry of entries) awaited.delete(entry)
}

/** Throws a failure to the error boundary. `entries` are all those of the render, which a retry must load again. */
export function throwFailure(error: Error, entries: readonly CacheEntry[]): never {
  // The others may fail behind the boundary, where nothing would throw them.
  setTimeout(() => settleFor(entries.filter((entry) => entry.error)), FAILURE_MEMORY)
  throw error
}

/** An entry's font. It suspends until that is there, and throws a failure to the error boundary. */
export function suspendOnEntry<Font>(entry: CacheEntry<Font>): Font {
  if (entry.error) throwFailure(entry.error, [entry])
  if (!entry.font) throw entry.settled
  return entry.font
}
