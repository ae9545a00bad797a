// What a draw tells the glyph queue: which texts are on screen, and how large.
import { type Box3, type Camera, Matrix4, Vector3, Vector4 } from 'three'
import { type AnyRenderer, currentViewport, viewHeight } from '../../three-internals.ts'
import type { Enlargement } from '../gpu/cell.ts'
import type { Occasion } from '../gpu/glyph-queue.ts'
import { FULL_RESOLUTION, LEAST_RESOLUTION, resolutionFor } from '../gpu/resolution.ts'
import { onGlyphsArrived } from '../state/notify-listeners.ts'
import type { TextState } from '../state/text-state.ts'
import { coarseCellsInView } from './cells-in-view.ts'
import { submitRequest } from './text-cells.ts'

/** How a draw sees a space. */
export class View {
  /** From that space to the camera's. */
  readonly modelView = new Matrix4()
  readonly projection = new Matrix4()
  /** The viewport's, in device pixels. */
  height = 0
  pixelRatio = 1
  /** Only its identity counts. */
  camera: object = this

  set(renderer: AnyRenderer, camera: Camera, matrixWorld: Matrix4): this {
    this.modelView.multiplyMatrices(camera.matrixWorldInverse, matrixWorld)
    this.camera = camera
    this.projection.copy(camera.projectionMatrix)
    this.height = currentViewport(renderer, camera, viewport).w
    this.pixelRatio = this.height / viewHeight(renderer, camera, viewport)
    return this
  }
}

const NO_CELLS: Enlargement['cells'] = /* @__PURE__ */ new Set()
const viewport = /* @__PURE__ */ new Vector4()
const corner = /* @__PURE__ */ new Vector3()
const drawView = /* @__PURE__ */ new View()

/** The device pixels in a unit of a text's space, where its block is nearest to the camera. */
function pixelsPerUnit({ values }: TextState, { min, max }: Box3, view: View): number {
  const scale = view.modelView.getMaxScaleOnAxis()
  if (values.sizeAttenuation === false) return scale * view.pixelRatio
  // The camera looks along −z, so the nearest corner has the greatest z. A billboard is all as near as its origin.
  const { elements: m } = view.modelView
  if (values.billboard) corner.set(0, 0, 0)
  else corner.set((m[2] > 0 ? max : min).x, (m[6] > 0 ? max : min).y, (m[10] > 0 ? max : min).z)
  const { elements: projection } = view.projection
  const depth = projection[11] * corner.applyMatrix4(view.modelView).z + projection[15]
  return depth > 0 ? (scale * Math.abs(projection[5]) * view.height) / (2 * depth) : Infinity
}

/** Whether a text's place on screen matters: it waits for glyphs, or has some that could be finer. */
export function isWatched({ content }: TextState): boolean {
  return (
    content !== undefined && (content.records.request !== undefined || content.records.resolution < FULL_RESOLUTION)
  )
}

/** Whether what a camera sees calls for another request. Only the camera that asked for cells can call them off. */
function outdates(seen: Enlargement, pending: Enlargement | undefined): boolean {
  if (!pending) return seen.cells.size > 0
  if (seen.camera !== pending.camera) return seen.cells.size > 0 && seen.resolution > pending.resolution
  const unmade = [...pending.cells].filter((cell) => cell.resolution < pending.resolution)
  if (seen.cells.size !== unmade.length) return true
  return unmade.some((cell) => !seen.cells.has(cell) || seen.resolution !== pending.resolution)
}

/** Notes that a watched text is on screen, and has the glyphs in view made as fine as it is large. `box` is around its block. */
export function noteOnScreen(state: TextState, box: Box3 | null, view: View, occasion: Occasion): void {
  const { content, values } = state
  if (!content || !box) return
  const { records, em, transforms } = content
  const resolution = resolutionFor(em * (transforms?.greatestScale ?? 1) * pixelsPerUnit(state, box, view))
  const isEnlarged =
    resolution > Math.max(records.resolution, LEAST_RESOLUTION) && records.resources.atlas.hasRoomToRefine
  const pending = records.request?.enlargement
  if (isEnlarged || pending) {
    const cells = isEnlarged ? coarseCellsInView(content, values, resolution, view) : NO_CELLS
    const seen: Enlargement = { cells, resolution, camera: view.camera }
    if (outdates(seen, pending)) {
      const enlargement = cells.size > 0 ? seen : undefined
      const needs = { needsWideFields: content.hasWideFields, resolution: LEAST_RESOLUTION, enlargement }
      // A text that is waiting has listeners to tell when it is complete, which a draw may not do.
      submitRequest(records, needs, records.request ? 'later' : occasion, () => onGlyphsArrived(state))
    }
  }
  if (!records.request) return
  records.request.isOnScreen = true
  records.request.resolution ??= LEAST_RESOLUTION
}

/** Asks again for the images that a text has lost, if a renderer with smaller textures has come since it last asked. */
export function recoverImages(state: TextState): void {
  const { content } = state
  if (!content || content.records.losses === content.records.resources.atlas.losses) return
  submitRequest(content.records, { needsWideFields: content.hasWideFields }, 'later', () => onGlyphsArrived(state))
}

/** For a text that a renderer is about to draw by itself, and so has not culled. */
export function watchText(
  state: TextState,
  box: Box3 | null,
  matrixWorld: Matrix4,
  renderer: AnyRenderer,
  camera: Camera,
): void {
  recoverImages(state)
  if (isWatched(state)) noteOnScreen(state, box, drawView.set(renderer, camera, matrixWorld), 'draw')
}

/** Before a frame, for a text that is drawn by itself. It counts as off screen until it is drawn again. */
export function advanceText({ content }: TextState): void {
  const records = content?.records
  if (records?.request) records.resources.queue?.advance()
  if (records?.request) records.request.isOnScreen = false
}
