import { clearFont } from 'letterfield'
import { useEffect, useState } from 'react'
import { bake } from './bake.ts'
import type { LabAtlas } from './open-files.ts'
import type { Recipe } from './recipe.ts'

/** Milliseconds that a slider must rest before a bake starts. */
const SETTLE = 120

export interface Baking {
  /** The last bake that succeeded, which stays while another runs or fails. */
  done?: { atlas: LabAtlas; recipe: Recipe; milliseconds: number }
  /** From 0 to 1 while a bake runs. */
  progress?: number
  error?: string
}

/** Bakes each new recipe, and abandons the one before. */
export function useBake(recipe: Recipe | undefined): Baking {
  const [{ done, progress, error, settled }, setState] = useState<Baking & { settled?: Recipe }>({})

  useEffect(() => {
    if (!recipe) return
    const stop = new AbortController()
    const { signal } = stop
    const update = (change: Partial<Baking> & { settled?: Recipe }) => setState((state) => ({ ...state, ...change }))
    const timer = setTimeout(async () => {
      const began = performance.now()
      try {
        const atlas = await bake(recipe, { signal, onProgress: (made, all) => update({ progress: made / all }) })
        if (signal.aborted) clearFont(atlas.loaded)
        else setState({ settled: recipe, done: { atlas, recipe, milliseconds: performance.now() - began } })
      } catch (failure) {
        if (!signal.aborted) update({ settled: recipe, progress: 0, error: (failure as Error).message })
      }
    }, SETTLE)
    return () => {
      clearTimeout(timer)
      stop.abort()
    }
  }, [recipe])

  useEffect(() => done && (() => clearFont(done.atlas.loaded)), [done])
  if (!recipe) return {}
  return settled === recipe ? { done, error } : { done, progress: progress ?? 0 }
}
