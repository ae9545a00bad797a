import { useCursor } from '@react-three/drei'
import type { ThreeEvent } from '@react-three/fiber'
import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  getCaretAtIndex,
  getCaretAtPoint,
  getSelectionRects,
  type SelectionRect,
  Text,
  type TextMesh,
  type TextRenderInfo,
} from 'letterfield'
import { type KeyboardEvent, useEffect, useRef, useState } from 'react'
import { palette } from './stage/palette.ts'
import { Caption, Card } from './stage/parts.tsx'
import { Stage } from './stage/stage.tsx'

/** Pointer events hit a text's block, and its `textRenderInfo` turns points into carets and ranges into rectangles. */
const meta: Meta = { title: 'Interaction' }
export default meta

function MenuItem({ label, y }: { label: string; y: number }) {
  const [hovered, setHovered] = useState(false)
  useCursor(hovered)
  return (
    <Text
      font="fonts/Fraunces.woff2"
      fontSize={1.3}
      fontWeight={hovered ? 800 : 400}
      color={hovered ? palette.coral : palette.paper}
      position-y={y}
      onPointerOver={() => setHovered(true)}
      onPointerOut={() => setHovered(false)}
    >
      {label}
    </Text>
  )
}

/** A text is a mesh, with all of R3F's events. The gaps between its letters count as a hit. */
export const Hover: StoryObj = {
  render: () => (
    <>
      {['New game', 'Continue', 'Settings'].map((label, i) => (
        <MenuItem key={label} label={label} y={2 - i * 1.7} />
      ))}
      <Caption anchorX="center" position-y={-3.1} fontSize={0.3}>
        Point at a line
      </Caption>
    </>
  ),
}

function Highlight({ left, right, top, bottom, color }: SelectionRect & { color: string }) {
  return (
    <mesh position={[(left + right) / 2, (top + bottom) / 2, -0.01]} scale={[right - left, top - bottom, 1]}>
      <planeGeometry />
      <meshBasicMaterial color={color} />
    </mesh>
  )
}

function Selection({ info, anchor, focus }: { info: TextRenderInfo; anchor: number; focus: number }) {
  const { x, y, height } = getCaretAtIndex(info, focus)
  return (
    <>
      {getSelectionRects(info, anchor, focus).map((rect, i) => (
        <Highlight key={i} {...rect} color="#2f4c8a" />
      ))}
      <group position-z={0.005}>
        <Highlight left={x - 0.025} right={x + 0.025} bottom={y} top={y + height} color={palette.gold} />
      </group>
    </>
  )
}

/** An unseen textarea does the editing, so the clipboard, undo and input methods all work. */
function Field({ initial }: { initial: string }) {
  const input = useRef<HTMLTextAreaElement>(null!)
  const [value, setValue] = useState(initial)
  const [[anchor, focus], setRange] = useState<number[]>([20, 39])
  const [info, setInfo] = useState<TextRenderInfo | null>(null)

  useEffect(() => {
    const field = input.current
    const follow = () => {
      const ends = [field.selectionStart, field.selectionEnd]
      if (document.activeElement === field) setRange(field.selectionDirection === 'backward' ? ends.reverse() : ends)
    }
    document.addEventListener('selectionchange', follow)
    return () => document.removeEventListener('selectionchange', follow)
  }, [])

  function select(from: number, to: number) {
    input.current.focus({ preventScroll: true })
    input.current.setSelectionRange(Math.min(from, to), Math.max(from, to), to < from ? 'backward' : 'forward')
    setRange([from, to])
  }

  function onPointer(event: ThreeEvent<PointerEvent>) {
    if (!info || event.buttons !== 1) return
    const { x, y } = (event.object as TextMesh).worldPositionToTextCoords(event.point)
    const { charIndex } = getCaretAtPoint(info, x, y)
    select(event.type === 'pointerdown' && !event.shiftKey ? charIndex : anchor, charIndex)
  }

  // The textarea's own lines break elsewhere, so up and down go by the lines on screen.
  function onKeyDown(event: KeyboardEvent) {
    const lines = { ArrowUp: 1, ArrowDown: -1 }[event.key]
    if (!lines || !info) return
    event.preventDefault()
    const { x, y, height } = getCaretAtIndex(info, focus)
    const { charIndex } = getCaretAtPoint(info, x, y + height / 2 + lines * info.lineHeight)
    select(event.shiftKey ? anchor : charIndex, charIndex)
  }

  return (
    <div className="stage-row" onMouseDown={(event) => event.preventDefault()} onClick={() => select(anchor, focus)}>
      <textarea
        ref={input}
        className="unseen"
        aria-label="Text"
        value={value}
        onChange={(event) => setValue(event.target.value)}
        onKeyDown={onKeyDown}
      />
      <Stage controls={false} from={[-0.2, 0.08, 1]}>
        <Card width={13.4} height={6.2} radius={0.3}>
          <group position={[-6, 2.5, 0]}>
            <Text
              font={['fonts/EBGaramond.ttf', 'fonts/NotoSansHebrew.ttf']}
              fontSize={0.9}
              maxWidth={12}
              maxLines={4}
              whiteSpace="pre-wrap"
              overflowWrap="break-word"
              anchorX="left"
              anchorY="top"
              color={palette.paper}
              onSync={(text) => setInfo(text.textRenderInfo)}
              onPointerDown={onPointer}
              onPointerMove={onPointer}
            >
              {value}
            </Text>
            {info && <Selection info={info} anchor={anchor} focus={focus} />}
          </group>
        </Card>
      </Stage>
    </div>
  )
}

/** Click, drag and type. The caret is right inside the ligature of “office”, around emoji and in mixed directions. */
export const EditableField: StoryObj = {
  parameters: { stage: false },
  render: () => <Field initial="Click and type. The office says שלום עולם to all 👩‍💻 who drag across it." />,
}
