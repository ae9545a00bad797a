import { Matrix4 } from 'three'
import { TextCapacityError } from '../gpu/record-heap.ts'
import type { InstanceBuffer } from '../gpu/instance-buffer.ts'
import { assignExtraCells, requestImages } from '../records/text-cells.ts'
import { writeBoxes } from '../records/write-boxes.ts'
import { writeSpanPaints } from '../records/write-paints.ts'
import { writeMatrix, writePlacement, writeStyle } from '../records/write-style.ts'
import { checkEffects, outlineFit } from './effect-reach.ts'
import { anyTouch } from './find-contact.ts'
import { onGlyphsArrived, runCallbacks } from './notify-listeners.ts'
import { orientationMatrix } from './orientation.ts'
import { updatePenOrigin } from './pen-origin.ts'
import { WORK } from './property-table.ts'
import type { TextContent } from './text-content.ts'
import { invalidate, type TextState } from './text-state.ts'
import { updateInstances } from './update-instances.ts'
import { type LayoutChange, type RecordTarget, releaseContent, updateLayout } from './update-layout.ts'

/** What a text needs to know of the mesh that draws it. */
export interface DrawContext extends RecordTarget {
  /** From the text's own space to that mesh's. */
  readonly matrix: Matrix4
  readonly isVisible: boolean
  readonly hasTranslucentMaterial: boolean
}

const planeToMesh = /* @__PURE__ */ new Matrix4()

/** Asks for the images of a new layout's glyphs, and for their wide fields once an effect needs them. */
function updateImages(state: TextState, content: TextContent, layout: LayoutChange): void {
  const { records } = content
  const { styles } = content.layout
  const hasNewGlyphs = layout === 'new' || layout === 'restyled'
  const needsWideFields = checkEffects(state.values, styles)
  if (hasNewGlyphs) assignExtraCells(records, content.values.characters, styles[0])
  else if (!needsWideFields || content.hasWideFields) return
  content.hasWideFields = needsWideFields
  requestImages(records, content.layout.text, needsWideFields, () => onGlyphsArrived(state))
}

/** Finds out whether close glyphs touch, once their images are there. */
function updateContact(content: TextContent): void {
  const { closePairs, records } = content
  if (!closePairs || records.request) return
  content.fillsTouch ||= anyTouch(records.resources.atlas, closePairs)
  content.closePairs = undefined
}

function doWork(state: TextState, pending: number, context: DrawContext): void {
  const isFirst = state.content === undefined
  if (pending & WORK.layout) state.isLayoutStale = true
  const layout = pending & (WORK.layout | WORK.spans) ? updateLayout(state, context) : 'none'
  const { content, values } = state
  if (!content) return

  let work = isFirst ? WORK.all : pending
  if (layout !== 'none') {
    work |= WORK.style
    writeSpanPaints(content.records, content.spans)
  }
  if (work !== WORK.matrix) {
    const transforms = (work & WORK.glyphTransforms) !== 0
    const origin = updatePenOrigin(content, values)
    if (origin) work |= WORK.style | WORK.matrix
    const { boxes } = content
    updateInstances(content, values, {
      layout,
      transforms,
      origin,
      hasTranslucentMaterial: context.hasTranslucentMaterial,
    })
    if (boxes.length !== content.boxes.length) work |= WORK.style
    writeBoxes(content, values)
  }
  if (work & WORK.style) {
    writeStyle(content, values, context.isVisible, outlineFit(values, content.layout.styles))
    writePlacement(content.records, state.placement)
    updateImages(state, content, layout)
  }
  if (work !== WORK.matrix) updateContact(content)
  if (work & WORK.matrix) {
    writeMatrix(content.records, planeToMesh.multiplyMatrices(context.matrix, orientationMatrix(values.orientation)))
  }
}

/**
 * The one update: does all that is pending, from the layout to the records. It calls no listener.
 * @throws TextLayoutError, which leaves the old text on screen, or TextCapacityError, which leaves none of this one.
 */
export function updateText(state: TextState, context: DrawContext): void {
  const { pending } = state
  state.pending = WORK.none
  try {
    doWork(state, pending, context)
  } catch (error) {
    state.isSyncing = false
    if (error instanceof TextCapacityError) releaseContent(state)
    throw error
  }
}

/** Moves a text's instances into a batch's buffer, or out to one of their own. */
export function moveText(state: TextState, shared: InstanceBuffer | undefined): void {
  try {
    state.content?.records.moveTo(shared)
  } catch (error) {
    if (!(error instanceof TextCapacityError)) throw error
    // The next update meets the same error, where the app can catch it and the scene graph is whole.
    releaseContent(state)
    invalidate(state, WORK.all)
  }
  invalidate(state, WORK.style | WORK.matrix)
}

/** Frees what a text owns, and stops its waiting. The next update makes it all again. */
export function disposeText(state: TextState): void {
  state.fonts.cancel()
  releaseContent(state)
  state.isSyncing = false
  state.events = undefined
  invalidate(state, WORK.all)
  runCallbacks(state)
}
