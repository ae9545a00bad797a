import { Text, TextBatch } from 'letterfield'
import { useState } from 'react'
import { Caption } from '../stage/parts.tsx'
import { Stage } from '../stage/stage.tsx'
import { Pager } from './fields.tsx'
import { inAtlas, type ViewProps } from './view-props.ts'

const [COLUMNS, ROWS] = [16, 6]
const PER_PAGE = COLUMNS * ROWS

export const hex = (codePoint: number): string => codePoint.toString(16).toUpperCase().padStart(4, '0')

/** Every character of the atlas, with its code point. */
export function CharactersView(props: ViewProps) {
  const codePoints = props.atlas.font.chars
    .map(({ id }) => id)
    .filter((id) => id >= 32)
    .sort((a, b) => a - b)
  const count = Math.ceil(codePoints.length / PER_PAGE)
  const [chosen, setPage] = useState(0)
  const page = Math.min(chosen, count - 1)
  return (
    <>
      <div className="lab-bar">
        <span>{codePoints.length} characters</span>
        <Pager label="Page" count={count} value={page} onChange={setPage} />
      </div>
      <Stage frame={[COLUMNS + 1, ROWS * 1.4 + 0.6]} controls="pan" background={props.theme.ground}>
        <TextBatch>
          {codePoints.slice(page * PER_PAGE, (page + 1) * PER_PAGE).map((codePoint, i) => (
            <group
              key={i}
              position={[(i % COLUMNS) - (COLUMNS - 1) / 2, ((ROWS - 1) / 2 - Math.floor(i / COLUMNS)) * 1.4, 0]}
            >
              <Text {...inAtlas(props)} fontSize={0.7} anchorX="center">
                {String.fromCodePoint(codePoint)}
              </Text>
              <Caption fontSize={0.18} anchorX="center" position-y={-0.4} color={props.theme.faint}>
                {hex(codePoint)}
              </Caption>
            </group>
          ))}
        </TextBatch>
      </Stage>
    </>
  )
}
