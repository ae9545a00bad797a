export { DrawText } from './draw-text.ts'
export { bezierEasing, DrawBezier, Gridlines, RunInstructions } from './drawing.ts'
export { allLetters, letters } from './letters.ts'
