import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { tablesOf, withTables, words } from '@letterfield/testing/sfnt-edits'
import { locateStream } from '@letterfield/testing/woff2-stream'
import fc from 'fast-check'
import { build } from 'vite'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { resolveToSource } from '../../../../../tools/aliases.ts'

/** For a longer run: `FUZZ_RUNS=5000 FUZZ_SEED=2`. */
const RUN = {
  numRuns: Number(process.env.FUZZ_RUNS ?? 60),
  seed: Number(process.env.FUZZ_SEED ?? 1),
  endOnFailure: true,
}
const TIMEOUT = 60_000 + 500 * RUN.numRuns
/** The CPU time in which a damaged file must be refused, and the time after which any input counts as a hang. */
const [REFUSAL_CAP, HANG_CAP] = [1000, 20_000]

const inRepository = (path) => fileURLToPath(new URL(`../../../../../${path}`, import.meta.url))
const WOFF2 = [
  readFileSync(inRepository('node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2')),
  Buffer.from(readTestFont('cffWoff2')),
]
const folder = mkdtempSync(join(tmpdir(), 'letterfield-'))
let child

async function load(bytes) {
  child.send(bytes)
  const [outcome] = await once(child, 'message', { signal: AbortSignal.timeout(HANG_CAP) })
  return outcome
}

beforeAll(async () => {
  await build({
    configFile: false,
    logLevel: 'error',
    resolve: resolveToSource,
    ssr: { noExternal: true },
    build: {
      ssr: inRepository('tools/testing/font-loader-process.ts'),
      outDir: folder,
      rolldownOptions: { output: { entryFileNames: 'main.mjs', chunkFileNames: '[name].mjs' } },
    },
  })
  child = fork(join(folder, 'main.mjs'), { serialization: 'advanced', execArgv: [] })
  for (const file of WOFF2) expect((await load(file)).error).toBeUndefined()
})
afterAll(() => {
  child?.kill('SIGKILL')
  rmSync(folder, { recursive: true })
})

/** Bytes to change, half of them near the start, where the headers are. */
const edits = (most) =>
  fc.array(fc.tuple(fc.nat(2 ** 30), fc.boolean(), fc.integer({ min: 1, max: 255 })), { minLength: 1, maxLength: most })

function edited(bytes, changes) {
  const copy = Buffer.from(bytes)
  for (const [place, nearStart, bits] of changes)
    copy[place % (nearStart ? Math.min(copy.length, 160) : copy.length)] ^= bits
  return copy
}

function withStream(file, stream) {
  const copy = Buffer.concat([file.subarray(0, locateStream(file).start), stream])
  copy.writeUInt32BE(copy.length, 8)
  copy.writeUInt32BE(stream.length, 20)
  return copy
}

function streamOf(file) {
  const { start, end } = locateStream(file)
  return file.subarray(start, end)
}

/** Damage may leave a font that still loads. What it may not do is hang, crash, or spoil the next font. */
async function expectContained(bytes) {
  const { error, milliseconds } = await load(bytes)
  if (error) {
    expect(error).toMatch(/^Font(Load|File)Error: .*(damaged|cut off|no outlines|limit|no font|no face|encoding)/)
    expect(milliseconds, error).toBeLessThan(REFUSAL_CAP)
  }
  return error
}

async function fuzz(...arbitrariesAndCheck) {
  await fc.assert(fc.asyncProperty(...arbitrariesAndCheck), { ...RUN, unbiased: true })
  for (const file of WOFF2) expect((await load(file)).error).toBeUndefined()
}

test('a WOFF2 whose stream zlib refuses is refused', { timeout: TIMEOUT }, () =>
  fuzz(fc.constantFrom(...WOFF2.keys()), edits(1), async (which, changes) => {
    const stream = edited(streamOf(WOFF2[which]), changes)
    const error = await expectContained(withStream(WOFF2[which], stream))
    // Our decoder does not look at the spare bits of the last byte.
    const isRefused = (error) => error.code !== 'ERR__ERROR_FORMAT_PADDING_2'
    try {
      brotliDecompressSync(stream)
    } catch (fault) {
      if (isRefused(fault)) expect(error).toMatch('its tables do not decompress')
    }
  }),
)

test('a stream of 256 MB in a small font is refused', async () => {
  const params = { [constants.BROTLI_PARAM_QUALITY]: 1, [constants.BROTLI_PARAM_LGWIN]: 24 }
  const stream = brotliCompressSync(Buffer.alloc(2 ** 28), { params })
  expect(await expectContained(withStream(WOFF2[0], stream))).toMatch('its tables do not decompress')
})

test('damage anywhere in a WOFF2 or a WOFF is contained', { timeout: TIMEOUT }, () => {
  const files = [...WOFF2, readTestFont('cffWoff')]
  return fuzz(fc.constantFrom(...files.keys()), edits(3), async (which, changes) => {
    await expectContained(edited(files[which], changes))
  })
})

test('damage to the tables inside a sound stream is contained', { timeout: TIMEOUT }, () => {
  const tables = brotliDecompressSync(streamOf(WOFF2[0]))
  return fuzz(edits(40), async (changes) => {
    const stream = brotliCompressSync(edited(tables, changes), { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } })
    await expectContained(withStream(WOFF2[0], stream))
  })
})

test('layout tables that claim 65,535 of everything are contained', async () => {
  const endless = Buffer.concat([words(1, 0, 10, 10, 10), Buffer.alloc(600_000, 0xff)])
  const kern = words(0, 0xffff, 0, 14, 1, 0xffff, 0, 0, 0)
  await expectContained(withTables(readTestFont('thin'), { GPOS: endless, GSUB: endless, kern }))
})

test('damage to one table of an older font is contained', { timeout: TIMEOUT }, () => {
  const { cmap, GPOS } = tablesOf(readTestFont('thin'))
  const kern = words(0, 1, 0, 26, 1, 2, 0, 0, 0, 1, 2, -50, 3, 4, -60)
  const symbols = Buffer.concat([words(0, 1, 3, 0, 0, 12), cmap.subarray(cmap.readUInt32BE(8))])
  const font = withTables(readTestFont('thin'), { kern, cmap: symbols })
  const tables = tablesOf(font)
  return fuzz(fc.constantFrom(...Object.keys(tables)), edits(8), async (tag, changes) => {
    const damaged = edited(tables[tag], changes)
    await expectContained(withTables(font, { GPOS: tag === 'kern' ? undefined : GPOS, [tag]: damaged }))
  })
})
