import type { Object3D } from 'three'
import { LATIN_FONT } from './fonts.ts'
import { labelPlace } from './inputs.ts'

/** What letterfield's and troika's batches have in common. */
interface AnyBatch extends Object3D {
  sync(callback?: () => void): void
  dispose(): void
}

/** What their texts have in common. */
export interface AnyText extends AnyBatch {
  text: unknown
  readonly textRenderInfo: { glyphBounds: ArrayLike<number> } | null
}

/** A text library, as the subjects that both run see it. */
export interface Kit {
  /** Loads a font and makes the glyphs of some characters: by default, those of every Latin input. */
  preload(font?: string, characters?: string): Promise<unknown>
  createText(): AnyText
  createBatch(): AnyBatch
}

export const synced = (target: AnyBatch): Promise<unknown> => new Promise<void>((done) => target.sync(done))

export const countGlyphs = (texts: readonly AnyText[]): number =>
  texts.reduce((sum, text) => sum + (text.textRenderInfo?.glyphBounds.length ?? 0) / 4, 0)

/** A text in the middle of the stage. */
export function createText(kit: Pick<Kit, 'createText'>, properties: object): AnyText {
  return Object.assign(kit.createText(), { font: LATIN_FONT, anchorX: 'center', anchorY: 'middle' }, properties)
}

/** A batch of labels that fills the stage. */
export function createLabels(kit: Kit, texts: readonly string[]): { batch: AnyBatch; members: AnyText[] } {
  const batch = kit.createBatch()
  const members = texts.map((text, index) => {
    const { x, y, fontSize } = labelPlace(index, texts.length)
    const member = createText(kit, { text, fontSize })
    member.position.set(x, y, 0)
    batch.add(member)
    return member
  })
  return { batch, members }
}
