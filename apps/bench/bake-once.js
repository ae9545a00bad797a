// Bakes the characters on standard input, and prints the time and the peak memory of this process.
import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'

const [library, fontPath] = process.argv.slice(2)
const { generateAtlas } = await import(pathToFileURL(library).href)
const bytes = readFileSync(fontPath)
const charset = readFileSync(0, 'utf8')
// The kana warm the code up. Otherwise compiling it would lengthen the small bake, and flatter the ratio.
await generateAtlas(bytes, { charset: Array.from({ length: 180 }, (_, i) => 0x3041 + i), fontSize: 42 })

const start = performance.now()
const { font } = await generateAtlas(bytes, { charset, fontSize: 42 })
const ms = performance.now() - start
const glyphs = font.chars.filter(({ width }) => width > 0).length
console.log(JSON.stringify({ ms, glyphs, peakBytes: process.resourceUsage().maxRSS * 1024 }))
