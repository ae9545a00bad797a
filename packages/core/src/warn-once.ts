const warned = new Set<string>()

/** Logs a warning the first time that its `topic` comes up, since the cause often repeats on every frame. */
export function warnOnce(topic: string, message: string): void {
  if (warned.has(topic)) return
  warned.add(topic)
  console.warn(`letterfield: ${message}`)
}

/** Warns once that a prop's value is a mistake, and returns what is used in its place. */
export function mistaken<T>(prop: string, value: unknown, expected: string, substitute: T): T {
  warnOnce(prop, `${prop} is ${typeof value === 'string' ? `"${value}"` : String(value)}, but must be ${expected}.`)
  return substitute
}

/** `value` as a finite number, or `substitute` if it is unset or, with a warning, anything else. */
export function finite(prop: string, value: unknown, substitute: number): number {
  if (value === undefined || value === null) return substitute
  const number = Number(value)
  // Beyond this, products of two values overflow the GPU's floats.
  return Math.abs(number) < 1e15 ? number : mistaken(prop, value, 'a finite number', substitute)
}
