import { SLICE_TIME } from '@letterfield/core'
import { type Camera, type Matrix4, type Object3D, Vector2, Vector4 } from 'three'
import { type AnyRenderer, currentViewport, firstEye, isDrawingDirectly, viewHeight } from '../../three-internals.ts'
import { ALONE, type Label, MemberShapes, SHAPE } from '../batch/member-shapes.ts'
import type { TextResources } from '../gpu/text-resources.ts'
import { writePlacement } from '../records/write-style.ts'
import { HIDDEN, OWN_PLACE } from '../state/placement.ts'
import { CameraChoice } from './camera-choice.ts'
import { Fade } from './fade.ts'
import type { DeclutterOptions, Occluder } from './label-options.ts'
import { type LabelSettings, offsetOf, readSettings } from './label-settings.ts'
import { LabelView } from './label-view.ts'
import { OccluderWatch } from './occluder-watch.ts'
import { PlacementRound, type RoundInputs } from './placement-round.ts'
import type { Steps } from './steps.ts'

/** Milliseconds of a frame after which no step is begun. It leaves room for the last one, within 2 ms. */
const FRAME_TIME = 1.5
/** What must be left of that to put a round into effect, which is one step. */
const COMMIT_TIME = 0.75
/** Milliseconds with no frame, after which a round goes on by itself. Where frames are slow, it would take seconds. */
const IDLE_TIME = 40

/** The mesh that draws some labels. */
export interface LabelHost {
  readonly matrixWorld: Matrix4
  readonly textResources: TextResources
  readonly declutter?: boolean | DeclutterOptions
  readonly occluders: readonly Occluder[] | null
  /** Whether any of its labels is occluded by its anchor. */
  hasAnchorOcclusion(): boolean
  /** `change` asks for a frame, and `placement` says that other labels are shown. */
  announce(type: 'change' | 'placement'): void
}

/** All meshes share a frame's time, and its look at the scene. */
const frame = { number: 0, spent: 0 }
const sceneWatches = /* @__PURE__ */ new WeakMap<Object3D, OccluderWatch>()
const viewport = /* @__PURE__ */ new Vector4()
const size = /* @__PURE__ */ new Vector2()
const offset = /* @__PURE__ */ new Vector2()

/**
 * Declutters and occludes the labels of one mesh. A round goes by one view, may last several frames, and takes effect all
 * at once. The next begins when its fade is over, so that no label changes twice within one.
 */
export class LabelPlacer {
  readonly shapes: MemberShapes
  readonly #host: LabelHost
  readonly #round: PlacementRound
  readonly #cameras = new CameraChoice()
  readonly #ownWatch = new OccluderWatch()
  /** What the latest round began with. */
  #latest: (RoundInputs & { revision: number; declutter: LabelHost['declutter'] }) | undefined
  /** The rest of that round. */
  #steps: Steps | undefined
  #idleTimer: ReturnType<typeof setTimeout> | undefined
  #fade: Fade | undefined
  /** The camera of the last draw of this frame. */
  #drawnBy: Camera | undefined
  readonly #news = new Set<'change' | 'placement'>()

  /** For a text that is not in a batch. */
  static forText(text: LabelHost & Label): LabelPlacer {
    return new LabelPlacer(text, new MemberShapes<Label>([text], ALONE))
  }

  constructor(host: LabelHost, shapes: MemberShapes) {
    this.#host = host
    this.shapes = shapes
    this.#round = new PlacementRound(shapes)
  }

  /** Whether a round is under way. */
  get isPlacing(): boolean {
    return this.#steps !== undefined
  }

  onFrame(): void {
    frame.number++
    frame.spent = 0
    this.#drawnBy = undefined
  }

