import { clearFont } from 'letterfield'
import { useCallback, useEffect, useRef, useState } from 'react'
import { DropError, type LabAtlas, openFiles, type OutlineSource } from './open-files.ts'
import type { Settings } from './recipe.ts'

const FIRST_SETTINGS: Settings = { fieldType: 'msdf', fontSize: 42, distanceRange: 4, charset: 'ASCII', axes: {} }

async function fetchFile(url: string): Promise<File[]> {
  const response = await fetch(url)
  if (!response.ok) throw new DropError(`${url}: the server answered ${response.status}. Drop a font of your own.`)
  return [new File([await response.blob()], url.replace(/.*\/|\?.*/g, ''))]
}

/** The settings for a new font: its own axes at a regular weight, and all of it if it has no Latin letters. */
function settingsFor({ description }: OutlineSource, before: Settings): Settings {
  const axes = Object.entries(description.axes).map(([tag, axis]) => [
    tag,
    tag === 'wght' ? Math.min(Math.max(400, axis.min), axis.max) : axis.default,
  ])
  const charset = description.codePoints.includes(0x41) ? before.charset : 'The whole font'
  return { ...before, charset, axes: Object.fromEntries(axes) }
}

/** The font in the lab, and its settings. A file that cannot be opened leaves both as they were. */
export function useSource(firstURL: string) {
  const [state, setState] = useState<{ outline?: OutlineSource; baked?: LabAtlas; settings: Settings; error?: string }>(
    { settings: FIRST_SETTINGS },
  )
  const latest = useRef(0)

  const open = useCallback(async (files: File[] | Promise<File[]>, faceIndex?: number) => {
    const turn = ++latest.current
    try {
      const opened = await openFiles(await files, faceIndex)
      if (turn !== latest.current) {
        if ('loaded' in opened) clearFont(opened.loaded)
        return
      }
      if ('loaded' in opened) setState(({ settings }) => ({ baked: opened, settings }))
      else setState(({ settings }) => ({ outline: opened, settings: settingsFor(opened, settings) }))
    } catch (error) {
      if (turn === latest.current) setState((before) => ({ ...before, error: (error as Error).message }))
    }
  }, [])

  const { baked } = state
  useEffect(() => void open(fetchFile(firstURL)), [open, firstURL])
  useEffect(() => baked && (() => clearFont(baked.loaded)), [baked])
  const setSettings = (settings: Settings) => setState((before) => ({ ...before, settings, error: undefined }))
  return { ...state, open, setSettings }
}
