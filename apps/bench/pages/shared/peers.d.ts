declare module 'troika-three-text' {
  export const Text: new () => import('./kit.ts').AnyText
  export const BatchedText: new () => import('./kit.ts').AnyBatch
  export function configureTextBuilder(config: { useWorker: boolean }): void
  export function preloadFont(options: { font: string; characters: string }, done: () => void): void
}

declare module 'parse-bmfont-ascii' {
  export default function parse(descriptor: string): import('letterfield/core').BMFont
}

declare module 'parse-bmfont-xml' {
  export default function parse(descriptor: string): import('letterfield/core').BMFont
}
