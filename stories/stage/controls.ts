import type { InputType } from 'storybook/internal/types'

/** A slider for a story's `argTypes`. */
export function range(min: number, max: number, step: number, description?: string): InputType {
  return { control: { type: 'range', min, max, step }, description }
}

/** A choice for a story's `argTypes`. */
export function choice(options: readonly unknown[], description?: string): InputType {
  return { control: options.length > 4 ? 'select' : 'inline-radio', options, description }
}
