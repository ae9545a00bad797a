import { DataArrayTexture, DataTexture, LinearFilter, type Mesh, type Texture, Vector4 } from 'three'
import {
  abs,
  attribute,
  ceil,
  clamp,
  dFdx,
  dFdy,
  dot,
  float,
  floor,
  Fn,
  int,
  length,
  Loop,
  max,
  min,
  mix,
  round,
  saturate,
  sRGBTransferEOTF,
  step,
  texture,
  uniform,
  uv,
  vec2,
  vec3,
  vec4,
} from 'three/tsl'
import type { Node, NodeBuilder, NodeFrame } from 'three/webgpu'
import { GLYPH_ATTRIBUTES, type GlyphAttribute } from '../glyph-attributes.ts'
import type { AtlasSource, PageType } from './atlas-parameters.ts'
import { AtlasUniforms } from './atlas-uniforms.ts'
import { MOST_SAMPLES, TEXELS_PER_SAMPLE } from '../../fonts/sampling.ts'

// The twin of sample-page.glsl.ts, which explains the functions.

type Float = Node<'float'>
type Vec2 = Node<'vec2'>
type Vec4 = Node<'vec4'>

/** The nodes for the values of `AtlasUniforms`. */
interface AtlasNodes {
  readonly format: Vec4
  readonly page: Vec4
  texel(at: Vec2, page: Float): Vec4
}

/** Names the pages to draw with in a frame, and the type to assume for them. */
type SourceOf = (frame: NodeFrame) => readonly [AtlasSource, PageType | undefined]

/** Bound while there is no page. Its filters make three write a shader that filters. */
function blankTexture(layered: boolean): Texture {
  const blank = new (layered ? DataArrayTexture : DataTexture)(new Uint8Array(4), 1, 1)
  return Object.assign(blank, { minFilter: LinearFilter, magFilter: LinearFilter, needsUpdate: true })
}

function atlasNodes(layered: boolean, sourceOf: SourceOf): AtlasNodes {
  const uniforms = new AtlasUniforms()
  const blank = blankTexture(layered)
  const atlas = texture(blank, uv())
  const update = (frame: NodeFrame): AtlasUniforms => {
    uniforms.update(...sourceOf(frame), (frame.object as Mesh).geometry)
    atlas.value = uniforms.texture.value ?? blank
    return uniforms
  }
  return {
    // Each updates all, since three does not promise their order.
    format: uniform(new Vector4()).onObjectUpdate((frame) => update(frame).format.value),
    page: uniform(new Vector4()).onObjectUpdate((frame) => update(frame).page.value),
    // A stack has no mipmaps, and three cannot ask for both a level and a layer in every release.
    texel: (at, page) => (layered ? atlas.sample(at).depth(int(page)) : atlas.sample(at).level(float(0))),
  }
}

function wholeAttribute({ geometry }: NodeBuilder, name: string): Float {
  return geometry?.hasAttribute(name) ? round(attribute<'float'>(name, 'float')) : float(0)
}

function glyphSample(texel: Vec4, format: Vec4, mask: Vec4, footprint: Float): Vec4 {
  const masked = dot(mask, mask)
  const range = format.x
  const median = max(min(texel.r, texel.g), min(max(texel.r, texel.g), texel.b))
  const value = abs(format.z.sub(mix(mix(median, texel.a, format.w), dot(texel, mask), masked))).toVar()
  const slope = max(range.div(footprint), 1)
  const field = vec4(saturate(value.sub(format.y).mul(slope).add(0.5)))
  const picture = vec4(mix(vec3(1), texel.rgb, format.w.mul(masked.oneMinus())), 1).mul(value)
  return mix(field, picture, step(range, 0))
}

/** The glyph's linear colour and its coverage, for whichever pages `sourceOf` names as each object is drawn. */
export function glyphColorOf(layered: boolean, sourceOf: SourceOf): Vec4 {
  const { format, page, texel } = atlasNodes(layered, sourceOf)
  return Fn((builder: NodeBuilder) => {
    const dx = dFdx(uv()).toVar()
    const dy = dFdy(uv()).toVar()
    const sides = max(vec2(length(dx.mul(page.xy)), length(dy.mul(page.xy))), 1e-9).toVar()
    const spacing = min(min(sides.x, sides.y), TEXELS_PER_SAMPLE)
    const counts = clamp(ceil(sides.div(spacing).sub(0.25)), 1, MOST_SAMPLES).toVar()
    const footprint = length(sides.div(counts)).mul(0.7071).toVar()
    const layer = wholeAttribute(builder, 'page').toVar()
    const mask = saturate(abs(vec4(4, 2, 1, 8).sub(wholeAttribute(builder, 'channel'))).oneMinus()).toVar()
    const sum = vec4(0).toVar()
    // Older releases write a variable where it is first read, and a derivative must come before the loop.
    sum.assign(vec4(dx.add(dy).add(counts), footprint, layer).add(mask).mul(0))
    Loop(int(counts.x.mul(counts.y)), ({ i }) => {
      const row = floor(float(i).add(0.5).div(counts.x)).toVar()
      const shift = vec2(float(i).sub(row.mul(counts.x)), row)
        .add(0.5)
        .div(counts)
        .sub(0.5)
        .toVar()
      const at = uv().add(dx.mul(shift.x)).add(dy.mul(shift.y))
      sum.addAssign(glyphSample(texel(at, layer).toVar(), format, mask, footprint))
    })
    const color = sum.rgb.div(max(sum.a, 1e-6)).toVar()
    const linear = mix(color, sRGBTransferEOTF(color) as Node<'vec3'>, page.z)
    return vec4(linear, sum.a.mul(page.w).div(counts.x.mul(counts.y)))
  })()
}

/**
 * A `TextGeometry` fragment: the glyph's own linear colour, which is white but in a coloured bitmap font, and its
 * coverage as alpha. `source` is read on every draw, so changing its properties needs no new shader.
 */
export function glyphColor(source: AtlasSource): Vec4 {
  return glyphColorOf(source.textures !== undefined, () => [source, undefined])
}

/** The share of a `TextGeometry` fragment that its glyph covers, from 0 to 1. Use it as an `opacityNode`. */
export function glyphCoverage(source: AtlasSource): Float {
  return glyphColor(source).a
}

const NODE_TYPES = [undefined, 'float', 'vec2', 'vec3'] as const

/** One of the attributes that a `TextGeometry` was asked for, such as `letterIndex`, with its type. */
export function glyphAttribute<Name extends GlyphAttribute>(name: Name): GlyphAttributeNode<Name> {
  return attribute(name, NODE_TYPES[GLYPH_ATTRIBUTES[name]]) as unknown as GlyphAttributeNode<Name>
}

type GlyphAttributeNode<Name extends GlyphAttribute> = Node<(typeof NODE_TYPES)[(typeof GLYPH_ATTRIBUTES)[Name]]>
