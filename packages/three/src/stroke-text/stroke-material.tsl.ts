import {
  abs,
  attribute,
  bool,
  cameraProjectionMatrix,
  clamp,
  dFdx,
  dFdy,
  dot,
  float,
  floor,
  Fn,
  fract,
  sign,
  length,
  materialOpacity,
  max,
  min,
  mix,
  modelViewMatrix,
  saturate,
  select,
  uniform,
  varying,
  vec2,
  vec3,
  vec4,
  viewportSize,
} from 'three/tsl'
import { MeshBasicNodeMaterial, type Node, type NodeBuilder } from 'three/webgpu'
import { discardLast, textAlpha } from '../discard-last.tsl.ts'
import { strokeMaterialParameters, type StrokeUniforms } from './stroke-material.glsl.ts'

type Float = Node<'float'>
type Vec2 = Node<'vec2'>
type Bool = Node<'bool'>

interface Corner {
  position: Node<'vec3'>
  piece: Node<'vec3'>
  neighbours: Node<'vec4'>
  screen: Node<'vec3'>
}

// These mirror the GLSL of StrokeMaterial, which explains them.

function strokePixel(start: Vec2, along: Vec2, across: Vec2): Vec2 {
  const toClip = cameraProjectionMatrix.mul(modelViewMatrix)
  const at = toClip.mul(vec4(start, 0, 1))
  const [u, v] = [along, across].map((axis) => {
    const clip = toClip.mul(vec4(axis, 0, 0))
    return clip.xy.mul(at.w).sub(at.xy.mul(clip.w)).mul(viewportSize)
  })
  const area = abs(u.x.mul(v.y).sub(u.y.mul(v.x)))
  return vec2(length(v), length(u)).mul(at.w.mul(at.w).mul(2)).div(max(area, 1e-30))
}

function strokeCorner(radius: Float, head: Float): Corner {
  const side = attribute<'vec2'>('strokeSide', 'vec2')
  const ends = attribute<'vec4'>('strokeEnds', 'vec4')
  const around = attribute<'vec4'>('strokeNeighbours', 'vec4')
  const leg = ends.zw.sub(ends.xy)
  const whole = length(leg)
  const along = leg.div(max(whole, 1e-30)).add(vec2(float(whole.equal(0)), 0))
  const across = vec2(along.y.negate(), along.x)
  const drawn = head.sub(attribute<'float'>('strokeDistance', 'float'))
  const size = clamp(drawn, 0, whole)
  const next = around.zw.mul(saturate(drawn.sub(whole).div(max(length(around.zw), 1e-30))))
  const neighbours = vec4(dot(around.xy, along), dot(around.xy, across), dot(next, along), dot(next, across))

  // Arithmetic stands in for select(), whose branches would each keep the values that they compute first.
  const margin = min(strokePixel(ends.xy, along, across), vec2(radius.mul(32)))
  const reach = radius.add(margin.y)
  const back = radius.mul(float(length(around.xy).equal(0)))
  const wedge = reach.mul(abs(neighbours.w)).div(max(length(next), 1e-30))
  const front = mix(radius, wedge, float(neighbours.z.greaterThan(0)))
  const x = mix(back.add(margin.x).negate(), size.add(front).add(margin.x), side.x)
  const corner = vec2(x, side.y.mul(reach)).mul(float(drawn.greaterThan(0)))

  const position = vec3(ends.xy.add(along.mul(corner.x)).add(across.mul(corner.y)), 0)
  const clip = cameraProjectionMatrix.mul(modelViewMatrix).mul(vec4(position, 1))
  return {
    position,
    screen: varying(vec3(clip.xy.add(clip.w).mul(0.5).mul(floor(viewportSize)), clip.w)),
    piece: varying(vec3(corner, size)),
    neighbours: varying(neighbours),
  }
}

function strokeYields(point: Vec2, leg: Vec2, pastJoint: Bool, own: Float, slack: Float): Bool {
  const size = max(length(leg), 1e-30)
  const along = dot(point, leg).div(size)
  const other = length(point.sub(leg.mul(min(along.div(size), 1))))
  return along.greaterThan(slack).and(pastJoint.or(other.lessThan(own.sub(slack))))
}

function strokePoint({ piece, screen }: Corner): Vec2 {
  const at = screen.xy.div(screen.z)
  const error = fract(at)
    .sub(0.5)
    .mul(sign(vec2(dFdx(at).x, dFdy(at).y)))
  return piece.xy.sub(dFdx(piece.xy).mul(error.x)).sub(dFdy(piece.xy).mul(error.y))
}

function strokeCoverage(corner: Corner, radius: Float): Float {
  const { piece, neighbours } = corner
  const point = strokePoint(corner).toVar()
  const size = piece.z
  const offset = point.sub(vec2(clamp(point.x, 0, size), 0)).toVar()
  const away = length(offset).toVar()
  const outwards = select(away.greaterThan(0), offset.div(away), vec2(0, 1)).toVar()
  const pixel = max(length(vec2(dot(outwards, dFdx(piece.xy)), dot(outwards, dFdy(piece.xy)))), 1e-30).toVar()
  const coverage = saturate(radius.sub(away).div(pixel).add(0.5)).sub(
    saturate(radius.negate().sub(away).div(pixel).add(0.5)),
  )

  const slack = pixel.mul(0.004)
  const earlier = point.x
    .lessThan(slack.negate())
    .and(length(neighbours.xy).greaterThan(0))
    .or(strokeYields(point, neighbours.xy.negate(), bool(false), away, slack))
  const later = strokeYields(point.sub(vec2(size, 0)), neighbours.zw, point.x.greaterThan(size), away, slack)
  return coverage.mul(float(earlier.or(later).not()))
}

function buildNodes(): Pick<MeshBasicNodeMaterial, 'positionNode' | 'opacityNode'> {
  const [radius, head] = (['strokeRadius', 'strokeHead'] as const).map((name) =>
    uniform(0).onObjectUpdate(({ object }) => (object as unknown as { uniforms: StrokeUniforms }).uniforms[name].value),
  )
  const corner = strokeCorner(radius, head)
  const opacityNode = Fn(() => {
    const opacity = strokeCoverage(corner, radius).mul(materialOpacity).toVar()
    textAlpha.assign(opacity)
    return opacity
  })()
  return { positionNode: corner.position, opacityNode }
}

class StrokeNodeMaterial extends MeshBasicNodeMaterial {
  override setupOutput(builder: NodeBuilder, output: Node): Node {
    return discardLast(super.setupOutput(builder, output) as Node<'vec4'>)
  }
}

/** One graph serves every mesh, so that they share a pipeline. */
let nodes: ReturnType<typeof buildNodes> | undefined

/** A material that draws a StrokeTextMesh on WebGPURenderer. */
export function strokeNodeMaterial(): MeshBasicNodeMaterial {
  nodes ??= buildNodes()
  return Object.assign(new StrokeNodeMaterial(strokeMaterialParameters()), nodes)
}
