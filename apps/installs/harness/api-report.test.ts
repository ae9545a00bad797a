import { writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { useEmptyFolder } from '@letterfield/testing/command'
import { expect, test } from 'vitest'
import { apiReport } from './api-report.ts'
import { compile } from './compile.ts'

useEmptyFolder()

/** The report on a package that exports `Shown` and `Root`. */
function reportOn(declarations) {
  const common = 'declare class Root<T> { root: T } interface Props { size: number } export { Root, Shown }'
  writeFileSync('package.d.ts', `${declarations}\n${common}`)
  writeFileSync('entries.ts', "export * as all from './package'")
  const entries = resolve('entries.ts')
  const program = compile([entries], { noLib: true, types: [] })
  return apiReport(program, program.getSourceFile(entries), resolve('package'))
}

const FLAT = `
  declare class Shown extends Root<string> { zoom(): void; items: string[]; constructor(size: number); copy(): this }
  interface Shown extends Props { label: string }`

const LAYERED = `
  interface Unseen {}
  declare abstract class Lower<Item> extends Root<Item> { constructor(); items: Item[]; copy(): Unseen; private own }
  interface Lower<Item> extends Props { label: Item }
  declare class Upper<Item = string> extends Lower<Item> { #private; copy(): this }
  declare class Shown extends Upper { constructor(size: number); zoom(): void }`

test('a class is listed with what it inherits from unexported bases, and they are not', () => {
  const report = reportOn(LAYERED)
  expect(report).toContain(`declare class Shown extends Root<string> {
    constructor(size: number);
    copy(): this;
    items: string[];
    label: string;
    zoom(): void;
}
interface Shown extends Props {}`)
  expect(report).toContain('interface Props {')
  expect(report).not.toMatch(/Lower|Upper|Unseen/)
})

test('moving members to unexported bases changes nothing, and changing one there does', () => {
  expect(reportOn(LAYERED)).toBe(reportOn(FLAT))
  expect(reportOn(LAYERED.replace('items: Item[]', 'items?: Item[]'))).not.toBe(reportOn(FLAT))
})
