import { afterEach, beforeEach, expect, vi } from 'vitest'
import { expectTextOnEveryStage } from './check-story.ts'

beforeEach(() => void vi.spyOn(console, 'error').mockClear())

afterEach(async ({ task }) => {
  if (task.result?.state === 'fail') return
  await expectTextOnEveryStage()
  expect(console.error).not.toHaveBeenCalled()
})
