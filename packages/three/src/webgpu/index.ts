export { enableNodes } from './enable-nodes.ts'
