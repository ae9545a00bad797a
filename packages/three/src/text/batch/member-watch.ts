import { type Camera, Frustum, Matrix4 } from 'three'
import type { AnyRenderer } from '../../three-internals.ts'
import type { Occasion } from '../gpu/glyph-queue.ts'
import { isWatched, noteOnScreen, View } from '../records/watch-screen.ts'
import type { TextMesh } from '../text-mesh.ts'
import type { Batch } from './batch.ts'

/** The unchanged members that are looked at in one draw, however many the batch has. */
const MEMBERS_PER_DRAW = 128
/** Milliseconds with no draw, after which a sweep goes on by itself. */
const IDLE_TIME = 100

/** One camera's round of the members, which starts when its view changes. */
interface Sweep {
  view: View
  members: Iterator<TextMesh, undefined>
  /** How many it has yet to look at. */
  remaining: number
  /** The watch's, when the sweep last started or saw the changed members. */
  revision: number
  timer: ReturnType<typeof setTimeout> | undefined
}

const inBatch = /* @__PURE__ */ new Matrix4()
const toClip = /* @__PURE__ */ new Matrix4()
const frustum = /* @__PURE__ */ new Frustum()
const memberView = /* @__PURE__ */ new View()
let spareView = /* @__PURE__ */ new View()

function isSameView(a: View, b: View): boolean {
  return a.height === b.height && a.modelView.equals(b.modelView) && a.projection.equals(b.projection)
}

/** Finds which members of a batch are on screen and how large, among those for which that matters. */
export class MemberWatch {
  readonly #batch: Batch<TextMesh>
  readonly #watched = new Set<TextMesh>()
  /** Those that have changed since the last draw. */
  readonly #changed = new Set<TextMesh>()
  readonly #sweeps = new WeakMap<Camera, Sweep>()
  readonly #unfinished = new Set<Sweep>()
  /** Counts what has happened that a camera may have missed. */
  #revision = 0
  #hadRoomToRefine = true

  constructor(batch: Batch<TextMesh>) {
    this.#batch = batch
  }

  onMemberUpdated(member: TextMesh): void {
    if (!isWatched(member.textState)) return
    this.#watched.add(member)
    this.#changed.add(member)
  }

  onMemberRemoved(member: TextMesh): void {
    this.#watched.delete(member)
    this.#changed.delete(member)
  }

  /** Looks at all the members that the last draws had no time for. */
  finishSweeps(): void {
    for (const sweep of [...this.#unfinished]) while (sweep.remaining > 0) this.#advance(sweep, 'later')
  }

  onDraw(renderer: AnyRenderer, camera: Camera, hasRoomToRefine: boolean): void {
    if (this.#watched.size === 0) return
    if (hasRoomToRefine && !this.#hadRoomToRefine) this.#revision++
    this.#hadRoomToRefine = hasRoomToRefine
    const sweep = this.#sweepFor(renderer, camera)
    // Only this camera gets to look at the changed members by themselves.
    if (this.#changed.size > 0) this.#revision++
    sweep.revision = this.#revision
    for (const member of this.#changed) this.#lookAt(member, sweep.view, 'draw')
    this.#changed.clear()
    this.#advance(sweep, 'draw')
  }

  #sweepFor(renderer: AnyRenderer, camera: Camera): Sweep {
    let sweep = this.#sweeps.get(camera)
    if (!sweep) {
      sweep = { view: new View(), members: this.#watched.values(), remaining: 0, revision: 0, timer: undefined }
      this.#sweeps.set(camera, sweep)
    }
    const view = spareView.set(renderer, camera, this.#batch.matrixWorld)
    if (isSameView(view, sweep.view) && sweep.revision === this.#revision) return sweep
    spareView = sweep.view
    sweep.view = view
    sweep.remaining = this.#watched.size
    return sweep
  }

  /** Looks at the next few members. The rest follow in later draws, or between frames if none comes. */
  #advance(sweep: Sweep, occasion: Occasion): void {
    for (let i = 0; i < MEMBERS_PER_DRAW && sweep.remaining > 0; i++) {
      const member = sweep.members.next().value
      if (member) this.#lookAt(member, sweep.view, occasion)
      else sweep.members = this.#watched.values()
      if (member || this.#watched.size === 0) sweep.remaining--
    }
    clearTimeout(sweep.timer)
    this.#unfinished.delete(sweep)
    if (sweep.remaining === 0) return
    this.#unfinished.add(sweep)
    sweep.timer = setTimeout(() => this.#advance(sweep, 'later'), occasion === 'draw' ? IDLE_TIME : 0)
  }

  #lookAt(member: TextMesh, view: View, occasion: Occasion): void {
    const { textState: state, quads } = member
    if (!isWatched(state)) return this.onMemberRemoved(member)
    const isVisible = this.#batch.locate(member, inBatch)
    memberView.modelView.multiplyMatrices(view.modelView, inBatch)
    memberView.projection.copy(view.projection)
    memberView.camera = view.camera
    memberView.height = view.height
    memberView.pixelRatio = view.pixelRatio
    frustum.setFromProjectionMatrix(toClip.multiplyMatrices(view.projection, memberView.modelView))
    if (isVisible && quads.boundingSphere && frustum.intersectsSphere(quads.boundingSphere)) {
      noteOnScreen(state, quads.boundingBox, memberView, occasion)
    } else if (state.content?.records.request) state.content.records.request.isOnScreen = false
  }
}
