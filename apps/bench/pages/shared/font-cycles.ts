import { clearFont, TextMesh } from 'letterfield/three'
import { HAN_FONT } from './fonts.ts'
import { pick, seeded } from './inputs.ts'
import { synced } from './kit.ts'
import { Stage } from './stage.ts'
import type { Subject } from './subject.ts'

/** Returns a function that gives the size of all WebAssembly memories that the page has made and still has. */
function watchWasmMemory(): () => number {
  const memories: WeakRef<WebAssembly.Memory>[] = []
  class WatchedInstance extends WebAssembly.Instance {
    constructor(module: WebAssembly.Module, imports?: WebAssembly.Imports) {
      super(module, imports)
      if (this.exports.memory instanceof WebAssembly.Memory) memories.push(new WeakRef(this.exports.memory))
    }
  }
  WebAssembly.Instance = WatchedInstance
  return () => memories.reduce((sum, memory) => sum + (memory.deref()?.buffer.byteLength ?? 0), 0)
}

/** Each run loads a large font, draws `size` of its characters, disposes of the text and clears the font. */
export function fontCycles({ size, characters }: { size: number; characters: string[] }): Subject {
  const wasmBytes = watchWasmMemory()
  const stage = new Stage()
  let text: string
  return {
    prepare: (seed) => (text = pick(seeded(seed), characters, size).join('')),
    async run() {
      const mesh = new TextMesh({ font: HAN_FONT, text, fontSize: 1 / 32, maxWidth: 1.95 })
      stage.scene.add(mesh)
      await synced(mesh)
      stage.render()
      mesh.removeFromParent().dispose()
      clearFont(HAN_FONT)
      // A renderer keeps what it drew until its next frame.
      stage.render()
    },
    finish: () => ({ ...stage.finish(), wasmBytes: wasmBytes() }),
    count: () => ({ wasmBytes: wasmBytes(), heldBytes: stage.meter.heldBytes }),
  }
}
