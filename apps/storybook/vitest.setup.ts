import { _roots } from '@react-three/fiber'
import { afterEach, beforeEach, expect, vi } from 'vitest'
import { FIRST_RENDERER } from '../../stories/stage/renderers.ts'
import { expectTextOnEveryStage } from './check-story.ts'

beforeEach(() => void vi.spyOn(console, 'error').mockClear())

afterEach(async ({ task }) => {
  if (task.result?.state === 'fail') return
  await expectTextOnEveryStage(FIRST_RENDERER)
  // A story stays mounted until the next one starts, and its frames would slow that one's loading.
  for (const { store } of _roots.values()) store.getState().setFrameloop('never')
  expect(console.error).not.toHaveBeenCalled()
})
