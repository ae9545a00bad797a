import { Text as DreiText } from '@react-three/drei'
import { Text, TextBatch } from 'letterfield'
import { memo, type ReactElement } from 'react'
import { Stage } from '../stage/stage.tsx'
import { HEIGHT, type Picture, STYLE, WIDTH } from './pictures.ts'

interface PreviewProps {
  picture: Picture
  font: string
}

function Texts({ picture, font, as: AnyText }: PreviewProps & { as: typeof Text | typeof DreiText }): ReactElement[] {
  return picture.texts.map(({ text, ...props }, i) => (
    <AnyText key={`${picture.name} ${i}`} font={font} {...STYLE} {...props}>
      {text}
    </AnyText>
  ))
}

/** A picture from each library. It is memoised, so that a new figure draws nothing while the next is being timed. */
export const Preview = memo(function Preview(props: PreviewProps): ReactElement {
  const ours = <Texts {...props} as={Text} />
  return (
    <div className="stage-row">
      <Stage frame={[WIDTH, HEIGHT]} controls="pan">
        {props.picture.isBatched ? <TextBatch>{ours}</TextBatch> : ours}
      </Stage>
      <Stage frame={[WIDTH, HEIGHT]} controls="pan" webglOnly>
        <Texts {...props} as={DreiText} />
      </Stage>
    </div>
  )
})
