export { gridPrograms } from './built-in/programs.ts'
export { checked, StrokeError } from './error.ts'
export { parseStrokeFont, type ParseStrokeFontOptions, type StrokeFontSource } from './font/parse-stroke-font.ts'
export type { ProgramTable } from './font/read-table.ts'
export { StrokeFont } from './font/stroke-font.ts'
export { MAX_POINTS } from './path.ts'
export type { Drawing, PlotShape } from './plot/drawing.ts'
export { type OptimizeOptions, optimizeStrokes } from './plot/optimize-strokes.ts'
export { numberWriter } from './plot/plot-options.ts'
export { type GcodeOptions, toGcode } from './plot/to-gcode.ts'
export { type SVGOptions, toSVG } from './plot/to-svg.ts'
export { measureStrokes, type Point, type Polyline, type StrokeMeasures } from './polyline.ts'
export { runInstructions, type RunOptions, runTurtle } from './program/run-instructions.ts'
export { direction } from './program/turtle.ts'
export {
  checkTextPoints,
  chosenFont,
  countStrokePoints,
  forEachStroke,
  placeStrokeText,
  type StrokeFontOptions,
  warnOfMissing,
} from './stroke-layout.ts'
export { strokeText, type StrokeTextOptions } from './stroke-text.ts'
