import { mountCanvas } from '@letterfield/testing/canvas'
import { FONTS } from '@letterfield/testing/fonts'
import { loadFont, Span, Text, TextBatch } from 'letterfield'
import { Fragment, useState } from 'react'
import { Color } from 'three'
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest'

/** `onSync` stops setting state after this many calls, so that a loop fails the test and does not hang it. */
const MOST_SYNCS = 10
let canvas

beforeAll(async () => {
  await Promise.all([FONTS.ralewayBlack, FONTS.garamond, FONTS.raleway].map((font) => loadFont(font)))
  canvas = await mountCanvas('WebGLRenderer', 64, 64)
})
afterEach(() => canvas.render(null))

const url = (second) => new URL(second ? FONTS.raleway : FONTS.garamond, location.href)
const color = (second) => new Color(second ? 'blue' : 'red')

/** Each makes its props anew, as JSX does on every render, with a first value or a second. */
const PROPS = {
  'a URL as the font': (second) => ({ font: url(second) }),
  'a URL in a list of fonts': (second) => ({ font: [url(second), FONTS.ralewayBlack] }),
  "a URL as a span's font": (second) => ({ children: <Span font={url(second)}>Once</Span> }),
  "a URL in a span's list of fonts": (second) => ({ children: <Span font={[url(second)]}>Once</Span> }),
  'a URL in styleRanges': (second) => ({ styleRanges: { 1: { font: url(second) } } }),
  "a Color as a span's colour": (second) => ({ children: <Span color={color(second)}>Once</Span> }),
  'a Color in spans': (second) => ({ spans: [{ start: 0, end: 2, color: color(second) }] }),
  'a Color in colorRanges': (second) => ({ colorRanges: { 1: color(second) } }),
}

describe.each([
  ['a text', Fragment],
  ['a member of a batch', TextBatch],
])('%s whose onSync sets state syncs once for each value', (_, Parent) => {
  test.each(Object.keys(PROPS))('of %s', async (name) => {
    const onSync = vi.fn()
    function App({ second }) {
      const [, setInfo] = useState()
      function handleSync(text) {
        onSync()
        if (onSync.mock.calls.length < MOST_SYNCS) setInfo({ width: text.textRenderInfo.width })
      }
      return (
        <Parent>
          <Text font={FONTS.ralewayBlack} children="Once" onSync={handleSync} {...PROPS[name](second)} />
        </Parent>
      )
    }

    for (const [index, second] of [false, true].entries()) {
      await canvas.render(<App second={second} />)
      await canvas.until(() => onSync.mock.calls.length > index)
      canvas.frame()
      expect(onSync).toHaveBeenCalledTimes(index + 1)
    }
  })
})
