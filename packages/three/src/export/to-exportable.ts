import { excerpt, TextLayoutError } from '@letterfield/core'
import {
  Group,
  type LOD,
  type Material,
  type Mesh,
  type Object3D,
  Skeleton,
  type SkinnedMesh,
  type SpotLight,
} from 'three'
import type { StrokeTextMesh } from '../stroke-text/stroke-text-mesh.ts'
import { UnrenderedGroup } from '../text/batch/unrendered-group.ts'
import type { BatchedTextMesh } from '../text/batched-text-mesh.ts'
import type { TextMesh } from '../text/text-mesh.ts'
import { trianglesOfStrokes } from './stroke-triangles.ts'
import { trianglesOfText } from './text-triangles.ts'

/** Each object's copy. */
type Copies = Map<Object3D, Object3D>

const isText = (object: Object3D): object is TextMesh => 'isTextMesh' in object
const isBatch = (object: Object3D): object is BatchedTextMesh => 'isBatchedTextMesh' in object
const isStrokeText = (object: Object3D): object is StrokeTextMesh => object.type === 'StrokeTextMesh'

/** A member takes the material of its batch. */
function materialOf(text: TextMesh): Material {
  for (let above = text.parent; above; above = above.parent) if (isBatch(above)) return above.textMaterials.base
  return text.textMaterials.base
}

function meshesOfText(text: TextMesh): Mesh[] {
  text.sync()
  const { content, values, fonts } = text.textState
  if (fonts.loading) {
    throw new TextLayoutError(
      `The text ${excerpt(String(values.text))} cannot be exported while its font loads. Wait for its sync callback first.`,
    )
  }
  return content ? trianglesOfText(content, values).toMeshes(materialOf(text)) : []
}

/** A group of meshes that stands where a text or a batch does. */
function groupFor(source: Object3D, meshes: readonly Mesh[]): Group {
  const group = new Group()
  const { name, visible, renderOrder, matrixAutoUpdate, castShadow, receiveShadow } = source
  Object.assign(group, { name, visible, renderOrder, matrixAutoUpdate, userData: { ...source.userData } })
  group.position.copy(source.position)
  group.quaternion.copy(source.quaternion)
  group.scale.copy(source.scale)
  group.matrix.copy(source.matrix)
  for (const mesh of meshes) group.add(Object.assign(mesh, { castShadow, receiveShadow }))
  return group
}

function copyWithoutChildren(object: Object3D): Object3D {
  if (isText(object)) return groupFor(object, meshesOfText(object))
  if (isStrokeText(object)) return groupFor(object, trianglesOfStrokes(object).toMeshes(object.material))
  // Some classes copy their children unasked.
  return isBatch(object) ? groupFor(object, []) : object.clone(false).clear()
}

function copyTree(object: Object3D, copies: Copies): Object3D {
  const copy = copyWithoutChildren(object)
  // An animation's tracks may name it.
  Object.assign(copy, { uuid: object.uuid })
  copies.set(object, copy)
  const children = object.children.flatMap((child) => (child instanceof UnrenderedGroup ? child.children : [child]))
  for (const child of children) copy.add(copyTree(child, copies))
  return copy
}

/** Points the copies of skinned meshes, lights and levels of detail at the other copies. */
function relink(copies: Copies): void {
  const copyOf = <Kind extends Object3D>(object: Kind): Kind => (copies.get(object) as Kind | undefined) ?? object
  for (const [object, copy] of copies) {
    const { skeleton, target, levels } = object as Partial<
      Pick<SkinnedMesh, 'skeleton'> & Pick<SpotLight, 'target'> & Pick<LOD, 'levels'>
    >
    if (skeleton) Object.assign(copy, { skeleton: new Skeleton(skeleton.bones.map(copyOf), skeleton.boneInverses) })
    if (target) Object.assign(copy, { target: copyOf(target) })
    levels?.forEach((level, i) => Object.assign((copy as LOD).levels[i], { object: copyOf(level.object) }))
  }
}

/**
 * A copy of an object and all below it, for `GLTFExporter`, `STLExporter` and `USDZExporter`. Each text in it is a group
 * of flat meshes, one for each of its colours. Other meshes share their geometries and materials with the original.
 * @throws TextLayoutError if a text's font is still loading.
 */
export function toExportable(object: Object3D): Object3D {
  const copies: Copies = new Map()
  const copy = copyTree(object, copies)
  relink(copies)
  // Some exporters read the matrices as they are.
  copy.updateMatrixWorld(true)
  return copy
}
