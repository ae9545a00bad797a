import { finite, mistaken } from '@letterfield/core'
import type { Vector2 } from 'three'
import { SHAPE } from '../batch/member-shapes.ts'
import { OWN_PLACE } from '../state/placement.ts'
import type { DeclutterOptions, LabelPlace } from './label-options.ts'

/** Right and up from the anchor: −1, 0 or 1. */
type Direction = readonly [x: number, y: number]

const DIRECTIONS: Readonly<Record<LabelPlace, Direction>> = {
  center: [0, 0],
  top: [0, 1],
  right: [1, 0],
  bottom: [0, -1],
  left: [-1, 0],
  'top-right': [1, 1],
  'bottom-right': [1, -1],
  'bottom-left': [-1, -1],
  'top-left': [-1, 1],
}

/** A mesh's `declutter`, checked and with its defaults. */
export interface LabelSettings {
  readonly declutters: boolean
  readonly margin: number
  /** Those of the places after a label's own. */
  readonly directions: readonly Direction[]
  readonly gap: number
  readonly fadeDuration: number
}

function directionsOf(places: readonly LabelPlace[]): Direction[] {
  const isValid = Array.isArray(places) && places.every((place: string) => Object.hasOwn(DIRECTIONS, place))
  if (!isValid) return mistaken('declutter.places', places, `a list of ${Object.keys(DIRECTIONS).join(', ')}`, [])
  return [...new Set<LabelPlace>(places)].map((place) => DIRECTIONS[place])
}

export function readSettings(declutter: boolean | DeclutterOptions | undefined): LabelSettings {
  const options = declutter && typeof declutter === 'object' ? declutter : {}
  return {
    declutters: Boolean(declutter),
    margin: finite('declutter.margin', options.margin, 2),
    directions: directionsOf(options.places ?? []),
    gap: finite('declutter.gap', options.gap, 0),
    fadeDuration: Math.max(finite('declutter.fadeDuration', options.fadeDuration, 200), 0),
  }
}

/** Sets `target` to the step in its plane that takes the shape at `data[at]` from its own place to another. */
export function offsetOf(
  settings: LabelSettings,
  data: Float64Array,
  at: number,
  place: number,
  target: Vector2,
): Vector2 {
  if (place === OWN_PLACE) return target.set(0, 0)
  const [x, y] = settings.directions[place - 1]
  const gap = x !== 0 && y !== 0 ? settings.gap * Math.SQRT1_2 : settings.gap
  target.x = stepAlong(x, data[at + SHAPE.min], data[at + SHAPE.max], gap)
  target.y = stepAlong(y, data[at + SHAPE.min + 1], data[at + SHAPE.max + 1], gap)
  return target
}

function stepAlong(direction: number, min: number, max: number, gap: number): number {
  return direction * ((max - min) / 2 + gap) - (min + max) / 2
}
