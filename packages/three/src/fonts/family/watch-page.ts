/** The faces that the browser has for the page, also those that cannot be read. Undefined in a simulated DOM. */
export function browserFaces(): FontFace[] | undefined {
  const { fonts } = globalThis.document ?? (globalThis as { fonts?: FontFaceSet })
  if (!fonts?.forEach) return undefined
  const faces: FontFace[] = []
  fonts.forEach((face) => faces.push(face))
  return faces
}

/**
 * Calls a listener whenever the page's stylesheets or variables may have changed. It does not observe the whole tree,
 * which would tax every change that an app makes: a sheet anywhere tells of itself as it loads.
 * @returns A function that calls the listener at once if it is about to hear of a change.
 */
export function watchPage(listener: () => void): () => void {
  const { document, MutationObserver } = globalThis
  if (!document?.documentElement || !MutationObserver) return () => {}
  function onLoad({ target }: Event): void {
    if (/^(link|style)$/.test((target as Element).localName)) listener()
  }
  document.addEventListener('load', onLoad, true)
  document.addEventListener('error', onLoad, true)
  // `insertRule` has no event, but this one comes once the page uses the face.
  document.fonts?.addEventListener('loading', listener)
  const observer = new MutationObserver(listener)
  if (document.head)
    observer.observe(document.head, { subtree: true, childList: true, characterData: true, attributes: true })
  for (const root of [document.documentElement, document.body]) if (root) observer.observe(root, { attributes: true })
  return () => {
    if (observer.takeRecords().length > 0) listener()
  }
}
