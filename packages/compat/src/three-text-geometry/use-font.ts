import { type BMFont, parseBMFont } from '@letterfield/core/bmfont'
import { FontLoadError, type FontProgressCallback, readFile } from '@letterfield/three'
import { useEffect, useRef, useSyncExternalStore } from 'react'
import { type Texture, TextureLoader } from 'three'
import { createStore } from 'zustand/vanilla'

/** What `useFont` returns. `font` and `texture` are undefined until they load, though typed as in the original. */
interface FontState {
  font: BMFont
  texture: Texture
  fontError: Error | undefined
  textureError: Error | undefined
  isLoading: boolean
}

/** One file, as far as it has got. */
interface Download {
  readonly loaded: number
  readonly total: number
  readonly value?: unknown
  readonly error?: Error
}

const DECODERS = {
  font: (bytes: Uint8Array, name: string): BMFont => parseBMFont(bytes, { name }),
  async texture(bytes: Uint8Array, name: string): Promise<Texture> {
    const url = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]))
    try {
      return await new TextureLoader().loadAsync(url)
    } catch (cause) {
      throw new FontLoadError(name, 'it is not an image that this browser reads. Check the URL.', cause)
    } finally {
      URL.revokeObjectURL(url)
    }
  },
}

type Kind = keyof typeof DECODERS

/** By kind and URL. The descriptor and the page load apart here, since either may be absent or fail alone. */
const downloads = /* @__PURE__ */ createStore<Record<string, Download | undefined>>(() => ({}))

const isSettled = (download?: Download): boolean => (download?.value ?? download?.error) !== undefined

/** Starts a download, unless it is under way or has succeeded. */
function start(kind: Kind, url: string): void {
  const key = `${kind} ${url}`
  const known = downloads.getState()[key]
  if (known && !known.error) return
  let progress = { loaded: 0, total: 0 }
  const publish = (result?: Partial<Download>): void => downloads.setState({ [key]: { ...progress, ...result } })
  publish()
  readFile(url, undefined, (loaded, total) => publish((progress = { loaded, total })))
    .then(({ bytes, name }): unknown => DECODERS[kind](bytes, name))
    .then(
      (value) => publish({ value }),
      (error: Error) => publish({ error }),
    )
}

/** A file's result. Progress alone renders nothing. */
function useDownload(kind: Kind, url: string | null): Download | undefined {
  useEffect(() => {
    if (url) start(kind, url)
  }, [kind, url])
  const settled = (): Download | undefined => {
    const download = downloads.getState()[`${kind} ${url}`]
    return url && isSettled(download) ? download : undefined
  }
  return useSyncExternalStore(downloads.subscribe, settled, () => undefined)
}

/** Tells `onProgress` of two files as one sum. Each counts for half of the percentage. */
function useProgress(fontUrl: string | null, textureUrl: string | null, onProgress: FontProgressCallback | null): void {
  const latest = useRef(onProgress)
  useEffect(() => {
    latest.current = onProgress
  })
  useEffect(() => {
    const keys = [fontUrl && `font ${fontUrl}`, textureUrl && `texture ${textureUrl}`].filter(Boolean) as string[]
    return downloads.subscribe((state, before) => {
      if (keys.every((key) => state[key]?.loaded === before[key]?.loaded && state[key]?.total === before[key]?.total))
        return
      let [loaded, total, percent] = [0, 0, 0]
      for (const file of keys.flatMap((key) => state[key] ?? [])) {
        loaded += file.loaded
        total += Math.max(file.total, file.loaded)
        if (file.total >= file.loaded && file.total > 0) percent += (100 * file.loaded) / file.total / keys.length
      }
      if (total > 0) latest.current?.(loaded, total, Math.round(percent))
    })
  }, [fontUrl, textureUrl])
}

/**
 * Loads a descriptor of any format and its page, without suspending. Each URL is fetched once, and a null one is
 * skipped. A file that failed is tried again when a component next mounts with it.
 */
export function useFont(
  fontUrl: string | null = null,
  textureUrl: string | null = null,
  onProgress: FontProgressCallback | null = null,
): FontState {
  useProgress(fontUrl, textureUrl, onProgress)
  const font = useDownload('font', fontUrl)
  const texture = useDownload('texture', textureUrl)
  return {
    font: font?.value as BMFont,
    texture: texture?.value as Texture,
    fontError: font?.error,
    textureError: texture?.error,
    isLoading: Boolean((fontUrl && !font) || (textureUrl && !texture)),
  }
}
