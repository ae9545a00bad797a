import { Vector2, Vector3 } from 'three'
import type { StrokeTextMesh } from '../stroke-text/stroke-text-mesh.ts'
import { PaintedTriangles, type Triangles } from './painted-triangles.ts'

/** The edges of each half circle. */
const CAP_STEPS = 6

const FORWARDS = /* @__PURE__ */ new Vector3(0, 0, 1)
const position = /* @__PURE__ */ new Vector3()

/** Adds a line with round ends, as a fan. */
function addCapsule(triangles: Triangles, from: Vector2, to: Vector2, radius: number): void {
  const heading = Math.atan2(to.y - from.y, to.x - from.x)
  for (let corner = 2; corner < 2 * (CAP_STEPS + 1); corner++) triangles.addIndices([0, corner - 1, corner])
  for (const [half, { x, y }] of [to, from].entries()) {
    for (let step = 0; step <= CAP_STEPS; step++) {
      const angle = heading + Math.PI * (half - 0.5 + step / CAP_STEPS)
      triangles.addVertex(position.set(x + Math.cos(angle) * radius, y + Math.sin(angle) * radius, 0), FORWARDS, 0, 0)
    }
  }
}

/** What a stroke text has written so far, as triangles in its own space. They overlap at the joints. */
export function trianglesOfStrokes({ geometry, uniforms }: StrokeTextMesh): PaintedTriangles {
  const painted = new PaintedTriangles()
  const ends = geometry.getAttribute('strokeEnds')
  const distances = geometry.getAttribute('strokeDistance')
  const radius = uniforms.strokeRadius.value
  for (let i = 0; i < geometry.instanceCount && radius > 0; i++) {
    const written = uniforms.strokeHead.value - distances.getX(i)
    if (written <= 0) break
    const from = new Vector2(ends.getX(i), ends.getY(i))
    const to = new Vector2(ends.getZ(i), ends.getW(i))
    const length = from.distanceTo(to)
    if (written < length) to.lerp(from, 1 - written / length)
    addCapsule(painted.of({ color: undefined, opacity: 1 }), from, to, radius)
  }
  return painted
}
