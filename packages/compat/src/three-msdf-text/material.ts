import { Color, FrontSide, type IUniform, ShaderMaterial, type ShaderMaterialParameters, type Texture } from 'three'
import { CHUNKS } from './chunks.ts'

/** The uniforms of `MSDFTextMaterial` and the chunks. Each read gives new objects, so no two materials share one. */
export const uniforms = {
  /** The page, which is bright inside, the fill and a factor for alpha. */
  get common(): { uMap: IUniform<Texture | null>; uColor: IUniform<Color>; uOpacity: IUniform<number> } {
    return { uMap: { value: null }, uColor: { value: new Color(0xffffff) }, uOpacity: { value: 1 } }
  },
  /** The centre of the `IS_SMALL` ramp, and the coverage under which a fragment is discarded. */
  get rendering(): Record<'uThreshold' | 'uAlphaTest', IUniform<number>> {
    return { uThreshold: { value: 0.2 }, uAlphaTest: { value: 0.01 } }
  },
  /** A band outside and inside the edge. A width of 1 is half the distance range. */
  get strokes(): { uStrokeColor: IUniform<Color> } & Record<
    'uStrokeOutsetWidth' | 'uStrokeInsetWidth',
    IUniform<number>
  > {
    return {
      uStrokeColor: { value: new Color(0xff0000) },
      uStrokeOutsetWidth: { value: 0 },
      uStrokeInsetWidth: { value: 0.3 },
    }
  },
}

const program = (declarations: string[], main: string[]): string =>
  [...declarations, 'void main() {', ...main, '}'].join('\n')

/** Fills an MSDF font's glyphs on WebGLRenderer. Set `uniforms.uMap.value`. Each option replaces its default whole. */
export class MSDFTextMaterial extends ShaderMaterial {
  constructor(options: ShaderMaterialParameters = {}) {
    super({
      side: FrontSide,
      transparent: true,
      defines: { IS_SMALL: false },
      uniforms: { ...uniforms.common, ...uniforms.rendering, ...uniforms.strokes },
      vertexShader: program([CHUNKS.attributes, CHUNKS.varyings], [CHUNKS.vertex]),
      // It reads no other varying, so that a user's own vertex shader need write no other.
      fragmentShader: program(
        ['varying vec2 vUv;', CHUNKS.common_uniforms, CHUNKS.strokes_uniforms, CHUNKS.median],
        // The test comes first, or it would keep the fragments of a stroke that is not drawn.
        [CHUNKS.common, CHUNKS.alpha_test, CHUNKS.strokes, CHUNKS.common_output],
      ),
      ...options,
    })
  }
}
