import { FONTS } from '@letterfield/testing/fonts'
import { fetchBytes } from '@letterfield/testing/glyph-pictures'
import { synced } from '@letterfield/testing/text'
import { BatchedTextMesh, loadFont, TextMesh } from 'letterfield/three'
import { Color, Group, LineCurve3, ObjectLoader, Scene, Vector3 } from 'three'
import { afterEach, describe, expect, test, vi } from 'vitest'

const font = FONTS.ralewayBlack

afterEach(() => vi.restoreAllMocks())

const PLACES = {
  'by itself': (text) => text,
  'in a batch': (text) => new BatchedTextMesh().add(text),
  'in a group in a batch': (text) => new BatchedTextMesh().add(new Group().add(text)),
}

describe.each(Object.keys(PLACES))('a text %s', (place) => {
  function sceneWith(properties, userData = {}) {
    const text = Object.assign(new TextMesh({ font, ...properties }), { name: 'label', userData })
    return { text, scene: new Scene().add(PLACES[place](text)) }
  }
  const userDataIn = (json) => new ObjectLoader().parse(json).getObjectByName('label').userData

  test.each([0, '5%'])("keeps what is not a default through three's own loader (outline: %s)", (outlineWidth) => {
    const changed = { text: 'Kept', fontSize: 2, maxWidth: 9, color: 'red', clipRect: [0, 1, 2, 3] }
    const { scene } = sceneWith({ ...changed, outlineWidth, anchorX: 'center', maxLines: Infinity }, { id: 7 })
    const { id, letterfield } = userDataIn(JSON.parse(JSON.stringify(scene)))
    expect(id).toBe(7)
    expect(letterfield).toMatchObject({ ...changed, font: expect.stringContaining(font) })
    expect(letterfield.outlineWidth).toBe(outlineWidth || undefined)
    for (const name of ['anchorX', 'maxLines', 'lineHeight']) expect(letterfield).not.toHaveProperty(name)
  })

  test('turns colours, URLs, loaded fonts and curves into plain data', async () => {
    const { scene } = sceneWith({
      text: 'Plain',
      font: [new URL(font, location.href), await loadFont(FONTS.garamond)],
      color: new Color('red'),
      spans: [{ start: 0, end: 2, color: new Color('blue'), font: new URL(FONTS.raleway, location.href) }],
      path: new LineCurve3(new Vector3(), new Vector3(1, 0, 0)),
    })
    const { letterfield } = userDataIn(scene.toJSON())
    expect(Object.keys(letterfield ?? {})).toEqual(expect.arrayContaining(['text', 'font', 'color', 'spans', 'path']))
    expect(JSON.parse(JSON.stringify(letterfield))).toStrictEqual(letterfield)
    for (const url of [font, FONTS.garamond, FONTS.raleway]) expect(JSON.stringify(letterfield)).toContain(url)
  })

  test('has its own userData left alone', () => {
    const userData = { id: 7 }
    const { text, scene } = sceneWith({ text: 'Mine' }, userData)
    expect(userDataIn(scene.toJSON())).toMatchObject({ id: 7, letterfield: { text: 'Mine' } })
    expect(text.userData).toBe(userData)
    expect(userData).toEqual({ id: 7 })
  })
})

// One test, since a warning may be given only once.
test('a font given as bytes cannot be saved, and gets a warning that a URL does not', async () => {
  const saved = await synced(new TextMesh({ text: 'URL', font }))
  const unsaved = await synced(new TextMesh({ text: 'Bytes', font: await fetchBytes(font) }))
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  saved.toJSON()
  expect(warn).not.toHaveBeenCalled()

  const { letterfield } = unsaved.toJSON().object.userData ?? {}
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/font/i))
  expect(letterfield.text).toBe('Bytes')
  expect(JSON.stringify(letterfield).length).toBeLessThan(1000)
})
