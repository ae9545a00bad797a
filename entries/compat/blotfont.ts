export {
  allLetters,
  bezierEasing,
  DrawBezier,
  DrawText,
  Gridlines,
  letters,
  RunInstructions,
} from '@letterfield/compat/blotfont'
