/** A draw call that comes before the fill's. */
export type UnderPass = 'box' | 'outline'

const LISTS: readonly (readonly UnderPass[])[] = [[], ['outline'], ['box'], ['box', 'outline']]

/** In the order in which they are drawn. The same passes give the same array. */
export function underPasses(hasBoxes: boolean, hasOutline: boolean): readonly UnderPass[] {
  return LISTS[Number(hasBoxes) * 2 + Number(hasOutline)]
}
