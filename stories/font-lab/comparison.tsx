import { type Size, useFrame, useThree } from '@react-three/fiber'
import { type LoadedFont, Text } from 'letterfield'
import { type RefObject, useEffect } from 'react'
import { drawFinely, paintDifference } from './difference.ts'
import { MARGIN } from './sheet.tsx'
import { THEMES } from './view-props.ts'

/** One text under one zoom and tilt, in a row for each font and a column for each theme. */
export interface ComparisonProps {
  fonts: readonly LoadedFont[]
  text: string
  fontSize: number
  /** In radians, away from the viewer. */
  tilt: number
}

/** Each cell's box in pixels from the top left, and the y of its baseline. */
function cellsOf({ fonts, fontSize, tilt }: ComparisonProps, size: Size) {
  const [width, height] = [size.width / 2, size.height / fonts.length]
  return fonts.flatMap((font, row) =>
    Object.values(THEMES).map(({ ink }, column) => {
      const baseline = Math.round((row + 0.55) * height + 0.3 * fontSize * Math.cos(tilt))
      return { font, ink, left: Math.round(column * width), top: row * height, width, height, baseline }
    }),
  )
}

export function Comparison(props: ComparisonProps) {
  const size = useThree((state) => state.size)
  const squash = Math.cos(props.tilt)
  return cellsOf(props, size).map(({ font, ink, left, top, width, height, baseline }, i) => (
    <Text
      key={i}
      font={font}
      text={props.text}
      fontSize={props.fontSize}
      systemFonts={false}
      color={ink}
      anchorX="left"
      anchorY="top-baseline"
      position={[left + MARGIN - size.width / 2, size.height / 2 - baseline, -size.height * 4]}
      rotation-x={-props.tilt}
      clipRect={[-MARGIN, (baseline - top - height) / squash, width - MARGIN, (baseline - top) / squash]}
    />
  ))
}

interface DifferenceProps extends ComparisonProps {
  face: FontFace
  /** The canvas that the difference is painted on. */
  target: RefObject<HTMLCanvasElement | null>
  onMeasure: (shares: number[]) => void
}

/** Takes over the render, and after each frame holds it against the browser's drawing of the same cells. */
export function Difference({ face, target, onMeasure, ...props }: DifferenceProps) {
  const invalidate = useThree((state) => state.invalidate)
  useEffect(() => invalidate(), [invalidate, face])
  useFrame(({ gl, scene, camera, size }) => {
    gl.render(scene, camera)
    const canvas = target.current
    if (!canvas) return
    const { width, height } = gl.domElement
    const context = Object.assign(canvas, { width, height }).getContext('2d', { willReadFrequently: true })!
    context.drawImage(gl.domElement, 0, 0)
    const ours = context.getImageData(0, 0, width, height)
    const theirs = drawFinely(width, height, (large) => {
      large.scale(width / size.width, height / size.height)
      large.font = `${props.fontSize}px ${face.family}`
      for (const cell of cellsOf(props, size)) {
        large.save()
        large.beginPath()
        large.rect(cell.left, cell.top, cell.width, cell.height)
        large.clip()
        large.transform(1, 0, 0, Math.cos(props.tilt), cell.left + MARGIN, cell.baseline)
        large.fillText(props.text, 0, 0)
        large.restore()
      }
    })
    onMeasure(paintDifference(ours, theirs, props.fonts.length))
    context.putImageData(ours, 0, 0)
  }, 1)
  return null
}
