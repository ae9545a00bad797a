import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { RecentValues } from './recent-values.ts'

test('it keeps the last few values, and of older ones only those that are still in use', async () => {
  setFlagsFromString('--expose-gc')
  const values = new RecentValues(2)
  const used = {}
  values.set('used', used)
  for (const key of ['a', 'b', 'c', 'd']) values.set(key, { key })
  await new Promise((resolve) => setTimeout(resolve))
  runInNewContext('gc')()
  expect(['a', 'b', 'c', 'd'].map((key) => values.get(key)?.key)).toEqual([undefined, undefined, 'c', 'd'])
  expect(values.get('used')).toBe(used)
})
