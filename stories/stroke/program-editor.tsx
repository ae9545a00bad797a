import { StrokeText } from 'letterfield'
import { parseStrokeFont, StrokeError, type StrokeFont } from 'letterfield/stroke'
import { type CSSProperties, type ReactElement, useState } from 'react'
import { palette } from '../stage/palette.ts'

const OPS = 'u  d  f$n  l$a  r$a  sa$a  arc$a:r  jmp$x:y  mv$x:y  to$x:y  bez$x1:y1:x2:y2:x:y'
const PANEL: CSSProperties = { padding: 16, display: 'grid', gap: 8, font: '14px monospace', color: palette.muted }
const FIELD: CSSProperties = {
  padding: 8,
  font: 'inherit',
  color: palette.paper,
  background: palette.slate,
  border: `1px solid ${palette.rule}`,
}

/** At this size a grid unit is one unit of the scene. */
const ON_THE_GRID = { fontSize: 6, anchorX: 'left', anchorY: 'top-baseline' } as const
const GRID = parseStrokeFont({
  '#': [...[0, 1, 2].map((x) => `mv$${x}:0,to$${x}:4`), ...[0, 1, 2, 3, 4].map((y) => `mv$0:${y},to$2:${y}`)].join(),
})

/** A program as the one glyph of a font, over the 2 by 4 grid. */
export function Drawing({ font, progress }: { font: StrokeFont; progress: number }): ReactElement {
  return (
    <group position={[-1, -2, 0]}>
      <StrokeText {...ON_THE_GRID} font={GRID} lineWidth={0.008} color={palette.muted}>
        #
      </StrokeText>
      <StrokeText
        {...ON_THE_GRID}
        font={font}
        lineWidth={0.14}
        color={palette.gold}
        progress={progress}
        renderOrder={1}
      >
        ?
      </StrokeText>
    </group>
  )
}

/** A text field for a program. `children` shows the last one that was right. */
export function ProgramEditor({
  program,
  children,
}: {
  program: string
  children: (font: StrokeFont) => ReactElement
}): ReactElement {
  const [font, setFont] = useState(() => parseStrokeFont({ '?': program }))
  const [problem, setProblem] = useState('')

  function edit(source: string): void {
    try {
      setFont(parseStrokeFont({ '?': source }))
      setProblem('')
    } catch (error) {
      if (!(error instanceof StrokeError)) throw error
      setProblem(error.message.replace('glyph "?", ', ''))
    }
  }

  return (
    <>
      {children(font)}
      <div style={PANEL}>
        <textarea
          aria-label="Program"
          style={FIELD}
          rows={2}
          spellCheck={false}
          defaultValue={program}
          onChange={(event) => edit(event.target.value)}
        />
        <output style={{ whiteSpace: 'pre-wrap', color: problem ? palette.coral : undefined }}>{problem || OPS}</output>
      </div>
    </>
  )
}
