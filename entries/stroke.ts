export type {
  GcodeOptions,
  OptimizeOptions,
  ParseStrokeFontOptions,
  Point,
  Polyline,
  ProgramTable,
  RunOptions,
  StrokeFont,
  StrokeFontSource,
  StrokeMeasures,
  StrokeTextOptions,
  SVGOptions,
} from '@letterfield/stroke'
export {
  measureStrokes,
  optimizeStrokes,
  parseStrokeFont,
  runInstructions,
  StrokeError,
  strokeText,
  toGcode,
  toSVG,
} from '@letterfield/stroke'
