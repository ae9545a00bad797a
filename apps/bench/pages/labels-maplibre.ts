/// <reference types="vite/client" />
import { loadFont, measureText } from 'letterfield/three'
import { OrthographicCamera } from 'three'
import { LATIN_FONT } from './shared/fonts.ts'
import { MAP_FONT_SIZE, MAP_MARGIN, mapLabels, mapView } from './shared/map-labels.ts'
import { SIDE } from './shared/stage.ts'
import { offer, type Subject } from './shared/subject.ts'

interface CollisionIndex {
  placeCollisionBox(...args: unknown[]): { box: number[]; placeable: boolean }
  insertCollisionBox(...args: unknown[]): void
}

// The package does not export its collision index, but holds its source.
const [{ CollisionIndex }] = Object.values(
  import.meta.glob<{ CollisionIndex: new (camera: object) => CollisionIndex }>(
    '../node_modules/maplibre-gl/src/symbol/collision_index.ts',
    { eager: true, exhaustive: true },
  ),
)

const NO_TRANSLATION = [0, 0]

/** The index alone, on its fast path for a flat map. The boxes are in order of priority already, as a tile's are. */
async function declutter({ size }: { size: number }): Promise<Subject> {
  const font = await loadFont(LATIN_FONT)
  const boxes = mapLabels(size).map(({ text, x, y }) => {
    const { width, height } = measureText(text, { font, fontSize: MAP_FONT_SIZE })
    const [x2, y2] = [(width + MAP_MARGIN) / 2, (height + MAP_MARGIN) / 2]
    return { anchorPointX: x, anchorPointY: y, x1: -x2, y1: -y2, x2, y2 }
  })
  const camera = new OrthographicCamera(-1, 1, 1, -1, -1, 1)
  let matrix: Float64Array
  let shown: number
  return {
    prepare(seed) {
      const { x, y, zoom } = mapView(seed)
      camera.position.set(x, y, 0)
      Object.assign(camera, { zoom }).updateProjectionMatrix()
      camera.updateMatrixWorld()
      matrix = Float64Array.from(camera.projectionMatrix.clone().multiply(camera.matrixWorldInverse).elements)
    },
    run() {
      const index = new CollisionIndex({ width: SIDE, height: SIDE, pitch: 0, cameraToCenterDistance: 1 })
      shown = 0
      for (let i = 0; i < boxes.length; i++) {
        const placed = index.placeCollisionBox(
          boxes[i],
          'never',
          1,
          undefined,
          undefined,
          false,
          false,
          NO_TRANSLATION,
          undefined,
          undefined,
          undefined,
          matrix,
        )
        if (!placed.placeable) continue
        index.insertCollisionBox(placed.box, 'never', false, 0, i, 0)
        shown++
      }
    },
    count: () => ({ shown }),
  }
}

offer({ declutter })
