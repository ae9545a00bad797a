import { gridPage } from '@letterfield/testing/grid-files'
import { gridFont } from '@letterfield/testing/grid-font'
import { BatchedTextMesh, loadFont, TextMesh } from 'letterfield/three'
import { Box3, Group, Vector3 } from 'three'
import { beforeAll, describe, expect, test } from 'vitest'

const near = (values) => values.map((value) => expect.closeTo(value, 5))
const cornersOf = ({ min, max }) => [...min.toArray(), ...max.toArray()]
let grid

beforeAll(async () => (grid = await loadFont(gridFont(), { pages: gridPage() })))

const PARENTS = {
  'a text by itself': (text) => text,
  'a member of a batch': (text) => new BatchedTextMesh().add(text),
  'a member in a group': (text) => new BatchedTextMesh().add(new Group().add(text)),
}

// The block runs 8 to the right of the origin and 1.2 up. The last letter's middle is 7.4 to the right and 0.7 up.
describe.each([
  { orientation: '+x-z', box: [0, 0, -1.2, 8, 0, 0], lastLetter: [7.4, 0, -0.7] },
  { orientation: '-y+x', box: [0, -8, 0, 1.2, 0, 0], lastLetter: [0.7, -7.4, 0] },
  { orientation: '-x+y', box: [-8, 0, 0, 0, 1.2, 0], lastLetter: [-7.4, 0.7, 0] },
])('after a change of orientation to $orientation', ({ orientation, box, lastLetter }) => {
  function turned(parent) {
    const text = new TextMesh({ font: grid, text: 'abcdefgh', anchorX: 'left', anchorY: 'bottom' })
    const root = PARENTS[parent](text)
    root.updateMatrixWorld()
    expect(cornersOf(new Box3().setFromObject(root))).toEqual(near([0, 0, 0, 8, 1.2, 0]))
    text.orientation = orientation
    return { text, root }
  }

  test.each(Object.keys(PARENTS))('the boxes follow at once, for %s', (parent) => {
    const { text, root } = turned(parent)
    expect(cornersOf(new Box3().setFromObject(root))).toEqual(near(box))
    expect(cornersOf(text.geometry.boundingBox)).toEqual(near(box))
  })

  test.each(Object.keys(PARENTS))('the spheres that are culled by follow on the next frame, for %s', (parent) => {
    const { text, root } = turned(parent)
    root.updateMatrixWorld()
    for (const { geometry } of [text, root]) {
      expect(geometry.boundingSphere.containsPoint(new Vector3(...lastLetter))).toBe(true)
    }
  })
})
