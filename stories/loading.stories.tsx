import type { Meta, StoryObj } from '@storybook/react-vite'
import { type FontLoadError, type LoadedFont, loadFont, Text, useFont, useFontProgress } from 'letterfield'
import { Suspense, useEffect, useState } from 'react'
import { choice } from './stage/controls.ts'
import { palette } from './stage/palette.ts'
import { Stage } from './stage/stage.tsx'

/**
 * Only loading is asynchronous. `useFont` and `<Text>` suspend, and throw a failure to the nearest error boundary.
 * `loadFont` is the same as a promise. Each file is fetched once, however many texts use it.
 */
const meta: Meta = { title: 'Loading', parameters: { stage: false } }
export default meta

const LARGE_FONT = 'fonts/NotoSansJP.ttf'

function Greeting() {
  const font = useFont(LARGE_FONT)
  return (
    <Text font={font} fontSize={1.9} color={palette.paper}>
      お待たせしました
    </Text>
  )
}

function WithProgress() {
  const { loadedBytes, totalBytes, percent } = useFontProgress()
  const [attempt, setAttempt] = useState(0)
  const again = () => {
    useFont.clear(LARGE_FONT)
    setAttempt(attempt + 1)
  }
  return (
    <>
      <Stage frame={[19, 9]}>
        <Suspense key={attempt} fallback={<Text color={palette.muted}>Loading…</Text>}>
          <Greeting />
        </Suspense>
      </Stage>
      <div className="stage-overlay">
        <progress value={percent} max={100} aria-label="Fonts" />
        <p>
          {(loadedBytes / 1e6).toFixed(1)} of {(totalBytes / 1e6).toFixed(1)} MB
        </p>
        <button onClick={again}>Load again</button>
      </div>
    </>
  )
}

/** `useFontProgress` counts the bytes of all fonts that are loading. Throttle the network to watch it. */
export const Progress: StoryObj = { render: () => <WithProgress /> }

function FontOrError({ url }: { url: string }) {
  const [outcome, setOutcome] = useState<{ font?: LoadedFont; error?: FontLoadError }>({})
  const [attempt, setAttempt] = useState(1)
  useEffect(() => {
    let current = true
    loadFont(url).then(
      (font) => current && setOutcome({ font }),
      (error) => current && setOutcome({ error }),
    )
    return () => void (current = false)
  }, [url, attempt])
  return (
    <>
      <Stage>
        <Text font={outcome.font} fontSize={0.9} position-y={-1} color={palette.paper}>
          {outcome.font ? 'The font has loaded' : 'The default font stands in'}
        </Text>
      </Stage>
      {outcome.error && (
        <div className="stage-overlay">
          <strong>
            {outcome.error.name}, on attempt {attempt}
          </strong>
          <p role="alert">{outcome.error.message}</p>
          <button onClick={() => setAttempt(attempt + 1)}>Try again</button>
        </div>
      )}
    </>
  )
}

/** A failure names the file and the cause, and is never kept: the next attempt asks again. */
export const FailedLoad: StoryObj<typeof FontOrError> = {
  args: { url: 'fonts/CutOff.woff2' },
  argTypes: {
    url: choice(['fonts/CutOff.woff2', 'fonts/Absent.woff2', 'fonts/lato.png', 'index.html', 'fonts/Fraunces.woff2']),
  },
  render: (args) => <FontOrError {...args} />,
}
