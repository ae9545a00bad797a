/** What a WebGL context has been asked to do. It is read from the calls, so it is the same for every library. */
export class GLMeter {
  draws = 0
  quads = 0
  uploadedBytes = 0
  buffersCreated = 0
  /** While set, draw calls are dropped. Every other call goes through. */
  withholdsDraws = false
  readonly #sizes = new Map<unknown, number>()

  constructor(gl: WebGL2RenderingContext) {
    const bound = new Map<number, unknown>()
    const before = <Args extends unknown[]>(name: keyof typeof gl, note: (...args: Args) => unknown): void => {
      const call = gl[name] as (...args: Args) => unknown
      const isDraw = String(name).startsWith('draw')
      const metered = (...args: Args): unknown => {
        if (isDraw && this.withholdsDraws) return
        note(...args)
        return call.apply(gl, args)
      }
      Object.assign(gl, { [name]: metered })
    }
    // Both libraries use RGBA textures only, of bytes or of floats.
    const texelBytes = (format: number): number => (format === gl.RGBA32F || format === gl.FLOAT ? 16 : 4)

    before('bindBuffer', (target: number, buffer: unknown) => bound.set(target, buffer))
    before('bindTexture', (target: number, texture: unknown) => bound.set(target, texture))
    before('createBuffer', () => this.buffersCreated++)
    for (const name of ['deleteBuffer', 'deleteTexture'] as const) before(name, (object) => this.#sizes.delete(object))
    before('bufferData', (target: number, data: ArrayBufferView) => {
      this.#sizes.set(bound.get(target), data.byteLength)
      this.uploadedBytes += data.byteLength
    })
    before('bufferSubData', (_target, _offset, data: Float32Array, _start, length?: number) => {
      this.uploadedBytes += (length || data.length) * data.BYTES_PER_ELEMENT
    })
    before('texStorage2D', (target: number, _levels, format: number, width: number, height: number) => {
      this.#sizes.set(bound.get(target), width * height * texelBytes(format))
    })
    before('texSubImage2D', (...args: unknown[]) => {
      const { width, height } = args.length === 7 ? (args[6] as ImageData) : { width: args[4], height: args[5] }
      this.uploadedBytes += Number(width) * Number(height) * texelBytes(args.at(-2) as number)
    })
    before('drawElements', (_mode, indices: number) => this.#draw(indices / 6))
    before('drawElementsInstanced', (_mode, indices: number, _type, _offset, instances: number) =>
      this.#draw((indices / 6) * instances),
    )
  }

  /** The size of all live buffers and textures. */
  get heldBytes(): number {
    return [...this.#sizes.values()].reduce((sum, size) => sum + size, 0)
  }

  reset(): void {
    this.draws = this.quads = this.uploadedBytes = this.buffersCreated = 0
  }

  #draw(quads: number): void {
    this.draws++
    this.quads += quads
  }
}
