/* eslint-disable no-control-regex -- The signatures are bytes. */
/** How each kind of outline font starts. They are apart from other files' because an app's first chunk needs only these. */
export const OUTLINE_SIGNATURES = {
  ttf: /^(\0\x01\0\0|true\0)/,
  otf: /^OTTO/,
  ttc: /^ttcf/,
  woff: /^wOFF/,
  woff2: /^wOF2/,
}

type OutlineFormat = keyof typeof OUTLINE_SIGNATURES

const HEAD_LENGTH = 8

/** Which kind of outline font a file is, by its first bytes. Any other file gives undefined. */
export function sniffOutlineFont(bytes: Uint8Array): OutlineFormat | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_LENGTH))
  return (Object.keys(OUTLINE_SIGNATURES) as OutlineFormat[]).find((format) => OUTLINE_SIGNATURES[format].test(head))
}
