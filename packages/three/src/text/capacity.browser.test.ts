// A renderer's limit binds every text in the page, so these tests have a file to themselves.
import { gridPage } from '@letterfield/testing/grid-files'
import { gridFont } from '@letterfield/testing/grid-font'
import { errorOverInk, paint } from '@letterfield/testing/picture'
import { Stage } from '@letterfield/testing/stage'
import { BatchedTextMesh, loadFont, TextMesh } from 'letterfield/three'
import { Group, LineCurve3, Vector3 } from 'three'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'

const [WIDTH, HEIGHT] = [100, 60]
/** With textures that end at this size there is room for about 65,000 glyphs, of only a few different letters. */
const LIMIT = 32
const TOO_LONG = 'a'.repeat(70_000)
const CAPACITY_ERROR = expect.objectContaining({ name: 'TextCapacityError' })
let stage, font

beforeAll(async () => {
  font = await loadFont(gridFont(), { pages: gridPage() })
  stage = await Stage.open('WebGLRenderer', WIDTH, HEIGHT)
  stage.renderer.capabilities.maxTextureSize = LIMIT
  // three warns of each texture that is wider than the pretended limit, and uploads it all the same.
  vi.spyOn(console, 'warn').mockImplementation(() => {})
})

/** A text on one of the stage's rows, which are 12 px high. Row −2 is out of sight. */
function label(text, row) {
  const mesh = new TextMesh({ font, text, fontSize: 10, anchorX: 'left', anchorY: 'top' })
  onTestFinished(() => mesh.dispose())
  return mesh.translateY(-12 * row)
}

/** Checks the next frame against the number of letters in each row. A letter is a square of 6 px. */
function expectRows(...lengths) {
  const expected = paint(WIDTH, HEIGHT, (context) => {
    context.fillStyle = 'white'
    lengths.forEach((length, row) => {
      for (let i = 0; i < length; i++) context.fillRect(i * 10 + 1, row * 12 + 2, 6, 6)
    })
  })
  expect(errorOverInk(stage.draw(), expected)).toBeLessThan(0.02)
}

const OVERFLOWS = {
  'its glyphs': { text: TOO_LONG },
  // The glyphs would fit, but each also needs a place on the path.
  'its path': { text: 'a'.repeat(16_000), path: new LineCurve3(new Vector3(), new Vector3(1, 0, 0)) },
}

describe.each([
  ['single texts', Group],
  ['the members of a batch', BatchedTextMesh],
])('among %s', (_, Parent) => {
  /** The text that is to grow lies between the others in memory, and out of sight: what it draws is left open. */
  function threeTexts() {
    const [first, large, last] = [label('abc', 0), label('ab', -2), label('abcab', 1)]
    const parent = new Parent().add(first, large, last)
    stage.show(parent)
    expectRows(3, 5)
    return { parent, large, last, sync: () => (parent.sync ? parent : large).sync() }
  }

  describe.each(Object.keys(OVERFLOWS))('a text with no room for %s', (cause) => {
    test.each(['sync', 'the frame'])('makes %s throw, and draws again once it is shortened', (caller) => {
      const { large, sync } = threeTexts()
      Object.assign(large, OVERFLOWS[cause])
      expect(caller === 'sync' ? sync : () => stage.draw()).toThrow(CAPACITY_ERROR)
      expectRows(3, 5)

      Object.assign(large, { text: 'abca', path: null }).position.y = -24
      expectRows(3, 5, 4)
    })

    test('lets the others change, and leaves all well when it is removed', () => {
      const { parent, large, last, sync } = threeTexts()
      Object.assign(large, OVERFLOWS[cause])
      last.text = 'abcabca'
      expect(sync).toThrow(CAPACITY_ERROR)
      expectRows(3, 7)
      parent.add(label('ab', 2))
      expectRows(3, 7, 2)

      large.removeFromParent().dispose()
      parent.add(label('abcabcabc', 3))
      expectRows(3, 7, 2, 9)
    })
  })

  test('a text that is too long from the start throws, and draws once it is shortened', () => {
    const { parent } = threeTexts()
    const added = label(TOO_LONG, -2)
    parent.add(added)
    expect(() => stage.draw()).toThrow(CAPACITY_ERROR)
    expectRows(3, 5)

    Object.assign(added, { text: 'a' }).position.y = -24
    expectRows(3, 5, 1)
  })
})
