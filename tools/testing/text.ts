import { TextMesh, type TextProperties } from '@letterfield/three'

/** Resolves when a text, or a batch, is complete. */
export function synced<T extends { sync(callback: (error?: Error) => void): void }>(text: T): Promise<T> {
  return new Promise((resolve, reject) => text.sync((error) => (error ? reject(error) : resolve(text))))
}

/** A complete text whose first baseline starts at a point of a `Stage`, given as a 2D canvas would have it. */
export function textAt(x: number, y: number, properties: TextProperties): Promise<TextMesh> {
  const text = new TextMesh({ anchorX: 'left', anchorY: 'top-baseline', ...properties })
  text.position.set(x, -y, 0)
  return synced(text)
}
