import { type Polyline, strokeText } from 'letterfield/stroke'
import { seeded, TEXTS } from './shared/inputs.ts'
import { offer, type Subject } from './shared/subject.ts'

function strokes({ size, repeats }: { size: number; repeats: number }): Subject {
  let texts: string[]
  let results: Polyline[][] = []
  return {
    repeats,
    prepare(seed) {
      const random = seeded(seed)
      results = []
      texts = Array.from({ length: repeats }, () => TEXTS.prose(random, size))
    },
    run: () => (results = texts.map((text) => strokeText(text, { maxWidth: 40 }))),
    count: () => ({ pointsEach: results[0].reduce((sum, line) => sum + line.length, 0) / size }),
  }
}

offer({ strokes })
