import {
  Color,
  type Curve,
  type CurveJSON,
  CurvePath,
  type CurvePathJSON,
  type Object3D,
  ObjectLoader,
  type Vector3,
} from 'three'
import { copyObject } from '../../three-internals.ts'
import { USER_DATA_KEY } from '../../user-data-key.ts'
import { BatchedTextMesh } from '../batched-text-mesh.ts'
import { PROPERTY_NAMES } from '../state/property-table.ts'
import { TextMesh } from '../text-mesh.ts'

function curveFromJSON(json: CurveJSON): Curve<Vector3> {
  if ('curves' in json) return new CurvePath<Vector3>().fromJSON(json as CurvePathJSON)
  // A CurvePath knows the class of each of three's curves by its name.
  return new CurvePath<Vector3>().fromJSON({ ...json, autoClose: false, curves: [json] }).curves[0]
}

/** A reviver for `JSON.parse`, which makes a text's path and colours objects again. */
function revive(name: string, value: unknown): unknown {
  if (name === 'path' && value) return curveFromJSON(value as CurveJSON)
  const { r, g, b } = (value ?? {}) as Partial<Color>
  return r === undefined || g === undefined || b === undefined ? value : new Color(r, g, b)
}

/** An `ObjectLoader` that also restores each `TextMesh` and `BatchedTextMesh` that `toJSON` wrote. */
export class TextObjectLoader extends ObjectLoader {
  /** @internal */
  override parseObject(...[data, geometries, materials, ...rest]: Parameters<ObjectLoader['parseObject']>): Object3D {
    const object = super.parseObject(data, geometries, materials, ...rest)
    const { material } = data as { material?: string }
    const properties = object.userData[USER_DATA_KEY] as { type?: string } | undefined
    const type = properties?.type
    if (type !== 'TextMesh' && type !== 'BatchedTextMesh') return object

    const mesh = type === 'TextMesh' ? new TextMesh() : new BatchedTextMesh()
    copyObject(mesh, object, false)
    Object.assign(mesh, { uuid: object.uuid })
    delete mesh.userData[USER_DATA_KEY]
    const restored = JSON.parse(JSON.stringify(properties), revive) as Record<string, unknown>
    // A file may hold anything, and must not replace the mesh's other members.
    for (const name of [...PROPERTY_NAMES, 'declutter'])
      if (name in restored && name in mesh) Object.assign(mesh, { [name]: restored[name] })
    if (material !== undefined) mesh.material = materials[material]
    for (const child of [...object.children]) mesh.add(child)
    return mesh
  }
}
