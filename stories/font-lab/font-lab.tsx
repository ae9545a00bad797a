import { type DragEvent, useMemo, useState } from 'react'
import { AtlasView } from './atlas-view.tsx'
import { CharactersView } from './characters-view.tsx'
import { CompareView } from './compare-view.tsx'
import { ExportPanel } from './export-panel.tsx'
import { Pager, Segments } from './fields.tsx'
import { MetricsView } from './metrics-view.tsx'
import { MissingCharacters } from './missing-characters.tsx'
import { SettingsPanel } from './settings-panel.tsx'
import { SpecimenView } from './specimen-view.tsx'
import { useBake } from './use-bake.ts'
import { useSource } from './use-source.ts'
import { THEMES } from './view-props.ts'
import './font-lab.css'

const VIEWS = {
  Specimen: SpecimenView,
  Metrics: MetricsView,
  Characters: CharactersView,
  Atlas: AtlasView,
  Compare: CompareView,
}
type ViewName = keyof typeof VIEWS

/** Opens a font, bakes it in the browser and shows the result. `font` is the URL of the one that it starts with. */
export function FontLab({ font }: { font: string }) {
  const { outline, baked, settings, setSettings, open, error } = useSource(font)
  const [text, setText] = useState('Waltz, AVA, for quick jigs')
  const [view, setView] = useState<ViewName>('Specimen')
  const [theme, setTheme] = useState<keyof typeof THEMES>('Dark')
  const [dragging, setDragging] = useState(false)

  const bakedText = settings.charset === 'The typed text' ? text : ''
  const recipe = useMemo(
    () => outline && { ...settings, source: outline, text: bakedText },
    [outline, settings, bakedText],
  )
  const { done, progress, error: bakeError } = useBake(recipe)
  const atlas = baked ?? done?.atlas
  const described = done?.recipe.source.description
  const View = VIEWS[view]

  function onDrag(event: DragEvent) {
    if (!event.dataTransfer.types.includes('Files')) return
    event.preventDefault()
    setDragging(event.type === 'dragover')
    const files = [...event.dataTransfer.files]
    if (event.type === 'drop' && files.length > 0) void open(files)
  }

  return (
    <div className="lab" data-dragging={dragging} onDragOver={onDrag} onDragLeave={onDrag} onDrop={onDrag}>
      <aside>
        <h1>{described ? described.family : atlas?.font.info.face || 'Font lab'}</h1>
        <p>
          {described
            ? `${described.format.toUpperCase()}, ${described.codePoints.length} characters`
            : atlas && 'BMFont'}
        </p>
        <label className="lab-drop">
          <input
            type="file"
            multiple
            onChange={({ target }) => {
              if (target.files?.length) void open([...target.files])
              target.value = ''
            }}
          />
          <strong>Drop or choose a font</strong>
          TTF, OTF, TTC, WOFF, WOFF2, or a BMFont with its pages. It stays in your browser.
        </label>
        {(error ?? bakeError) && <p role="alert">{error ?? bakeError}</p>}
        {outline && (
          <Pager
            label="Face"
            count={outline.description.faceCount}
            value={outline.faceIndex}
            onChange={(face) => open([outline.file], face)}
          />
        )}

        <h2>Text</h2>
        <input type="text" aria-label="Text" value={text} onChange={(event) => setText(event.target.value)} />
        {atlas && <MissingCharacters atlas={atlas} source={done?.recipe.source} text={text} />}
        {outline && <SettingsPanel source={outline} settings={settings} onChange={setSettings} />}
      </aside>

      <main aria-busy={progress !== undefined}>
        <div className="lab-bar">
          <Segments label="View" options={Object.keys(VIEWS) as ViewName[]} value={view} onChange={setView} />
          <span className="lab-status">
            {progress === undefined ? (
              done && `Baked in ${Math.round(done.milliseconds)} ms`
            ) : (
              <progress aria-label="Baking" value={progress} />
            )}
          </span>
          <Segments label="Background" options={['Dark', 'Light']} value={theme} onChange={setTheme} />
        </div>
        {atlas && <View atlas={atlas} recipe={done?.recipe} text={text} theme={THEMES[theme]} />}
        {atlas && <ExportPanel atlas={atlas} recipe={done?.recipe} text={text} />}
      </main>
    </div>
  )
}
