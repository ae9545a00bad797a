import type { RefObject } from 'react'
import type { Object3D } from 'three'

/** A component's props with a ref to a base class, such as `useRef<THREE.Mesh>(null)`, which drei's components take. */
export type WithObjectRef<Props> = Omit<Props, 'ref'> & { ref: RefObject<Object3D | null | undefined> }
