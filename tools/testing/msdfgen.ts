import { readFileSync } from 'node:fs'

interface Deletable {
  delete(): void
}

type Generate = (codePoint: number, ...frame: number[]) => { data: Deletable & { get(index: number): number } }

interface MsdfgenModule {
  VectorUnsignedChar: new () => Deletable & { push_back(byte: number): void }
  Font: new () => {
    loadFromMemory(bytes: unknown): boolean
    getMetrics(): { emSize: number }
    generateMSDF: Generate
    generateMSDFWithOverlapFix: Generate
  }
}

/** A glyph's bitmap: its outer corner in pixels from the pen, y down, and its size. */
export interface GlyphFrame {
  left: number
  top: number
  width: number
  height: number
}

/** Draws one character as RGBA, top row first. */
type MsdfgenRenderer = (codePoint: number, frame: GlyphFrame, fixOverlaps: boolean) => Uint8Array

/** Real msdfgen in Node, from the WebAssembly build in `@zappar/msdf-generator`, drawing into frames of our choice. */
export async function openMsdfgen(bytes: Uint8Array, fontSize: number, range: number): Promise<MsdfgenRenderer> {
  const dist = new URL('../node_modules/@zappar/msdf-generator/dist/', import.meta.url)
  const { default: create } = (await import(/* @vite-ignore */ new URL('msdfgen_wasm.js', dist).href)) as {
    default: (options: object) => Promise<MsdfgenModule>
  }
  const module = await create({ wasmBinary: readFileSync(new URL('msdfgen_wasm.wasm', dist)) })
  const vector = new module.VectorUnsignedChar()
  for (const byte of bytes) vector.push_back(byte)
  const font = new module.Font()
  if (!font.loadFromMemory(vector)) throw new Error('msdfgen cannot read the font.')
  vector.delete()
  const scale = fontSize / font.getMetrics().emSize

  return (codePoint, { left, top, width, height }, fixOverlaps) => {
    const method = fixOverlaps ? 'generateMSDFWithOverlapFix' : 'generateMSDF'
    const { data } = font[method](codePoint, width, height, range, -left / scale, (top + height) / scale, scale)
    const rgba = new Uint8Array(4 * width * height).fill(255)
    for (let i = 0; i < 3 * width * height; i++) rgba[i + Math.floor(i / 3)] = data.get(i)
    data.delete()
    return rgba
  }
}
