const DRAW_CALLS = ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'] as const

/**
 * Issues each draw call of `render` several times. One frame of text is too short for a GPU's timer, and rendering it
 * many times would count each library's JavaScript, for which the GPU would wait.
 */
export function repeatDraws(gl: WebGL2RenderingContext, times: number, render: () => void): void {
  for (const name of DRAW_CALLS) {
    gl[name] = (...args: number[]): void => {
      for (let i = 0; i < times; i++) Reflect.apply(WebGL2RenderingContext.prototype[name], gl, args)
    }
  }
  try {
    render()
  } finally {
    for (const name of DRAW_CALLS) Reflect.deleteProperty(gl, name)
  }
}
