import { zipSync } from 'fflate'
import { useState } from 'react'
import { bakeCommand, jsxFor } from './recipe.ts'
import type { ViewProps } from './view-props.ts'

/** Milliseconds that a browser is given to begin a download. */
const URL_LIFE = 60_000

async function download(files: readonly File[]): Promise<void> {
  const entries = await Promise.all(files.map(async (file) => [file.name, new Uint8Array(await file.arrayBuffer())]))
  const zip = zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>
  const href = URL.createObjectURL(new Blob([zip], { type: 'application/zip' }))
  Object.assign(document.createElement('a'), { href, download: files[0].name.replace(/(\.\w+)?$/, '.zip') }).click()
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE)
}

function Snippet({ name, code }: { name: string; code: string }) {
  const [outcome, setOutcome] = useState({ code: '', label: '' })
  async function copy() {
    try {
      await navigator.clipboard.writeText(code)
      setOutcome({ code, label: 'Copied' })
    } catch {
      setOutcome({ code, label: 'Not allowed' })
    }
  }
  return (
    <>
      <code aria-label={name}>{code}</code>
      <button onClick={copy} aria-live="polite">
        {outcome.code === code ? outcome.label : `Copy ${name}`}
      </button>
    </>
  )
}

/** The atlas as a download, and the command and the JSX that go with it. */
export function ExportPanel({ atlas: { font, files }, recipe, text }: Omit<ViewProps, 'theme'>) {
  const { scaleW, scaleH } = font.common
  const kilobytes = Math.ceil(files.reduce((sum, { size }) => sum + size, 0) / 1000)
  return (
    <footer className="lab-export">
      {recipe && <Snippet name="command" code={bakeCommand(recipe)} />}
      <Snippet name="JSX" code={jsxFor(files[0].name, text)} />
      <span>
        {font.chars.length} glyphs, {font.kernings.length} kerning pairs,{' '}
        {font.pages.length > 1 ? `${font.pages.length} pages` : 'one page'} of {scaleW} × {scaleH} px, {kilobytes} kB
      </span>
      <button className="primary" onClick={() => download(files)}>
        Download atlas
      </button>
    </footer>
  )
}
