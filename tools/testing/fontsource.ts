import { readdirSync, readFileSync } from 'node:fs'

/** The routes of a file server for one of Fontsource's packages: its sheets and fonts, under `/NAME/`. */
export function fontsourceRoutes(
  packageName: string,
): Record<string, (response: { end(file: Uint8Array): void }) => void> {
  const folder = new URL(`../node_modules/${packageName}/`, import.meta.url)
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  const name = packageName.split('/')[1]
  return Object.fromEntries(
    paths.map((path) => [`/${name}/${path}`, (response) => response.end(readFileSync(new URL(path, folder)))]),
  )
}

/** A file of one of Fontsource's packages, in Node. */
export function readFontsource(path: string): Uint8Array {
  return new Uint8Array(readFileSync(new URL(`../node_modules/${path}`, import.meta.url)))
}
