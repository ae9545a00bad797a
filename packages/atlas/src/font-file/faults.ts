import { LIMITS } from '@letterfield/core'
import { FontFileError } from '../errors.ts'

/** The error for a file that ends before `part` does. */
export function cutOff(name: string, part: string, needed: number, length: number): FontFileError {
  return new FontFileError(
    `${name} is cut off: ${part} ends at byte ${needed}, but the file has ${length}. Download or export it again.`,
  )
}

/** The error for a file whose content contradicts itself. */
export function damaged(name: string, fault: string, cause?: unknown): FontFileError {
  return new FontFileError(`${name} is damaged: ${fault}. Download or export it again.`, { cause })
}

/** The sign of a colour font that only some browsers draw. */
export const ONLY_SVG = 'its glyphs are only in an "SVG " table, which is not read'

/** The error for a font that has nothing to make a distance field of. */
export function noOutlines(name: string, sign: string): FontFileError {
  return new FontFileError(
    `${name} has no outlines: ${sign}. Use a font with outlines, or draw a COLR, CBDT or sbix colour font with <Text>.`,
  )
}

/** Refuses a font that is, or unpacks to, more than the limit. */
export function checkSize(name: string, bytes: number): void {
  if (bytes <= LIMITS.outlineFontBytes) return
  const megabytes = (count: number): string => `${Math.ceil(count / 2 ** 20)} MB`
  throw new FontFileError(
    `${name} holds ${megabytes(bytes)} of font data, over the limit of ${megabytes(LIMITS.outlineFontBytes)}. ` +
      'Subset it to the characters that you need.',
  )
}

/** Refuses a face that the file does not have. */
export function checkFaceIndex(name: string, faceIndex: number, faceCount: number): void {
  if (faceCount === 0) throw damaged(name, 'its collection is empty')
  if (Number.isInteger(faceIndex) && faceIndex >= 0 && faceIndex < faceCount) return
  const choice = faceCount === 1 ? 'Only 0 exists' : `Choose from 0 to ${faceCount - 1}`
  throw new FontFileError(`${name} has no face at index ${faceIndex}. ${choice}.`)
}
