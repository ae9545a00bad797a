import type { FaceRule } from './face-rule.ts'
import { type FaceRequest, keyOfRequest, matchFaces } from './match-faces.ts'

/** An animated weight asks for a new match on each frame. */
const MOST_MATCHES = 64

/** The faces that share a name. */
export class Family {
  readonly #matches = new Map<string, readonly FaceRule[]>()

  constructor(
    /** As it was written. */
    readonly name: string,
    /** In the order of their declaration. None if the name is unknown. */
    readonly rules: readonly FaceRule[],
  ) {}

  /** As in CSS, names have no case. */
  isNamed(name: string): boolean {
    return this.name.toLowerCase() === name.toLowerCase()
  }

  /** The faces for a request, in the order to try them. */
  match(request: FaceRequest): readonly FaceRule[] {
    const key = keyOfRequest(request)
    let rules = this.#matches.get(key)
    if (!rules) {
      if (this.#matches.size >= MOST_MATCHES) this.#matches.clear()
      rules = matchFaces(this.rules, request)
      this.#matches.set(key, rules)
    }
    return rules
  }
}

/** A face, with the name of its family. */
export interface NamedRule extends FaceRule {
  readonly family: string
}

/** Sorts faces into families, in the order in which their names first come. */
export function groupByFamily(rules: readonly NamedRule[]): Family[] {
  const groups = new Map<string, NamedRule[]>()
  for (const rule of rules) {
    const key = rule.family.toLowerCase()
    const group = groups.get(key) ?? []
    group.push(rule)
    groups.set(key, group)
  }
  return [...groups.values()].map((group) => new Family(group[0].family, group))
}
