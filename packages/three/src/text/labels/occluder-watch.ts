import type { Camera, InstancedMesh, Material, Mesh, Object3D } from 'three'
import type { Occluder } from './label-options.ts'
import { type Obstacle, Obstacles } from './obstacles.ts'
import { SharedWork } from './steps.ts'
import { TriangleTree } from './triangle-tree.ts'

/** Whether an object is a mesh whose triangles are where its geometry says. Texts and wide lines are made in shaders. */
function hasPlainTriangles(object: Object3D): object is Mesh {
  const { isMesh, geometry } = object as Mesh
  if (!isMesh || 'isSkinnedMesh' in object || 'isBatchedMesh' in object) return false
  return !('isInstancedBufferGeometry' in geometry) && geometry.hasAttribute('position')
}

/** Whether what is drawn with a material hides all that is behind it. */
function isOpaque(material: Material): boolean {
  const { wireframe, transmission = 0 } = material as { wireframe?: boolean; transmission?: number }
  const isSeenThrough = material.transparent || material.alphaTest > 0 || wireframe || transmission > 0
  return material.visible && material.depthWrite && !isSeenThrough
}

/** Follows the meshes that hide anchors: those that the app has named, or else all the opaque ones of a scene. */
export class OccluderWatch {
  #obstacles: Obstacle[] = []
  #found = 0
  #work: SharedWork<Obstacles> | undefined
  #frame: number | undefined

  /** The same object, until any of them changes. It looks once in a frame, however many ask. */
  poll(frame: number, scene: Object3D, camera: Camera, named: readonly Occluder[] | null): SharedWork<Obstacles> {
    if (frame !== this.#frame) {
      this.#frame = frame
      this.#found = 0
      if (named) this.#visitNamed(named)
      else this.#visitOpaque(scene, camera)
      if (this.#found !== this.#obstacles.length) this.#work = undefined
      this.#obstacles.length = this.#found
    }
    this.#work ??= new SharedWork(Obstacles.build([...this.#obstacles]))
    return this.#work
  }

  #visitNamed(named: readonly Occluder[]): void {
    for (const occluder of named) {
      const root = occluder && ('isObject3D' in occluder ? occluder : occluder.current)
      root?.traverse((object) => {
        if (hasPlainTriangles(object)) this.#note(object, [object.material].flat()[0])
      })
    }
  }

  #visitOpaque(scene: Object3D, camera: Camera): void {
    scene.traverseVisible((object) => {
      if (!hasPlainTriangles(object) || !object.layers.test(camera.layers)) return
      const material = Array.isArray(object.material) ? object.material.find(isOpaque) : object.material
      if (material && isOpaque(material)) this.#note(object, material)
    })
  }

  #note(mesh: Mesh, { side }: Material): void {
    const triangles = TriangleTree.of(mesh.geometry)
    const instances = (mesh as Partial<InstancedMesh>).instanceMatrix
    const count = instances ? Math.min((mesh as InstancedMesh).count, instances.count) : 1
    const version = instances?.version
    const known: Obstacle | undefined = this.#obstacles[this.#found]
    const isSameMesh =
      known?.triangles === triangles && known.side === side && known.matrixWorld.equals(mesh.matrixWorld)
    if (!isSameMesh || known.instances !== instances || known.version !== version || known.count !== count) {
      this.#obstacles[this.#found] = {
        triangles,
        matrixWorld: mesh.matrixWorld.clone(),
        side,
        instances,
        version,
        count,
      }
      this.#work = undefined
    }
    this.#found++
  }
}
