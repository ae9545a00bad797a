import { generateBMFont } from '@letterfield/compat/msdf-bmfont'

export type * from '@letterfield/compat/msdf-bmfont'
// The last name is what Node's require() gives for an ES module.
export { generateBMFont, generateBMFont as default, generateBMFont as 'module.exports' }
