import type { InputType } from 'storybook/internal/types'

/** A slider for a story's `argTypes`. */
export function range(min: number, max: number, step: number, description?: string): InputType {
  return { control: { type: 'range', min, max, step }, description }
}

/** A choice for a story's `argTypes`. */
export function choice(options: readonly unknown[], description?: string): InputType {
  return { control: options.length > 4 ? 'select' : 'inline-radio', options, description }
}

const FONTS = ['Fraunces.woff2', 'Fraunces-Italic.woff2', 'Recursive.woff2', 'EBGaramond.ttf', 'GreatVibes.ttf']
const LENGTH = 'in local units or as a percentage of `fontSize`'

const TEXT_CONTROLS: Record<string, InputType> = {
  text: { description: 'The text, which may also be given as children.' },
  font: choice(
    [...FONTS, 'fraunces.json'].map((name) => `fonts/${name}`),
    'Any font file, or a baked atlas.',
  ),
  fontSize: range(0.1, 5, 0.01, 'The size of an em, in local units.'),
  fontWeight: range(100, 900, 1, "A variable font's weight."),
  color: { description: 'Any colour that three.js takes.' },
  maxWidth: range(1, 15, 0.05, 'The width to wrap at.'),
  maxLines: range(1, 8, 1, 'Cuts the text after this many lines.'),
  ellipsis: { description: 'What ends a line that was cut.' },
  lineHeight: range(0.8, 2.2, 0.01, 'From one baseline to the next, in ems.'),
  letterSpacing: range(-0.1, 0.5, 0.005, 'Added between letters, in ems.'),
  textIndent: range(0, 3, 0.05, 'Moves in the first line of each paragraph.'),
  textAlign: choice(['left', 'center', 'right', 'justify'], 'How lines sit in the block.'),
  whiteSpace: choice(['normal', 'nowrap', 'pre', 'pre-wrap', 'pre-line'], 'How spaces and breaks are treated.'),
  overflowWrap: choice(['normal', 'break-word'], 'Whether a word that is too long for a line is split.'),
  anchorX: choice(['left', 'center', 'right'], 'The point of the block at x = 0.'),
  anchorY: choice(
    ['top', 'top-cap', 'top-ex', 'top-baseline', 'middle', 'bottom-baseline', 'bottom'],
    'The point of the block at y = 0.',
  ),
  fillOpacity: range(0, 1, 0.01, 'The opacity inside the letters.'),
  outlineWidth: range(0, 0.5, 0.005, `How far the outline reaches, ${LENGTH}.`),
  outlineBlur: range(0, 0.6, 0.005, `Fades the outline's edge, ${LENGTH}.`),
  outlineOffsetX: range(-0.4, 0.4, 0.005, 'Moves the outline right.'),
  outlineOffsetY: range(-0.4, 0.4, 0.005, 'Moves the outline down.'),
  outlineOpacity: range(0, 1, 0.01, 'The opacity of the outline.'),
  strokeWidth: range(0, 0.15, 0.001, `A band inside the letters' edges, ${LENGTH}.`),
  strokeOpacity: range(0, 1, 0.01, 'The opacity of that band.'),
  curveRadius: range(-12, 12, 0.05, 'Bends the text around a cylinder: in front of it, or behind if negative.'),
  pathOffset: range(0, 1, 0.001, 'Where the anchor lies on the path.'),
}

/** A story's `args` and `argTypes`, for some props of `<Text>`. */
export function textArgs<Args extends object>(args: Args): { args: Args; argTypes: Record<string, InputType> } {
  return { args, argTypes: Object.fromEntries(Object.keys(args).map((name) => [name, TEXT_CONTROLS[name] ?? {}])) }
}
