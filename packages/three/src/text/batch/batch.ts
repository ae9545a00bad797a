import type { Matrix4, Object3D } from 'three'
import type { InstanceBuffer } from '../gpu/instance-buffer.ts'
import type { GlyphMesh } from '../mesh/glyph-mesh.ts'

/** What a member needs of its batch. */
export interface Batch<Member extends Object3D> extends GlyphMesh {
  readonly instanceBuffer: InstanceBuffer
  /** The member has work to do before the next frame. */
  schedule(member: Member): void
  /** Sets `target` to the member's matrix in the batch's space, and returns whether it is visible. */
  locate(member: Member, target: Matrix4): boolean
  /** The member has been updated, with that matrix. */
  onMemberUpdated(member: Member, matrix: Matrix4, features: number): void
}
