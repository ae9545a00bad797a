import { OrbitControls } from '@react-three/drei'
import { useThree } from '@react-three/fiber'
import { useLayoutEffect } from 'react'
import { MathUtils, MOUSE, PerspectiveCamera, TOUCH } from 'three'

/** What the camera shows, and how it can be moved. */
export interface FramingProps {
  /** The width and height around the origin that always fit the canvas. `'pixels'` makes a unit a CSS pixel. Default 16 by 9. */
  frame?: readonly [width: number, height: number] | 'pixels'
  /** The direction from the origin to the camera. Default +z. */
  from?: readonly [x: number, y: number, z: number]
  /** What dragging does. Default `'orbit'`. */
  controls?: 'orbit' | 'pan' | false
}

const PAN = {
  enableRotate: false,
  mouseButtons: { LEFT: MOUSE.PAN },
  touches: { ONE: TOUCH.PAN, TWO: TOUCH.DOLLY_PAN },
}

/** Places the camera, and hands it to drei's controls. */
export function Framing({ frame = [16, 9], from: [x, y, z] = [0, 0, 1], controls = 'orbit' }: FramingProps) {
  const { camera, size, invalidate, gl } = useThree()
  const [width, height] = frame === 'pixels' ? [size.width, size.height] : frame
  const visibleHeight = Math.max(height, (width * size.height) / size.width)

  useLayoutEffect(() => {
    const slope = camera instanceof PerspectiveCamera ? 2 * Math.tan(MathUtils.degToRad(camera.fov / 2)) : 1
    const distance = visibleHeight / slope
    camera.position.set(x, y, z).setLength(distance)
    camera.lookAt(0, 0, 0)
    Object.assign(camera, { near: distance / 200, far: distance * 20 }).updateProjectionMatrix()
    invalidate()
  }, [camera, visibleHeight, x, y, z, invalidate])

  // On a docs page the wheel scrolls the page.
  const zooms = !gl.domElement.closest('.sbdocs')
  return controls && <OrbitControls makeDefault zoomToCursor enableZoom={zooms} {...(controls === 'pan' && PAN)} />
}
