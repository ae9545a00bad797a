import { BatchedText, configureTextBuilder, preloadFont, Text } from 'troika-three-text'
import { type Burst, burst } from './shared/burst.ts'
import { LATIN_FONT } from './shared/fonts.ts'
import { CHARACTERS } from './shared/inputs.ts'
import type { Kit } from './shared/kit.ts'
import { offer } from './shared/subject.ts'
import { textSubjects } from './shared/text-subjects.ts'

function kitFor({ useWorker = true }): Kit {
  configureTextBuilder({ useWorker })
  return {
    preload: (font = LATIN_FONT, characters = CHARACTERS) =>
      new Promise<void>((done) => preloadFont({ font, characters }, done)),
    createText: () => new Text(),
    createBatch: () => new BatchedText(),
  }
}

offer({ ...textSubjects(kitFor), burst: (settings: Burst) => burst(kitFor({}), settings) })
