import type { FontAxes } from '@letterfield/core'
import { createFace, type Face } from '../face.ts'
import { weakCache } from '../weak-cache.ts'
import type { FaceRule } from './face-rule.ts'
import type { FamilyList } from './family-list.ts'
import { type FaceRequest, keyOfRequest, settingOf } from './match-faces.ts'

const primaries = /* @__PURE__ */ new WeakMap<Face, Face>()
const loadedFamilies = /* @__PURE__ */ weakCache<WeakMap<Face, Face>>()

function createLoadedFamily(list: FamilyList, rule: FaceRule, primary: Face, request: FaceRequest): Face {
  const setting = settingOf(rule, primary, request)
  const instance: Face['instance'] = (axes) => primary.instance({ ...setting.axes, ...axes }, setting.variant)
  const { font, textures } = primary.loaded
  // A copy, since a face is found by its `font`.
  const own = 'outlines' in font ? { ...font, outlines: (axes?: FontAxes) => instance(axes) } : { ...font }
  const { source, families, link } = list
  const face = createFace({ font: own, textures, instance, axes: primary.axes, page: primary.page })
  primaries.set(face, primary)
  return Object.assign(face, { source, families, link })
}

/**
 * What `loadFont` gives for a family. A text takes it as the whole family, and `TextGeometry`, which has one font, as the
 * face that sets the line's metrics.
 */
export function loadedFamily(list: FamilyList, rule: FaceRule, primary: Face, request: FaceRequest): Face {
  const byPrimary = loadedFamilies(list.families, keyOfRequest(request), () => new WeakMap())
  const face = byPrimary.get(primary) ?? createLoadedFamily(list, rule, primary, request)
  byPrimary.set(primary, face)
  return face
}

/** The file's own face behind what `loadedFamily` has given. It is the one that the cache holds. */
export function primaryOf(family: Face): Face {
  return primaries.get(family) ?? family
}
