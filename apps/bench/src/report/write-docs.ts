import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { cpus, totalmem } from 'node:os'
import { format, resolveConfig } from 'prettier'
import { fromRoot } from '../build.ts'
import type { Findings } from '../figure.ts'
import { chart } from './chart.ts'
import { table } from './table.ts'

const PAGE = fromRoot('docs/performance.md')
const BLOCK = /(?<=<!-- bench:start -->)[^]*(?=<!-- bench:end -->)/
const PEERS = [
  'three-text-geometry',
  'troika-three-text',
  '@react-three/drei',
  '@zappar/msdf-generator',
  'parse-bmfont-ascii',
  'parse-bmfont-xml',
]

function version(folder: string, name: string): string {
  const path = fromRoot(`${folder}/node_modules/${name}/package.json`)
  return `${name} ${(JSON.parse(readFileSync(path, 'utf8')) as { version: string }).version}`
}

/** The hardware and the versions that the figures hold for. */
export function describeSetup(browser: string): string {
  const machine = `${cpus()[0].model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB`
  const versions = [version('.', 'three'), version('.', 'react'), ...PEERS.map((name) => version('apps/bench', name))]
  return `Measured on ${machine}, ${process.platform}, Node ${process.versions.node}, ${browser}. ${versions.join(', ')}.`
}

/** Draws the chart, and replaces the generated block of docs/performance.md. */
export async function writeDocs({ figures, notes }: Required<Findings>, setup: string): Promise<void> {
  const page = readFileSync(PAGE, 'utf8')
  if (!BLOCK.test(page)) throw new Error(`${PAGE} lacks the comments bench:start and bench:end. Put them back.`)
  const block = [
    '![A bar chart of the leads over peers in the table below](images/performance.svg)',
    table(figures),
    setup,
    '### Behind the figures',
    notes.map((note) => `- ${note}`).join('\n'),
  ]
  const filled = page.replace(BLOCK, () => `\n\n${block.join('\n\n')}\n\n`)
  mkdirSync(fromRoot('docs/images'), { recursive: true })
  writeFileSync(fromRoot('docs/images/performance.svg'), chart(figures))
  writeFileSync(PAGE, await format(filled, { ...(await resolveConfig(PAGE)), filepath: PAGE }))
}
