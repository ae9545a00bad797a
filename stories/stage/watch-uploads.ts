/* eslint-disable @typescript-eslint/no-explicit-any -- each call has several signatures */
type Sizes = Record<string, (...args: any[]) => number>

const GL = WebGL2RenderingContext

/** The bytes in `length` elements of `data` from `offset`, or in the rest of it. */
function sliceBytes(data: any, offset = 0, length = 0): number {
  const unit = data?.BYTES_PER_ELEMENT ?? 1
  return length ? length * unit : (data?.byteLength ?? 0) - offset * unit
}

function pixelBytes(format: number, data: any): number {
  const channels = format === GL.RGBA || format === GL.RGBA_INTEGER ? 4 : format === GL.RG ? 2 : 1
  return channels * (data?.BYTES_PER_ELEMENT ?? 0)
}

const WEBGL: Sizes = {
  bufferData: (_target, data, _usage, offset, length) => sliceBytes(data, offset, length),
  bufferSubData: (_target, _at, data, offset, length) => sliceBytes(data, offset, length),
  texSubImage2D: (_target, _level, _x, _y, w, h, format, _type, data) => (data ? w * h * pixelBytes(format, data) : 0),
  texSubImage3D: (_target, _level, _x, _y, _z, w, h, d, format, _type, data) => w * h * d * pixelBytes(format, data),
}

const WEBGPU: Sizes = {
  writeBuffer: (_buffer, _at, data, offset, length) => sliceBytes(data, offset, length),
  writeTexture: ({ texture }, _data, _layout, size) => {
    const [width, height = 1, depth = 1] = Array.isArray(size)
      ? size
      : [size.width, size.height, size.depthOrArrayLayers]
    const [, channels, bits] = /^([rgba]+)(\d+)/.exec(texture.format)!
    return (width * height * depth * channels.length * Number(bits)) / 8
  },
}

/** Tells `listener` the size of each upload that a renderer makes, until the returned function is called. */
export function watchUploads(renderer: any, listener: (bytes: number) => void): () => void {
  const queue = renderer.backend?.device?.queue
  const [target, sizes] = queue ? [queue, WEBGPU] : [renderer.getContext(), WEBGL]
  for (const [name, sizeOf] of Object.entries(sizes)) {
    const original = target[name]
    target[name] = (...args: unknown[]) => {
      listener(sizeOf(...args))
      return original.apply(target, args)
    }
  }
  return () => Object.keys(sizes).forEach((name) => delete target[name])
}
