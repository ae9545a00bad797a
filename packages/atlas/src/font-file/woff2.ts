import { decompressNatively } from '@letterfield/core'
import { viewOf } from './byte-reader.ts'
import type { BrotliDecoder } from './brotli.ts'
import { checkFaceIndex, checkSize, cutOff, damaged } from './faults.ts'
import type { Tables, UnwrappedFace } from './sfnt.ts'
import { restoreGlyf, restoreHmtx } from './woff2-transforms.ts'
import { Woff2Reader } from './woff2-reader.ts'

const HEADER_SIZE = 48

/** The tags that a directory names by number. */
const KNOWN_TAGS = (
  'cmap,head,hhea,hmtx,maxp,name,OS/2,post,cvt ,fpgm,glyf,loca,prep,CFF ,VORG,EBDT,EBLC,gasp,hdmx,kern,LTSH,PCLT,' +
  'VDMX,vhea,vmtx,BASE,GDEF,GPOS,GSUB,EBSC,JSTF,MATH,CBDT,CBLC,COLR,CPAL,SVG ,sbix,acnt,avar,bdat,bloc,bsln,cvar,' +
  'fdsc,feat,fmtx,fvar,gvar,hsty,just,lcar,mort,morx,opbd,prop,trak,Zapf,Silf,Glat,Gloc,Feat,Sill'
).split(',')

/** Gives the decoder to use where the platform's own will not do. */
type BrotliLoader = () => Promise<BrotliDecoder>

interface TableEntry {
  readonly tag: string
  readonly transformed: boolean
  /** Where the table lies in the decompressed stream. */
  readonly start: number
  readonly end: number
  /** Its size in the original font. */
  readonly size: number
}

interface Directory {
  readonly entries: TableEntry[]
  readonly faces: TableEntry[][]
  readonly compressed: Uint8Array
}

function readDirectory(bytes: Uint8Array): Directory {
  const view = viewOf(bytes)
  const reader = new Woff2Reader(bytes, HEADER_SIZE)
  let end = 0
  const entries = Array.from({ length: view.getUint16(12) }, (): TableEntry => {
    const flags = reader.u8()
    const tag = KNOWN_TAGS[flags & 63] ?? reader.tag()
    const plainVersion = tag === 'glyf' || tag === 'loca' ? 3 : 0
    const transformed = flags >> 6 !== plainVersion
    const size = reader.base128()
    return { tag, transformed, size, start: end, end: (end += transformed ? reader.base128() : size) }
  })

  let faces = [entries]
  if (new Woff2Reader(bytes, 4).tag() === 'ttcf') {
    reader.u32() // the collection's version
    faces = Array.from({ length: reader.short255() }, () => {
      const count = reader.short255()
      reader.u32() // the face's flavour
      return Array.from({ length: count }, () => entries[reader.short255()]).filter(Boolean)
    })
  }
  return { entries, faces, compressed: reader.take(view.getUint32(20)) }
}

/** Runs one step of the unpacking, and blames the file for its failure. */
async function orDamaged<T>(name: string, fault: string, step: () => T | Promise<T>): Promise<T> {
  try {
    return await step()
  } catch (error) {
    throw damaged(name, fault, error)
  }
}

/** With the platform's Brotli decoder if it has one, and otherwise with a library that loads only then. */
async function decompress(
  bytes: Uint8Array,
  size: number,
  name: string,
  loadBrotli: BrotliLoader,
): Promise<Uint8Array> {
  const stream = await decompressNatively(bytes, 'brotli', size)
  if (stream) return stream
  const decode = await loadBrotli()
  return orDamaged(name, 'its tables do not decompress', () => decode(bytes, size))
}

/** Unpacks the tables of a WOFF2 file, or of one face in a WOFF2 collection. */
export async function readWoff2(
  bytes: Uint8Array,
  name: string,
  faceIndex: number,
  loadBrotli: BrotliLoader,
): Promise<UnwrappedFace> {
  if (bytes.length < HEADER_SIZE) throw cutOff(name, 'its header', HEADER_SIZE, bytes.length)
  const length = viewOf(bytes).getUint32(8)
  if (length > bytes.length) throw cutOff(name, 'its compressed data', length, bytes.length)

  const { entries, faces, compressed } = await orDamaged(name, 'its table directory is unreadable', () =>
    readDirectory(bytes),
  )
  checkFaceIndex(name, faceIndex, faces.length)
  const streamSize = entries.at(-1)?.end ?? 0
  const fontSize = entries.reduce((sum, { size }) => sum + size, 0)
  checkSize(name, Math.max(streamSize, fontSize))
  if (streamSize === 0) throw damaged(name, 'it has no tables')

  const stream = await decompress(compressed, streamSize, name, loadBrotli)
  const face = faces[faceIndex]
  const tables: Tables = new Map(face.map(({ tag, start, end }) => [tag, stream.subarray(start, end)]))
  const isTransformed = (wanted: string): boolean => face.some(({ tag, transformed }) => tag === wanted && transformed)
  if (isTransformed('glyf')) await orDamaged(name, 'the table "glyf" is unreadable', () => restoreGlyf(tables))
  if (isTransformed('hmtx')) await orDamaged(name, 'the table "hmtx" is unreadable', () => restoreHmtx(tables))
  return { tables, faceCount: faces.length }
}
