import { type BMFont, type LoadedFont, loadFont, parseBMFont } from 'letterfield'
import { describeFont, type FontDescription } from 'letterfield/atlas'

/** An atlas that is ready to draw and to download. */
export interface LabAtlas {
  font: BMFont
  loaded: LoadedFont
  /** The descriptor and then its pages. */
  files: File[]
}

/** An outline font, which the lab bakes. */
export interface OutlineSource {
  file: File
  bytes: Uint8Array<ArrayBuffer>
  faceIndex: number
  description: FontDescription
}

/** What was dropped cannot be opened. */
export class DropError extends Error {
  override name = 'DropError'
}

const IMAGE_NAME = /\.(png|webp|jpe?g|tga)$/i
const OUTLINE_NAME = /\.([to]tf|ttc|woff2?)$/i
// eslint-disable-next-line no-control-regex -- TrueType's signature is a version number
const OUTLINE_SIGNATURE = /^(\0\x01\0\0|true|OTTO|ttcf|wOF[F2])/

function findPage(page: string, descriptor: File, images: readonly File[]): File | string {
  if (page.startsWith('data:')) return page
  const name = page.replace(/.*[\\/]/, '')
  const image = name ? images.find((each) => each.name.toLowerCase() === name.toLowerCase()) : images[0]
  if (image) return image
  throw new DropError(
    `${descriptor.name} needs its page ${name || 'image'}. Drop the descriptor and its pages together.`,
  )
}

/** Opens an outline font, or a BMFont descriptor with its pages. It never follows a URL in a file. */
export async function openFiles(files: readonly File[], faceIndex = 0): Promise<OutlineSource | LabAtlas> {
  const images = files.filter(({ name }) => IMAGE_NAME.test(name))
  const file = files.find((each) => !images.includes(each))
  if (!file) throw new DropError(`${files[0].name} is an image. Drop it together with its .fnt or .json descriptor.`)
  const { name } = file
  const bytes = new Uint8Array(await file.arrayBuffer())

  const isOutline = OUTLINE_SIGNATURE.test(String.fromCharCode(...bytes.subarray(0, 4))) || OUTLINE_NAME.test(name)
  if (isOutline) return { file, bytes, faceIndex, description: await describeFont(bytes, { name, faceIndex }) }

  const font = parseBMFont(bytes, { name })
  const pages = font.pages.map((page) => findPage(page, file, images))
  return {
    font,
    loaded: await loadFont(file, { pages }),
    files: [file, ...pages.filter((page) => page instanceof File)],
  }
}
