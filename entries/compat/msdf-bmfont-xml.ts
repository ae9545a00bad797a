import { generateBMFont } from '@letterfield/compat/msdf-bmfont-xml'

export type * from '@letterfield/compat/msdf-bmfont-xml'
// The last name is what Node's require() gives for an ES module.
export { generateBMFont, generateBMFont as default, generateBMFont as 'module.exports' }
