import { warnOnce } from '@letterfield/core'
import { type BatchedTextMesh, isSameData, type TextMesh } from '@letterfield/three'
import { applyProps } from '@react-three/fiber'
import type { Material } from 'three'

/** Props by name. */
export type Values = Record<string, unknown>

/** Apps written for drei may name one of the two materials of a text with an outline, as in `material-1-opacity`. */
const PREFIX = /^material-(?:\d-)?/

/** What a material had at some path, at one time. */
interface Snapshot {
  readonly owner: Values
  readonly key: string
  readonly value: unknown
}

/** A colour, a vector or their like, which the reconciler edits in place. */
interface MathValue {
  clone(): unknown
  copy(source: unknown): unknown
  equals?(other: unknown): boolean
}

function isMathValue(value: unknown): value is MathValue {
  return typeof value === 'object' && value !== null && 'set' in value && 'copy' in value
}

/** What a path such as `map-offset-x` leads to now. Undefined if it leads through something that is no object. */
function takeSnapshot(material: Material, path: string): Snapshot | undefined {
  const keys = path.split('-')
  const key = keys.pop() as string
  const owner = keys.reduce<unknown>((object, next) => (object as Values | null | undefined)?.[next], material)
  if (typeof owner !== 'object' || owner === null) return undefined
  const value = (owner as Values)[key]
  return { owner: owner as Values, key, value: isMathValue(value) ? value.clone() : value }
}

/** A value before a prop was first applied, and after it last was. */
interface Edit {
  readonly before: Snapshot
  readonly after: Snapshot
}

/** Undoes an edit, unless someone else has set the value since. */
function undo({ before: { owner, key, value }, after }: Edit): void {
  const current = owner[key]
  if (isMathValue(current) && isMathValue(value)) {
    if (current.equals?.(after.value) ?? true) current.copy(value)
  } else if (current === after.value) owner[key] = value
}

/** Parts the `material-*` props, by their paths, from the others. Undefined if there are none. */
export function splitMaterialProps(props: object): { materialProps: Values | undefined; otherProps: Values } {
  let materialProps: Values | undefined
  const otherProps: Values = {}
  for (const [name, value] of Object.entries(props)) {
    if (!PREFIX.test(name)) otherProps[name] = value
    else if (value !== undefined) materialProps = { ...materialProps, [name.replace(PREFIX, '')]: value }
  }
  return { materialProps, otherProps }
}

/**
 * Keeps the `material-*` props of a text or a batch on whichever material it has. The reconciler cannot: with an
 * outline, `material` is an array.
 */
export class MaterialProps {
  readonly #mesh: TextMesh | BatchedTextMesh
  readonly #edits = new WeakMap<Material, Map<string, Edit>>()
  #props: Values = {}
  /** What the mesh's present material has been given. */
  #applied: Values = {}

  constructor(mesh: TextMesh | BatchedTextMesh) {
    this.#mesh = mesh
    // A child may attach another material with no render of the text.
    mesh.textMaterials.onAssigned = () => {
      this.#applied = {}
      this.#apply()
    }
  }

  /** Takes the props of a render, by their paths. */
  set(props: Values): void {
    this.#props = props
    this.#apply()
    for (const path in props) {
      if (path in this.#applied) continue
      warnOnce(`material-${path}`, `material-${path} has no effect, because the material has no such object.`)
    }
  }

  #apply(): void {
    const material = this.#mesh.textMaterials.base
    const edits = this.#edits.get(material) ?? new Map<string, Edit>()
    this.#edits.set(material, edits)
    for (const [path, edit] of edits) {
      if (path in this.#props) continue
      undo(edit)
      edits.delete(path)
      delete this.#applied[path]
    }
    for (const [path, value] of Object.entries(this.#props)) {
      const now = takeSnapshot(material, path)
      if (!now) continue
      // A path such as `map-offset-x` leads elsewhere once the material has another `map`.
      const earlier = edits.get(path)?.before.owner === now.owner ? edits.get(path) : undefined
      if (earlier && path in this.#applied && isSameData(this.#applied[path], value)) continue
      // Through the mesh, since the reconciler gives textures their colour space only for objects that it knows.
      applyProps(this.#mesh, { [`textMaterials-base-${path}`]: value })
      edits.set(path, { before: earlier?.before ?? now, after: takeSnapshot(material, path) as Snapshot })
      this.#applied[path] = value
    }
  }
}
