import { useFrame, useThree } from '@react-three/fiber'
import { useEffect, useRef } from 'react'
import { watchUploads } from './watch-uploads.ts'

/** What a frame cost. */
export interface FrameCost {
  /** Milliseconds of JavaScript, from the first `useFrame` to the end of the render. */
  cpu: number
  drawCalls: number
  /** Bytes sent to buffers and textures. */
  uploaded: number
}

const REPORT_INTERVAL = 500

/** Put it in a canvas. It takes over the render, and reports the mean cost of a frame twice a second. */
export function FrameMeter({ onReport }: { onReport: (cost: FrameCost) => void }) {
  const gl = useThree((state) => state.gl)
  const sums = useRef({ began: 0, reported: 0, frames: 0, cpu: 0, uploaded: 0 }).current
  useEffect(() => watchUploads(gl, (bytes) => (sums.uploaded += bytes)), [gl, sums])

  useFrame(() => (sums.began = performance.now()), -1)
  useFrame(({ scene, camera }) => {
    gl.info.reset()
    gl.render(scene, camera)
    const now = performance.now()
    sums.cpu += now - sums.began
    sums.frames++
    if (now - sums.reported < REPORT_INTERVAL) return
    const { drawCalls, calls }: { drawCalls?: number; calls: number } = gl.info.render
    onReport({ cpu: sums.cpu / sums.frames, drawCalls: drawCalls ?? calls, uploaded: sums.uploaded / sums.frames })
    Object.assign(sums, { reported: now, frames: 0, cpu: 0, uploaded: 0 })
  }, 1)
  return null
}

/** Shows a `FrameCost` over a stage. */
export function Meters({ cost }: { cost: FrameCost | undefined }) {
  return (
    <dl className="stage-overlay meters">
      <dt>CPU a frame</dt>
      <dd>{cost?.cpu.toFixed(1) ?? '–'} ms</dd>
      <dt>Draw calls</dt>
      <dd>{cost?.drawCalls ?? '–'}</dd>
      <dt>Uploaded a frame</dt>
      <dd>{cost ? (cost.uploaded / 1000).toFixed(1) : '–'} kB</dd>
    </dl>
  )
}
