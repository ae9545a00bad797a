import { weakReference, type WeakReference } from './weak-references.ts'

/** A cache that keeps the last few values that were asked for, and finds older ones for as long as someone else keeps them. */
export class RecentValues<Key, Value extends object> {
  readonly #capacity: number
  /** Oldest first. */
  readonly #recent = new Map<Key, Value>()
  readonly #older = new Map<Key, WeakReference<Value>>()
  /** The number of older keys at which those of collected values are dropped. */
  #sweepAt: number

  constructor(capacity: number) {
    this.#capacity = capacity
    this.#sweepAt = capacity
  }

  get(key: Key): Value | undefined {
    // Until it is full the order does not matter, and every label asks.
    if (this.#recent.size < this.#capacity) return this.#recent.get(key)
    const value = this.#recent.get(key) ?? this.#older.get(key)?.deref()
    if (value) this.set(key, value)
    return value
  }

  set(key: Key, value: Value): void {
    this.#older.delete(key)
    this.#recent.delete(key)
    this.#recent.set(key, value)
    if (this.#recent.size <= this.#capacity) return
    const [[oldestKey, oldest]] = this.#recent
    this.#recent.delete(oldestKey)
    // With no WeakRef, the reference would be a strong one.
    if (typeof WeakRef !== 'undefined') this.#older.set(oldestKey, weakReference(oldest))
    if (this.#older.size > this.#sweepAt) this.#sweep()
  }

  clear(): void {
    this.#recent.clear()
    this.#older.clear()
  }

  #sweep(): void {
    for (const [key, reference] of this.#older) if (!reference.deref()) this.#older.delete(key)
    this.#sweepAt = this.#older.size * 2 + this.#capacity
  }
}
