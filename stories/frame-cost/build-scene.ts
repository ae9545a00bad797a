import { BatchedTextMesh, TextMesh } from 'letterfield/three'
import { type Object3D, Scene } from 'three'
import { BatchedText, Text } from 'troika-three-text'
import { type Picture, STYLE } from './pictures.ts'

/** What the texts and batches of both libraries have in common. */
interface AnyMesh extends Object3D {
  sync(callback?: () => void): void
  dispose(): void
}

/** A library's classes. */
export interface Library {
  readonly Text: new () => AnyMesh
  readonly Batch: new () => AnyMesh
}

export const LETTERFIELD: Library = { Text: TextMesh, Batch: BatchedTextMesh }
/** drei's `<Text>` is troika's `Text`. drei has no batch, so its users take troika's. */
export const TROIKA: Library = { Text, Batch: BatchedText }

/** A picture that is ready to draw. */
export interface PictureScene {
  readonly scene: Scene
  dispose(): void
}

/** Builds a picture with one library, and waits until all its glyphs are made. */
export async function buildScene(library: Library, picture: Picture, font: string): Promise<PictureScene> {
  const texts = picture.texts.map(({ position, ...properties }) => {
    const text = Object.assign(new library.Text(), STYLE, properties, { font })
    text.position.set(...position)
    return text
  })
  const drawn = picture.isBatched ? [new library.Batch().add(...texts)] : texts
  const scene = new Scene().add(...drawn)
  await Promise.all(drawn.map((mesh) => new Promise<void>((resolve) => mesh.sync(resolve))))
  return { scene, dispose: () => new Set([...drawn, ...texts]).forEach((mesh) => mesh.dispose()) }
}
