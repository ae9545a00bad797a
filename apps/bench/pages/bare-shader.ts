import { Mesh, ShaderMaterial } from 'three'
import { bareQuads } from './shared/bare-quads.ts'
import { drawnFrames, type PictureName } from './shared/pictures.ts'
import { Stage } from './shared/stage.ts'
import { offer, type Subject } from './shared/subject.ts'

const vertexShader = /* glsl */ `
varying vec2 vUv;
void main() {
  vUv = uv;
  gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
}`

const fragmentShader = /* glsl */ `
uniform sampler2D page;
varying vec2 vUv;
void main() {
  vec3 texel = texture2D(page, vUv).rgb;
  float depth = max(min(texel.r, texel.g), min(max(texel.r, texel.g), texel.b)) - 0.5;
  gl_FragColor = vec4(vec3(1.0), clamp(depth / max(fwidth(depth), 1e-4) + 0.5, 0.0, 1.0));
}`

/** The least that a distance field can cost: plain quads in one draw, one sample for each pixel, and no effects. */
async function picture({ name }: { name: PictureName }): Promise<Subject> {
  const { geometry, page } = await bareQuads(name)
  const uniforms = { page: { value: page } }
  const material = new ShaderMaterial({ vertexShader, fragmentShader, uniforms, transparent: true })
  const stage = new Stage()
  stage.scene.add(new Mesh(geometry, material))
  return drawnFrames(stage)
}

offer({ picture })
