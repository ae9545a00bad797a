import { Text } from 'letterfield'
import { Caption } from '../stage/parts.tsx'
import { Stage } from '../stage/stage.tsx'
import { Sheet } from './sheet.tsx'
import { inAtlas, type ViewProps } from './view-props.ts'

const SIZES = [9, 11, 14, 18, 24, 32, 48, 72, 120, 200]
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ\nabcdefghijklmnopqrstuvwxyz 0123456789 &?!'

/** The alphabet, and the typed text at a waterfall of sizes in pixels. */
export function SpecimenView(props: ViewProps) {
  const { atlas, text, theme } = props
  const letters = atlas.font.chars
    .filter(({ width }) => width > 0)
    .map(({ id }) => String.fromCodePoint(Math.max(id, 32)))
  const isLatin = letters.includes('A') && letters.includes('Z')
  let y = -92
  return (
    <Stage frame="pixels" controls="pan" background={theme.ground}>
      <Sheet>
        <Text {...inAtlas(props)} fontSize={24} lineHeight={1.3} position-y={-24}>
          {isLatin ? ALPHABET : `${letters.slice(0, 24).join('')}\n${letters.slice(24, 48).join('')}`}
        </Text>
        {SIZES.map((size) => (
          <group key={size} position-y={(y -= Math.round(size * 1.1) + 8)}>
            <Caption fontSize={11} color={theme.faint} anchorY="top-baseline">
              {size}
            </Caption>
            <Text {...inAtlas(props)} fontSize={size} position-x={34}>
              {text}
            </Text>
          </group>
        ))}
      </Sheet>
    </Stage>
  )
}
