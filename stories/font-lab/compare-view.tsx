import { useEffect, useMemo, useRef, useState } from 'react'
import { MathUtils } from 'three'
import { Stage } from '../stage/stage.tsx'
import { Comparison, Difference } from './comparison.tsx'
import { browserFace, EXTRA, LACKING } from './difference.ts'
import { Slider, Toggle } from './fields.tsx'
import type { Recipe } from './recipe.ts'
import { useBake } from './use-bake.ts'
import { THEMES, type ViewProps } from './view-props.ts'

const GROUNDS = `linear-gradient(to right, ${THEMES.Dark.ground} 50%, ${THEMES.Light.ground} 50%)`

/** Bakes the text alone, as another kind of atlas. */
function useVariant(recipe: Recipe | undefined, text: string, fieldType: Recipe['fieldType'], range?: number) {
  const variant = useMemo(
    (): Recipe | undefined =>
      recipe && { ...recipe, fieldType, distanceRange: range ?? recipe.distanceRange, charset: 'The typed text', text },
    [recipe, text, fieldType, range],
  )
  return useBake(variant)
}

function useBrowserFace(recipe: Recipe | undefined): { face?: FontFace; error?: string } {
  const [outcome, setOutcome] = useState({})
  useEffect(() => {
    if (!recipe) return
    let current = true
    const face = browserFace(recipe)
    document.fonts.add(face)
    face.load().then(
      () => current && setOutcome({ face }),
      () =>
        current &&
        setOutcome({ error: `The browser cannot read ${recipe.source.file.name}, so it has no text to compare.` }),
    )
    return () => {
      current = false
      document.fonts.delete(face)
    }
  }, [recipe])
  return recipe ? outcome : {}
}

/** Bitmap, SDF and MSDF side by side. A BMFont that was dropped has no outlines to bake again, and stands alone. */
export function CompareView({ atlas, recipe, text }: ViewProps) {
  const [fontSize, setFontSize] = useState(130)
  const [tilt, setTilt] = useState(0)
  const [differing, setDiffering] = useState(false)
  const [shares, setShares] = useState<string>()
  const target = useRef<HTMLCanvasElement>(null)
  const { face, error } = useBrowserFace(differing ? recipe : undefined)
  const variants = {
    Bitmap: useVariant(recipe, text, 'sdf', 1),
    SDF: useVariant(recipe, text, 'sdf'),
    MSDF: useVariant(recipe, text, 'msdf'),
  }

  const rows = recipe ? Object.keys(variants) : [atlas.files[0].name]
  const fonts = recipe ? Object.values(variants).flatMap(({ done }) => done?.atlas.loaded ?? []) : [atlas.loaded]
  const problem = error ?? (text.trim() && Object.values(variants).find((variant) => variant.error)?.error)
  const comparison = { fonts, text, fontSize, tilt: MathUtils.degToRad(tilt) }
  // As one string, so that the same measurement causes no render, which would cause a frame.
  const onMeasure = (measured: number[]) => setShares(measured.map((share) => (share * 100).toFixed(1)).join())

  return (
    <>
      <div className="lab-bar">
        <Slider label="Zoom" min={8} max={600} unit=" px" value={fontSize} onChange={setFontSize} />
        <Slider label="Tilt" min={0} max={85} unit="°" value={tilt} onChange={setTilt} />
        {recipe && <Toggle label="Difference from the browser" value={differing} onChange={setDiffering} />}
        {face && (
          <span>
            <span style={{ color: `rgb(${EXTRA})` }}>■</span> extra <span style={{ color: `rgb(${LACKING})` }}>■</span>{' '}
            lacking
          </span>
        )}
        {problem && <span role="alert">{problem}</span>}
      </div>
      <div className="stage-row lab-compare">
        <Stage frame="pixels" controls={false} background={GROUNDS}>
          {fonts.length === rows.length && <Comparison {...comparison} />}
          {fonts.length === rows.length && face && (
            <Difference {...comparison} face={face} target={target} onMeasure={onMeasure} />
          )}
        </Stage>
        {face && <canvas ref={target} style={{ background: GROUNDS }} />}
        <ul>
          {rows.map((name, i) => (
            <li key={name}>
              <span>
                {name}
                {face && shares && `: ${shares.split(',')[i]}% of the ink differs`}
              </span>
            </li>
          ))}
        </ul>
      </div>
    </>
  )
}
