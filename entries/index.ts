import { registerElements } from '@letterfield/r3f'

export {
  Span,
  type SpanProps,
  StrokeText,
  type StrokeTextProps,
  Text,
  Text3D,
  type Text3DProps,
  TextBatch,
  type TextBatchProps,
  // Naming it also brings the types of the JSX elements into the published declarations.
  type TextGeometryProps,
  type TextProps,
  useFont,
  useFontProgress,
} from '@letterfield/r3f'
export type { FontProgress, StrokeTextMesh } from '@letterfield/three'
export * from './core.ts'
export * from './three.ts'

registerElements()
