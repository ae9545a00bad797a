import { mountCanvas } from '@letterfield/testing/canvas'
import { FONTS } from '@letterfield/testing/fonts'
import { errorOverInk, inkOf } from '@letterfield/testing/picture'
import { loadFont } from '@letterfield/three'
import { ContactShadows, MeshReflectorMaterial } from '@react-three/drei'
import { afterEach, beforeAll, expect, test } from 'vitest'
import { Text } from './text.tsx'

const SIDE = 256
const style = { font: FONTS.ralewayBlack, fontSize: 96, text: 'Hoe' }

let canvas
beforeAll(async () => {
  await loadFont(FONTS.ralewayBlack)
  canvas = await mountCanvas('WebGLRenderer', SIDE, SIDE)
})
afterEach(() => canvas.render(null))

test("ContactShadows has the letters' shapes", async () => {
  const above = await mountCanvas('WebGLRenderer', SIDE, SIDE, { camera: { position: [0, 100, 0] } })
  // The text faces the ground. It is first what the shadow should be, and then its unseen caster.
  const lying = { ...style, 'rotation-x': Math.PI / 2, 'position-y': 1 }
  await above.render(<Text {...lying} color="black" />)
  const expected = above.frame()

  await above.render(
    <>
      <Text {...lying} material-colorWrite={false} material-depthWrite={false} />
      <ContactShadows scale={SIDE} resolution={1024} far={1000} blur={0} smooth={false} />
    </>,
  )
  above.frame()
  expect(errorOverInk(above.frame(), expected, 'alpha')).toBeLessThan(0.04)
  await above.unmount()
})

test('MeshReflectorMaterial shows a text in pixels at its own size, whatever its resolution', async () => {
  const own = await mountCanvas('WebGLRenderer', SIDE, SIDE, { orthographic: false, camera: { position: [0, 0, 10] } })
  /** The red ink of a text that is behind the camera, and so is seen only in the mirror. */
  async function reflectedInk(resolution) {
    await own.render(
      <group key={resolution}>
        <ambientLight intensity={Math.PI} />
        <Text {...style} color="red" sizeAttenuation={false} position-z={11} />
        <mesh>
          <planeGeometry args={[100, 100]} />
          <MeshReflectorMaterial resolution={resolution} mirror={1} mixStrength={1} />
        </mesh>
      </group>,
    )
    own.frame()
    const { data } = own.frame()
    return data.filter((red, i) => i % 4 === 0 && red > 186).length
  }
  await canvas.render(<Text {...style} />)
  const direct = inkOf(canvas.frame())
  for (const resolution of [128, 512]) expect((await reflectedInk(resolution)) / direct).toBeCloseTo(1, 1)
  await own.unmount()
})
