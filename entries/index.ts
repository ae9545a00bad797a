import { registerElements } from '@letterfield/r3f'

export {
  Span,
  type SpanProps,
  StrokeText,
  type StrokeTextProps,
  Text,
  TextBatch,
  type TextBatchProps,
  type TextProps,
  useFont,
  useFontProgress,
} from '@letterfield/r3f'
export type { StrokeTextMesh } from '@letterfield/three'
export * from './core.ts'
export * from './three.ts'

registerElements()
