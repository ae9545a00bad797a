import {
  type BufferGeometry,
  type Camera,
  MeshBasicMaterial,
  type MeshBasicMaterialParameters,
  type Scene,
  type Texture,
  type WebGLProgramParametersWithUniforms,
  type WebGLRenderer,
} from 'three'
import { SHADER_PLACES } from '../../three-internals.ts'
import { type AtlasParameters, copyAtlasParameters, type PageType, TEXT_MATERIAL_DEFAULTS } from './atlas-parameters.ts'
import { AtlasUniforms } from './atlas-uniforms.ts'
import { GLYPH_DISCARD_GLSL, GLYPH_FRAGMENT_GLSL, GLYPH_MAP_GLSL, GLYPH_VERTEX_GLSL } from './sample-page.glsl.ts'

/** Those of `MeshBasicMaterial`, with the font's page as `map`. `transparent` is true and `side` double by default. */
export interface TextMaterialParameters extends MeshBasicMaterialParameters, Partial<AtlasParameters> {}

/** Parameters of `MultiPageTextMaterial`. */
export interface MultiPageTextMaterialParameters extends TextMaterialParameters {
  /** The font's pages, in order. Default: none, which draws nothing. */
  textures?: readonly Texture[]
}

/** A `MeshBasicMaterial` that reads its map as a font's page. */
abstract class TextMaterial extends MeshBasicMaterial implements AtlasParameters {
  fieldType: AtlasParameters['fieldType'] = null
  negate: AtlasParameters['negate'] = null
  channel: AtlasParameters['channel'] = null
  distanceRange: AtlasParameters['distanceRange'] = null
  threshold: AtlasParameters['threshold'] = null
  private readonly atlas = new AtlasUniforms()
  private readonly assumed: PageType | undefined

  constructor(assumed?: PageType, parameters?: TextMaterialParameters) {
    super(TEXT_MATERIAL_DEFAULTS)
    this.assumed = assumed
    this.setValues(parameters)
  }

  override onBeforeCompile(shader: WebGLProgramParametersWithUniforms): void {
    const { texture, format, page } = this.atlas
    Object.assign(shader.uniforms, { glyphAtlas: texture, glyphFormat: format, glyphPage: page })
    shader.vertexShader = shader.vertexShader.replace(SHADER_PLACES.main, GLYPH_VERTEX_GLSL)
    shader.fragmentShader = shader.fragmentShader
      .replace(SHADER_PLACES.main, GLYPH_FRAGMENT_GLSL)
      .replace(SHADER_PLACES.map, GLYPH_MAP_GLSL)
      .replace(SHADER_PLACES.endOfMain, GLYPH_DISCARD_GLSL)
  }

  override onBeforeRender(_renderer: WebGLRenderer, _scene: Scene, _camera: Camera, geometry: BufferGeometry): void {
    this.atlas.update(this, this.assumed, geometry)
  }

  override copy(source: MeshBasicMaterial): this {
    copyAtlasParameters(source, this)
    return super.copy(source)
  }
}

/** Draws a `TextGeometry` in a bitmap font on WebGLRenderer. `color` multiplies the glyphs' own colours. */
export class BasicTextMaterial extends TextMaterial {
  constructor(parameters: TextMaterialParameters = {}) {
    super('bitmap', parameters)
  }
}

/** Draws a `TextGeometry` in a single-channel distance-field font on WebGLRenderer. */
export class SDFTextMaterial extends TextMaterial {
  constructor(parameters: TextMaterialParameters = {}) {
    super('sdf', parameters)
  }
}

/** Draws a `TextGeometry` in an MSDF, MTSDF or outline font on WebGLRenderer. */
export class MSDFTextMaterial extends TextMaterial {
  constructor(parameters: TextMaterialParameters = {}) {
    super('msdf', parameters)
  }
}

/** Draws a `TextGeometry` in a font of any type and any number of pages on WebGLRenderer, in one call. */
export class MultiPageTextMaterial extends TextMaterial {
  /** The font's pages, in order. */
  textures: readonly Texture[] = []

  constructor(parameters: MultiPageTextMaterialParameters = {}) {
    super()
    this.defines = { GLYPH_PAGES: '' }
    this.setValues(parameters)
  }
}