  /** Runs before each draw, and does its work before the first. */
  onDraw(renderer: AnyRenderer, scene: Object3D, camera: Camera): void {
    if (camera === this.#drawnBy) return
    this.#drawnBy = camera
    const { z: width, w: height } = currentViewport(renderer, camera, viewport)
    if (!(width * height > 0)) return
    const verdict = this.#cameras.judge(camera, { isDirect: isDrawingDirectly(renderer), area: width * height })
    if (verdict === 'unsure') this.#tell('change')
    if (verdict !== 'follow') return

    const start = performance.now()
    if (this.#fade?.advance() === false) this.#fade = undefined
    if (!this.#fade) {
      size.set(width / height, 1).multiplyScalar(viewHeight(renderer, camera, viewport))
      this.#work(scene, firstEye(camera), start + FRAME_TIME - frame.spent)
    }
    if (this.#fade || this.#steps) this.#tell('change')
    this.#continueWhenIdle(IDLE_TIME)
    frame.spent += performance.now() - start
  }

  dispose(): void {
    clearTimeout(this.#idleTimer)
    this.#fade?.end()
  }

  /** Only the next frame puts the round into effect. */
  #continueWhenIdle(delay: number): void {
    const steps = this.#steps
    clearTimeout(this.#idleTimer)
    if (!steps) return
    this.#idleTimer = setTimeout(() => {
      const deadline = performance.now() + SLICE_TIME
      while (!steps.next().done) if (performance.now() >= deadline) return this.#continueWhenIdle(0)
    }, delay)
  }

  #work(scene: Object3D, camera: Camera, deadline: number): void {
    const isResumed = this.#steps !== undefined
    this.#steps ??= this.#beginRound(scene, camera)
    if (!this.#steps) return
    // One step is always taken, so that no mesh waits for ever behind others.
    let isFirstStep = true
    while (!this.#steps.next().done) {
      if (performance.now() >= deadline) return
      isFirstStep = false
    }
    if (!isFirstStep && performance.now() >= deadline - COMMIT_TIME) return
    this.#steps = undefined
    this.#commit((this.#latest as RoundInputs).settings)
    // The scene may have changed since this round began.
    if (isResumed) this.#tell('change')
  }

  /** Undefined if nothing has changed since the last began. */
  #beginRound(scene: Object3D, camera: Camera): Steps | undefined {
    const { matrixWorld, declutter, occluders } = this.#host
    const { revision } = this.shapes
    const watch = this.#host.hasAnchorOcclusion() ? this.#watchFor(scene) : undefined
    const obstacles = watch?.poll(frame.number, scene, camera, occluders)
    const latest = this.#latest
    const isSameScene =
      latest?.revision === revision && latest.declutter === declutter && latest.obstacles === obstacles
    if (isSameScene && latest.view.isCurrent(camera, matrixWorld, size)) return undefined
    const view = new LabelView(camera, matrixWorld, size)
    this.#latest = { view, settings: readSettings(declutter), obstacles, revision, declutter }
    return this.#round.run(this.#latest)
  }

  #watchFor(scene: Object3D): OccluderWatch {
    if (this.#host.occluders) return this.#ownWatch
    const watch = sceneWatches.get(scene) ?? new OccluderWatch()
    sceneWatches.set(scene, watch)
    return watch
  }

  #commit(settings: LabelSettings): void {
    const { members, places, oldPlaces } = this.#round
    for (let slot = 0; slot < members.length; slot++) {
      // The step to any other place than its own depends on a label's size, which may have changed.
      if (places[slot] !== oldPlaces[slot] || places[slot] > OWN_PLACE) this.#move(slot, places[slot], settings)
    }
  }

  #move(slot: number, place: number, settings: LabelSettings): void {
    const label = this.#round.members[slot]
    if (!label || label !== this.shapes.members[slot]) return
    const { placement, content } = label.textState
    if (!placement) return
    const flips = (place === HIDDEN) !== (placement.place === HIDDEN)
    // One that is hidden fades out where it is.
    if (place === HIDDEN) offset.set(placement.offsetX, placement.offsetY)
    else offsetOf(settings, this.shapes.data, slot * SHAPE.size, place, offset)
    const hasMoved = offset.x !== placement.offsetX || offset.y !== placement.offsetY
    if (place === placement.place && !hasMoved) return

    placement.place = place
    placement.offsetX = offset.x
    placement.offsetY = offset.y
    if (flips && settings.fadeDuration > 0) {
      this.#fade ??= new Fade(this.#host.textResources.heap, settings.fadeDuration)
      placement.fade = this.#fade.add(label)
    }
    if (content) writePlacement(content.records, placement)
    this.shapes.onPlaced(slot, place, hasMoved)
    this.#tell('placement')
  }

  /** Listeners hear after the frame, so that they may change labels, or draw. */
  #tell(type: 'change' | 'placement'): void {
    if (this.#news.size === 0) {
      setTimeout(() => {
        const news = [...this.#news]
        this.#news.clear()
        for (const each of news) this.#host.announce(each)
      })
    }
    this.#news.add(type)
  }
}
