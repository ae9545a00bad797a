import { expect, test } from 'vitest'
import { escapeXML, unescapeXML, XMLScanner } from './xml.ts'

function scan(source) {
  const xml = new XMLScanner(source, (cause, place) => new Error(`${place}: ${cause}`))
  const tags = []
  while (xml.next()) tags.push([[...xml.ancestors, xml.name].join('/'), xml.attributes.get('d')])
  return tags
}

test('only start tags come out, each with its ancestors', () => {
  const source = `<?xml version="1.0"?>
    <!DOCTYPE svg PUBLIC "a>b" 'c[d' [ <!ENTITY e "<no/>"> <!-- it's <no/> --> ]>
    <svg><!-- <no/> --><![CDATA[ <no/> ]]>text > more
      <s:font d = 'a>"b'><glyph id="1"d="&lt;&#x1F600;&#65;&e;&amp;lt;" /></s:font ><end/>
    </svg>`
  expect(scan(source)).toEqual([
    ['svg', undefined],
    ['svg/s:font', 'a>"b'],
    ['svg/s:font/glyph', '<😀A&e;&lt;'],
    ['svg/end', undefined],
  ])
})

test.each([
  ['<a>\r\n <b></a>', 'line 2, column 5: the end tag "a" closes "b"'],
  ['<a>\r<b d=1/></a>', 'line 2, column 6: a value has no quotes'],
  ['<a b c="1"/>', 'line 1, column 6: expected name="value"'],
  ['<a d="1', 'cut off inside a tag'],
  ['<a><!-- ', 'cut off before "-->"'],
  ['<!DOCTYPE a "', 'cut off inside a declaration'],
  ['<a>', 'never closes'],
  ['<a>'.repeat(2000), 'limit of 1024'],
])('bad document %#', (source, message) => expect(() => scan(source)).toThrow(message))

test('escaped text holds no markup and nothing that XML forbids', () => {
  expect(escapeXML(`<a b="c">'&\n😀\0\ud800`)).toBe('&lt;a b=&quot;c&quot;&gt;&#39;&amp;&#10;😀\ufffd\ufffd')
})

test('a reference past Unicode stays as it is', () => expect(unescapeXML('&#x110000;')).toBe('&#x110000;'))
