import type { Matrix4, Object3D, Raycaster } from 'three'
import type { InstanceBuffer } from '../gpu/instance-buffer.ts'
import type { GlyphMesh } from '../mesh/glyph-mesh.ts'
import type { LabelEventMap } from '../text-events.ts'

/** What a member needs of its batch. */
export interface Batch<Member extends Object3D> extends GlyphMesh<LabelEventMap> {
  readonly instanceBuffer: InstanceBuffer
  /** Whether its members need a place, with no regard to their `occlusion`. */
  readonly declutters: boolean
  /** False if a ray is sure to miss the member. */
  mayHit(member: Member, raycaster: Raycaster): boolean
  /** The member has work to do before the next frame. */
  schedule(member: Member): void
  /** Sets `target` to the member's matrix in the batch's space, and returns whether it is visible. */
  locate(member: Member, target: Matrix4): boolean
  /** The member has been updated, with that matrix. `features` is undefined if it has only moved. */
  onMemberUpdated(member: Member, matrix: Matrix4, features: number | undefined): void
}
