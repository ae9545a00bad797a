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

function subject(builderFor: (font: BMFont) => (text: string) => BufferGeometry) {
  return ({ size, pairs }: { size: number; pairs: number }): Subject => {
    const whole = montserrat.medium as unknown as BMFont
    const build = builderFor({ ...whole, kernings: pick(seeded(0), whole.kernings, pairs) })
    let texts: string[]
    let geometry: BufferGeometry
    return {
      repeats: REPEATS,
      prepare(seed) {
        const random = seeded(seed)
        texts = Array.from({ length: REPEATS }, () => TEXTS.prose(random, size))
      },
      run() {
        for (const text of texts) geometry = build(text)
      },
      count() {
        const { position, uv } = geometry.attributes
        let uvSum = 0
        for (let i = 0; i < uv.count; i++) uvSum += uv.getX(i) + uv.getY(i)
        const height = Math.abs(position.getY(position.count - 1) - position.getY(0))
        return { quads: (geometry.index?.count ?? 0) / 6, uvSum, height }
      },
    }
  }
}

offer({
  letterfield: subject((font) => (text) => new TextGeometry(text, { font, width: WIDTH })),
  peer: subject((font) => (text) => new PeerGeometry(text, { font: font as never, width: WIDTH })),
  bareLoop: subject((font) => bareLoop(font, WIDTH)),
})
