import { parseStrokeFont, type StrokeFont } from '@letterfield/stroke'
import { readFile } from '../fonts/read-file.ts'
import type { StrokeTextMaterial } from './stroke-text-mesh.ts'

/** Fetches and reads a stroke font. */
export async function loadStrokeFont(url: string | URL): Promise<StrokeFont> {
  const { bytes, name } = await readFile(url)
  return parseStrokeFont(bytes, { file: name })
}

/** Loads what makes materials for WebGPURenderer. It is a chunk of its own, so that `<Text>` does not carry it. */
export async function loadStrokeNodeMaterial(): Promise<() => StrokeTextMaterial> {
  return (await import('./stroke-material.tsl.ts')).strokeNodeMaterial
}
