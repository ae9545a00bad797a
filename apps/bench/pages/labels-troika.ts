import { BatchedText, preloadFont, Text } from 'troika-three-text'
import { LATIN_FONT } from './shared/fonts.ts'
import { CHARACTERS } from './shared/inputs.ts'
import type { Kit } from './shared/kit.ts'
import { movingLabels } from './shared/map-labels.ts'
import { offer } from './shared/subject.ts'

const kit: Kit = {
  preload: () => new Promise<void>((done) => preloadFont({ font: LATIN_FONT, characters: CHARACTERS }, done)),
  createText: () => new Text(),
  createBatch: () => new BatchedText(),
}

offer({ moving: (settings: { size: number }) => movingLabels(kit, settings) })
