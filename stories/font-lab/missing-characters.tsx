import { measureText } from 'letterfield'
import { hex } from './characters-view.tsx'
import type { LabAtlas, OutlineSource } from './open-files.ts'

/** The characters of the typed text that the atlas lacks, and whether the font itself has them. */
export function MissingCharacters({ atlas, source, text }: { atlas: LabAtlas; source?: OutlineSource; text: string }) {
  const { missing } = measureText(text, { font: atlas.loaded, systemFonts: false })
  const inFont = (character: string) => source?.description.codePoints.includes(character.codePointAt(0)!)
  const groups = {
    'Not in the charset': missing.filter(inFont),
    'Not in the font': missing.filter((character) => !inFont(character)),
  }
  return (
    <div className="lab-missing" role="status">
      {missing.length === 0 && <p>The atlas has every character of the text.</p>}
      {Object.entries(groups).map(
        ([reason, characters]) =>
          characters.length > 0 && (
            <p key={reason}>
              {reason}:{' '}
              {characters.map((character) => (
                <mark key={character} title={`U+${hex(character.codePointAt(0)!)}`}>
                  {character}
                </mark>
              ))}
            </p>
          ),
      )}
    </div>
  )
}
