import { type Figure, times } from '../figure.ts'

const WIDTH = 960
/** The ends of the axis. */
const LEFT = 470
const RIGHT = 900
const TOP = 72
const STEP = 38

const STYLE = `
text { font: 13px system-ui, sans-serif; fill: #1f2328 }
.title, .ratio { font-weight: 600 }
.title { font-size: 16px }
.faint { font-size: 11.5px; fill: #59636e }
line { stroke: #d1d9e0 }
.target { stroke: #1f2328; stroke-width: 2 }`

const escaped = (text: string): string =>
  text.replaceAll('`', '').replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`)

function text(x: number, y: number, anchor: string, kind: string, content: string): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}" class="${kind}">${escaped(content)}</text>`
}

/** An SVG with a bar for each lead over a peer, on a logarithmic axis, and a tick at each target. */
export function chart(figures: readonly Figure[]): string {
  const bars = figures.flatMap(({ work, met, lead }) => (lead ? [{ work, met, ...lead }] : []))
  const ratios = bars.flatMap(({ ratio, least }) => [ratio, least])
  const [low, high] = [Math.log(Math.min(1, ...ratios)), Math.log(Math.max(10, ...ratios))]
  const xOf = (ratio: number): number => Math.round(LEFT + ((Math.log(ratio) - low) / (high - low)) * (RIGHT - LEFT))
  const bottom = TOP + bars.length * STEP
  const height = bottom + 36

  const grid = [1, 3, 10, 30, 100, 300, 1000, 3000]
    .filter((ratio) => xOf(ratio) <= RIGHT)
    .flatMap((ratio) => [
      `<line x1="${xOf(ratio)}" x2="${xOf(ratio)}" y1="${TOP}" y2="${bottom}"/>`,
      text(xOf(ratio), bottom + 18, 'middle', 'faint', times(ratio)),
    ])
  const rows = bars.flatMap(({ work, met, peer, ratio, least }, i) => {
    const y = TOP + i * STEP
    const [from, to] = [xOf(Math.min(ratio, 1)), xOf(Math.max(ratio, 1))]
    return [
      text(LEFT - 14, y + 16, 'end', 'work', work),
      text(LEFT - 14, y + 30, 'end', 'faint', peer),
      `<rect x="${from}" y="${y + 9}" width="${to - from}" height="20" rx="2" fill="${met ? '#54aeff' : '#fb8f44'}"/>`,
      `<line class="target" x1="${xOf(least)}" x2="${xOf(least)}" y1="${y + 5}" y2="${y + 33}"/>`,
      text(Math.max(to, xOf(least)) + 8, y + 24, 'start', 'ratio', times(ratio)),
    ]
  })
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" height="${height}">`,
    `<style>${STYLE}\n</style>`,
    `<rect width="${WIDTH}" height="${height}" rx="6" fill="#fff"/>`,
    text(20, 30, 'start', 'title', "The peer's time or memory, divided by letterfield's"),
    text(20, 50, 'start', 'faint', 'Longer is better. The axis is logarithmic, and a black tick marks each target.'),
    ...grid,
    ...rows,
    '</svg>\n',
  ].join('\n')
}
