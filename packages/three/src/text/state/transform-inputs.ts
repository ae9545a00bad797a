import { Curve, Vector2, Vector3 } from 'three'
import { resolveColor } from '../../layout/text-color.ts'
import type { TextValues } from '../text-properties.ts'
import type { Letter } from './letter.ts'

/** Visits the numbers that shape a curve: its own, those of its points, and those of the curves that it is made of. */
function forEachParameter(value: unknown, visit: (value: unknown) => void): void {
  if (typeof value === 'number' || typeof value === 'boolean') visit(value)
  else if (Array.isArray(value)) for (const item of value) forEachParameter(item, visit)
  else if (value instanceof Vector2 || value instanceof Vector3) for (const component of value) visit(component)
  else if (value instanceof Curve) {
    for (const [name, field] of Object.entries(value)) if (!name.startsWith('cache')) forEachParameter(field, visit)
  }
}

/** Gives each value that an app can edit in place to `visit`, always in the same order. */
function forEachInput({ path, pathUp }: TextValues, letters: readonly Letter[], visit: (value: unknown) => void): void {
  // A curve whose shape lies elsewhere shows an edit by the new array that `updateArcLengths` makes.
  visit(path?.getLengths())
  forEachParameter(path, visit)
  pathUp?.forEach((component) => visit(component))
  for (const { offset, rotation, scale, color, opacity } of letters) {
    visit(offset.x)
    visit(offset.y)
    visit(offset.z)
    visit(rotation.x)
    visit(rotation.y)
    visit(rotation.z)
    visit(rotation.order)
    visit(scale.x)
    visit(scale.y)
    visit(opacity)
    if (typeof color === 'object' && color !== null) {
      const { r, g, b } = resolveColor(color)
      visit(r)
      visit(g)
      visit(b)
    } else visit(color)
  }
}

/** What a text's path and letters were when its glyphs were last moved. They cannot report that they are edited. */
export class TransformInputs {
  readonly #values: unknown[] = []

  remember(values: TextValues, letters: readonly Letter[] = []): void {
    this.#values.length = 0
    forEachInput(values, letters, (value) => this.#values.push(value))
  }

  areEdited(values: TextValues, letters: readonly Letter[] = []): boolean {
    let index = 0
    let differs = false
    forEachInput(values, letters, (value) => {
      differs ||= !Object.is(value, this.#values[index])
      index++
    })
    return differs || index !== this.#values.length
  }
}
