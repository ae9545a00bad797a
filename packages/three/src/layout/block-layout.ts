import {
  Block,
  type BlockOptions,
  type Bounds,
  type PlacedGlyphs,
  type TextStyle,
  weakReference,
} from '@letterfield/core'
import { fontSupport } from '../fonts/lazy.ts'
import { isLimited } from './font-lists.ts'
import type { StyledText } from './styled-text.ts'
import { isWorthCaching } from './worth-caching.ts'

/** A block, and its glyphs as they are placed. */
interface PlacedBlock {
  readonly block: Block
  readonly glyphs: PlacedGlyphs
}

/** The arrays that texts are laid out in, one after another. */
interface Workspace {
  readonly block: Block
  /** The layout that the block holds. */
  holds?: { readonly layout: BlockLayout; readonly glyphs: PlacedGlyphs }
}

/** A workspace that has grown past this many glyphs is left for the garbage collector to take back. */
const MOST_GLYPHS_HELD = 32_768

let currentWorkspace: { deref(): Workspace | undefined } | undefined

function openWorkspace(): Workspace {
  const existing = currentWorkspace?.deref()
  if (existing) return existing
  const workspace = { block: new Block() }
  currentWorkspace = { deref: () => workspace }
  return workspace
}

/** Lets go of the workspace, which keeps the fonts of the last text alive. */
export function dropWorkspace(): void {
  currentWorkspace = undefined
}

/**
 * One layout of one text. It never changes.
 *
 * Most labels are drawn and never measured, so their glyphs are placed in arrays that the next text reuses. A layout that
 * is asked to keep them has arrays of its own, and the text's later layouts are made there. So has a long text of several
 * paragraphs, of which a change then lays out only those that it touches.
 */
export class BlockLayout {
  readonly text: string
  readonly styles: readonly TextStyle[]
  /** The box around the lines. */
  readonly bounds: Bounds
  readonly truncated: boolean
  readonly missing: readonly string[]
  readonly #options: BlockOptions
  #kept: PlacedBlock | undefined

  /** `options` must not change, unless the glyphs are kept from the start, in `keepIn`. */
  constructor({ text, styles }: Omit<StyledText, 'spans'>, options: BlockOptions, keepIn?: Block) {
    this.text = text
    this.styles = styles
    this.#options = options
    const own = keepIn ?? (isWorthCaching(text) && !isLimited(options) ? new Block() : undefined)
    const { bounds, truncated, missing } = own ? this.#layOutToKeep(own) : this.#layOutInWorkspace()
    this.bounds = bounds
    this.truncated = truncated
    this.missing = missing
  }

  /** The next layout of the same text. It takes over the arrays of the glyphs, if they are kept. */
  next(styled: StyledText, options: BlockOptions): BlockLayout {
    const block = this.#kept?.block
    this.#kept = undefined
    return new BlockLayout(styled, options, block)
  }

  /** The placed glyphs, for someone who measures the text or needs them on many frames. */
  keepGlyphs(): PlacedGlyphs {
    if (this.#kept) return this.#kept.glyphs
    const workspace = currentWorkspace?.deref()
    if (workspace?.holds?.layout !== this) return this.#layOutToKeep(new Block())
    return this.#keep(workspace.block.clone())
  }

  /** The placed glyphs, valid until any text is laid out. If another has been since this one, it lays this out again. */
  temporaryGlyphs(): PlacedGlyphs {
    if (this.#kept) return this.#kept.glyphs
    const holds = currentWorkspace?.deref()?.holds
    return holds?.layout === this ? holds.glyphs : this.#layOutInWorkspace()
  }

  #typeset(block: Block): Block {
    return block.set(this.text, this.#options, this.styles, fontSupport().unicodeRules)
  }

  #keep(block: Block): PlacedGlyphs {
    this.#kept = { block, glyphs: block.place() }
    return this.#kept.glyphs
  }

  #layOutToKeep(block: Block): PlacedGlyphs {
    block.cache = isWorthCaching(this.text) ? (block.cache ?? new (fontSupport().ParagraphCache)()) : undefined
    return this.#keep(this.#typeset(block))
  }

  #layOutInWorkspace(): PlacedGlyphs {
    const workspace = openWorkspace()
    workspace.holds = undefined
    const glyphs = this.#typeset(workspace.block).place()
    workspace.holds = { layout: this, glyphs }
    if (workspace.block.glyphs.count > MOST_GLYPHS_HELD) currentWorkspace = weakReference(workspace)
    return glyphs
  }
}
