import type { Camera } from 'three'

/** How a camera is drawing. */
export interface CameraUse {
  /** To the canvas or a headset, and not to a texture. */
  readonly isDirect: boolean
  /** The viewport's, in device pixels. */
  readonly area: number
}

/** What a draw means for the labels. After `unsure`, another frame will tell. */
type Verdict = 'follow' | 'ignore' | 'unsure'

function outranks(a: CameraUse, b: CameraUse): boolean {
  return a.isDirect === b.isDirect ? a.area > b.area : a.isDirect
}

/** Labels have one state, so this picks the main camera from among mirrors, minimaps and the other eye. */
export class CameraChoice {
  #main: { camera: Camera; use: CameraUse } | undefined
  /** Those that have drawn since the main one last did. */
  readonly #since = new Set<Camera>()
  /** Those that are known to draw beside it. */
  #companions = new WeakSet<Camera>()

  /** Call it once for each frame that a camera draws. One that draws twice with no sign of the main one has replaced it. */
  judge(camera: Camera, use: CameraUse): Verdict {
    const main = this.#main
    if (camera === main?.camera) {
      for (const other of this.#since) this.#companions.add(other)
    } else if (!main || outranks(use, main.use) || this.#since.has(camera)) {
      this.#companions = new WeakSet()
    } else {
      this.#since.add(camera)
      return this.#companions.has(camera) ? 'ignore' : 'unsure'
    }
    this.#since.clear()
    this.#main = { camera, use }
    return 'follow'
  }
}
