import { useThree } from '@react-three/fiber'
import { measureText, Text, type TextRenderInfo } from 'letterfield'
import { useState } from 'react'
import { palette } from '../stage/palette.ts'
import { Boxes, Caption } from '../stage/parts.tsx'
import { Stage } from '../stage/stage.tsx'
import { MARGIN, Sheet } from './sheet.tsx'
import { inAtlas, type ViewProps } from './view-props.ts'

const SIZE = 150
const LABELS = 130

function Guides(props: ViewProps) {
  const [info, setInfo] = useState<TextRenderInfo | null>(null)
  const width = useThree((state) => state.size.width) - 2 * MARGIN
  const heights = info && {
    Ascender: info.ascender,
    'Cap height': info.capHeight,
    'x-height': info.xHeight,
    Baseline: 0,
    Descender: info.descender,
  }
  return (
    <group position-y={-SIZE}>
      <Text {...inAtlas(props)} fontSize={SIZE} position-x={LABELS} onSync={(mesh) => setInfo(mesh.textRenderInfo)}>
        {props.text}
      </Text>
      {Object.entries(heights ?? {}).map(([name, y]) => (
        <group key={name} position-y={y}>
          <Boxes boxes={[[LABELS - 8, 0, width, 0]]} color={y ? palette.blue : palette.coral} />
          <Caption fontSize={11} color={props.theme.faint}>
            {name} {(y / SIZE).toFixed(3)} em
          </Caption>
        </group>
      ))}
    </group>
  )
}

function Kerning({ kern, y, ...props }: ViewProps & { kern: boolean; y: number }) {
  const style = { ...inAtlas(props), fontSize: 44, fontFeatures: { kern } }
  const { width } = measureText(props.text, style)
  return (
    <group position-y={y}>
      <Caption fontSize={11} color={props.theme.faint} anchorY="bottom-baseline">
        Kerning {kern ? 'on' : 'off'}
        {'\n'}
        {(width / style.fontSize).toFixed(3)} em wide
      </Caption>
      <Text {...style} position-x={LABELS}>
        {props.text}
      </Text>
      <Boxes boxes={[[LABELS + width, -14, LABELS + width, 44]]} color={palette.coral} />
    </group>
  )
}

/** The font's vertical metrics, and the typed text with and without kerning. */
export function MetricsView(props: ViewProps) {
  const { info, common } = props.atlas.font
  return (
    <Stage frame="pixels" controls="pan" background={props.theme.ground}>
      <Sheet>
        <Guides {...props} />
        <Kerning {...props} kern y={-280} />
        <Kerning {...props} kern={false} y={-338} />
        <Caption fontSize={11} color={props.theme.faint} position-y={-385}>
          In the descriptor: size {info.size}, line height {+common.lineHeight.toFixed(2)}, base{' '}
          {+common.base.toFixed(2)}
        </Caption>
      </Sheet>
    </Stage>
  )
}
