import { strokeText, toSVG } from 'letterfield/stroke'
import { expect, test } from 'vitest'

const PIXELS_PER_MM = 96 / 25.4
const parse = (svg) => new DOMParser().parseFromString(svg, 'image/svg+xml')

test('Chromium draws the SVG where a canvas draws the polylines, at 96 pixels an inch', async () => {
  const polylines = strokeText('Quay 58,\nÆgis?', { size: 24, origin: [6, 45] })
  const image = new Image()
  image.src = `data:image/svg+xml,${encodeURIComponent(toSVG(polylines, { page: [127, 76.2], strokeWidth: 1, optimize: true }))}`
  await image.decode()
  expect([image.width, image.height]).toEqual([480, 288])

  const [actual, expected] = [0, 1].map(() => new OffscreenCanvas(480, 288).getContext('2d'))
  actual.drawImage(image, 0, 0)
  expected.setTransform(PIXELS_PER_MM, 0, 0, -PIXELS_PER_MM, 0, 288)
  expected.lineCap = expected.lineJoin = 'round'
  for (const line of polylines) {
    expected.beginPath()
    for (const [x, y] of line) expected.lineTo(x, y)
    expected.stroke()
  }
  const [a, b] = [actual, expected].map((context) => context.getImageData(0, 0, 480, 288).data)
  expect(b.filter((value) => value > 200).length).toBeGreaterThan(3000)
  expect(a.filter((value, i) => Math.abs(value - b[i]) > 128).length).toBe(0)
})

test('a fitted page holds the ink and the margin, and paths stay open', () => {
  const { documentElement: root } = parse(
    toSVG(
      [
        [
          [-5, 1],
          [5, 1],
          [5, 21],
        ],
      ],
      { margin: 2, strokeWidth: 1 },
    ),
  )
  expect(['width', 'height', 'viewBox'].map((name) => root.getAttribute(name))).toEqual(['15mm', '25mm', '0 0 15 25'])
  expect(root.querySelector('path').getAttribute('d')).toBe('M2.5 22.5 L12.5 22.5 L12.5 2.5')
})

test('a title or a colour adds no element and no attribute', () => {
  const text = '"/></title><script>x</script><!-- ]]> &amp; \' onload="x'
  const svg = parse(toSVG([], { title: text, color: text }))
  expect([...svg.querySelectorAll('*')].map(({ localName }) => localName)).toEqual(['svg', 'title', 'g'])
  expect(svg.querySelector('title').textContent).toBe(text)
  expect(svg.querySelector('g').getAttribute('stroke')).toBe(text)
})
