import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { describeFont } from '@letterfield/atlas'
import { pick, seeded } from '../../pages/shared/inputs.ts'
import type { Counts } from '../../pages/shared/subject.ts'
import { fromRoot, LIBRARY } from '../build.ts'
import { bytes, duration, type Findings, lead, type Row, times, whole, within } from '../figure.ts'
import { checkSameWork, interleave, race, ratioOf } from '../sampling.ts'

export const CJK_FONT = fromRoot('node_modules/@expo-google-fonts/noto-sans-jp/400Regular/NotoSansJP_400Regular.ttf')
const ASCII = Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i))
/** Ideographs are ordered by radical, and from here on the radical alone has eight strokes or more. */
const FIRST_DENSE = 0x91d1

/** The ideographs that `CJK_FONT` has, from a code point on. */
export async function ideographs(from = 0x4e00): Promise<string[]> {
  const { codePoints } = await describeFont(readFileSync(CJK_FONT))
  return codePoints.filter((code) => code >= from && code <= 0x9fa5).map((code) => String.fromCodePoint(code))
}

export const bake: Row = async (lab) => {
  const findings: Required<Findings> = { figures: [], notes: [] }
  for (const [title, settings, rounds] of [
    ['ASCII', { fonts: 'latin', characters: ASCII, size: 95 }, { warmUp: 12, timed: 7 }],
    [
      '100 dense CJK glyphs',
      { fonts: 'cjk', characters: await ideographs(FIRST_DENSE), size: 100 },
      { warmUp: 2, timed: 3 },
    ],
  ] as const) {
    const sides = [
      { name: 'letterfield', page: 'bake', subject: 'letterfield', settings },
      { name: 'msdfgen', page: 'bake', subject: 'peer', settings: { ...settings, fixOverlaps: true } },
      { name: 'msdfgen, overlaps left', page: 'bake', subject: 'peer', settings: { ...settings, fixOverlaps: false } },
    ]
    const [ours, peer, plain] = await race(lab, sides, rounds)
    checkSameWork([ours, peer, plain], { glyphs: 0, ink: 0.05 })
    const work = `Baking ${title} at 42 px`
    findings.figures.push(lead(work, ours, peer, 10))
    findings.notes.push(
      `${work}. Without removing overlaps, msdfgen takes ${duration(plain.values.ms)}, ` +
        `${times(ratioOf(plain, ours))} letterfield's time.`,
    )
  }
  return findings
}

export const largeBake: Row = async (lab) => {
  const characters = await ideographs(0x4e00)
  const sizes = [7000, 700]
  const timed = await interleave(lab, sizes, { warmUp: 0, timed: 3 }, async (size, seed) => {
    const input = pick(seeded(seed), characters, size).join('')
    const args = [fromRoot('apps/bench/bake-once.js'), `${LIBRARY}/atlas.js`, CJK_FONT]
    const counts = JSON.parse(execFileSync(process.execPath, args, { input, encoding: 'utf8' })) as Counts
    if (counts.glyphs !== size) throw new Error(`A bake of ${size} characters drew ${counts.glyphs}.`)
    return counts
  })
  const [large, small] = sizes.map((size, i) => ({ name: `${whole(size)} glyphs`, ...timed[i] }))
  const peak = large.values.peakBytes
  return {
    figures: [
      within('Baking 7,000 CJK glyphs: time', large, small, 12),
      {
        ...within('The same: peak memory', large, small, Infinity, 'peakBytes', bytes),
        result: bytes(peak),
        target: 'under 512 MB',
        met: peak < 512e6,
      },
    ],
  }
}
