import { Vector3 } from 'three'

/** Something that hears when one of its vectors changes. */
interface VectorWatcher {
  onTextMoved(): void
}

type Watched = Vector3 & { watcher: VectorWatcher } & Record<'storedX' | 'storedY' | 'storedZ', number>

const hidden = { value: 0, writable: true }

function component(stored: 'storedX' | 'storedY' | 'storedZ'): PropertyDescriptor {
  return {
    enumerable: true,
    get(this: Watched) {
      return this[stored]
    },
    set(this: Watched, value: number) {
      if (value === this[stored]) return
      this[stored] = value
      this.watcher.onTextMoved()
    },
  }
}

const DESCRIPTORS: PropertyDescriptorMap = {
  watcher: hidden,
  storedX: hidden,
  storedY: hidden,
  storedZ: hidden,
  x: /* @__PURE__ */ component('storedX'),
  y: /* @__PURE__ */ component('storedY'),
  z: /* @__PURE__ */ component('storedZ'),
}

/** A `Vector3` that reports changes, so that a batch need not look at every member on every frame. */
export function watchedVector(value: number, watcher: VectorWatcher): Vector3 {
  const vector = Object.create(Vector3.prototype, DESCRIPTORS) as Watched
  vector.watcher = watcher
  vector.storedX = value
  vector.storedY = value
  vector.storedZ = value
  return vector
}
