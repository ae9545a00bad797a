import { montserrat } from '@pmndrs/msdfonts'
import type { BMFont } from 'letterfield/core'
import { TextGeometry } from 'letterfield/three'
import type { BufferGeometry } from 'three'
import PeerGeometry from 'three-text-geometry'
import { bareLoop } from './shared/bare-loop.ts'
import { pick, seeded, TEXTS } from './shared/inputs.ts'
import { offer, type Subject } from './shared/subject.ts'

const WIDTH = 1600
const REPEATS = 10

/** Gives `earlier` a new text, or makes a geometry if there is none. */
type Build<Geometry> = (text: string, earlier: Geometry | undefined) => Geometry

function subject<Geometry extends BufferGeometry>(builderFor: (font: BMFont) => Build<Geometry>) {
  return ({ size, pairs, update }: { size: number; pairs: number; update: boolean }): Subject => {
    const whole = montserrat.medium as unknown as BMFont
    const build = builderFor({ ...whole, kernings: pick(seeded(0), whole.kernings, pairs) })
    let texts: string[]
    let geometry: Geometry
    return {
      repeats: REPEATS,
      prepare(seed) {
        const random = seeded(seed)
        texts = Array.from({ length: REPEATS }, () => TEXTS.prose(random, size))
      },
      run() {
        for (const text of texts) geometry = build(text, update ? geometry : undefined)
      },
      count() {
        const { position, uv } = geometry.attributes
        const quads = (geometry.index?.count ?? 0) / 6
        let uvSum = 0
        for (let i = 0; i < quads * 4; i++) uvSum += uv.getX(i) + uv.getY(i)
        return { quads, uvSum, height: Math.abs(position.getY(quads * 4 - 1) - position.getY(0)) }
      },
    }
  }
}

offer({
  letterfield: subject<TextGeometry>(
    (font) => (text, earlier) => earlier?.update(text) ?? new TextGeometry(text, { font, width: WIDTH }),
  ),
  peer: subject<PeerGeometry>((font) => (text, earlier) => {
    const options = { font: font as never, width: WIDTH }
    earlier?.update(text, options)
    return earlier ?? new PeerGeometry(text, options)
  }),
  bareLoop: subject((font) => bareLoop(font, WIDTH)),
})
