import type { CDPSession } from 'playwright'

/** The part of V8's heap snapshot format that is read here. `nodes` holds the fields of each node in turn. */
interface HeapSnapshot {
  snapshot: { meta: { node_fields: string[]; node_types: [string[], ...unknown[]] } }
  nodes: number[]
  strings: string[]
}

/** The browser's own objects that a script can pile up. The others are its bookkeeping, such as timing entries. */
const HELD_BY_SCRIPTS = /^<|JSArrayBufferData|WebGL|Canvas|Image|EventListener|Timer/

/** The bytes of a page's live data: its objects, strings and array buffers, but not the code that V8 has compiled. */
export async function dataBytes(session: CDPSession): Promise<number> {
  const chunks: string[] = []
  const collect = ({ chunk }: { chunk: string }): void => void chunks.push(chunk)
  session.on('HeapProfiler.addHeapSnapshotChunk', collect)
  await session.send('HeapProfiler.takeHeapSnapshot')
  session.off('HeapProfiler.addHeapSnapshotChunk', collect)

  const { snapshot, nodes, strings } = JSON.parse(chunks.join('')) as HeapSnapshot
  const { node_fields: fields, node_types: types } = snapshot.meta
  const [type, name, size] = ['type', 'name', 'self_size'].map((field) => fields.indexOf(field))
  let sum = 0
  for (let at = 0; at < nodes.length; at += fields.length) {
    const kind = types[0][nodes[at + type]]
    const isData = kind === 'native' ? HELD_BY_SCRIPTS.test(strings[nodes[at + name]]) : kind !== 'code'
    if (isData) sum += nodes[at + size]
  }
  return sum
}
